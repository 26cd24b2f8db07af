title: Column bars and ties
evidence:
  formulas: unconfirmed
  clauses: none
  note: The rules are those of ACI 318, as recalled.
inputs:
  A_st: {text: Area of the longitudinal steel, kind: area}
  f_yt: {text: Yield strength of the ties or spiral, kind: stress}
steps:
  - use: column-section
  - rho_g: {text: Ratio of longitudinal steel, kind: percent, formula: A_st / A_g}
  - branch:
      - when: transverse == "spiral"
        text: Spiral
        steps:
          - f_sp: {text: Stress in the spiral, formula: {SI: "min(f_yt, 700 MPa)", US: "min(f_yt, 100 ksi)"}}
      - text: Ties
        steps:
          - s_max:
              text: Largest tie spacing
              cases:
                - {when: given(D), formula: "min(16 * d_b, 48 * d_bv, D)"}
                - {formula: "min(16 * d_b, 48 * d_bv, b, h)"}
  - use: column-detailing
