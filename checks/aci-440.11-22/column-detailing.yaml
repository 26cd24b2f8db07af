title: Column bars and ties
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The rules for the number and spacing of bars and for spirals are those of ACI 318, as recalled.
inputs:
  fiber_v: {text: Fibre of the ties or spiral, choices: [glass, carbon, aramid, basalt], default: glass}
steps:
  - use: column-frp-area
  - rho_g: {text: Ratio of longitudinal bars, kind: percent, formula: A_f / A_g}
  - branch:
      - when: transverse == "spiral"
        text: Spiral
        steps:
          - use: stirrup-stress
          - f_sp: {text: Stress in the spiral, formula: f_fv}
      - text: Ties
        steps:
          - s_max:
              text: Largest tie spacing
              clause: 25.7.2
              cases:
                - {when: given(D), formula: "min(12 * d_b, 24 * d_bv, D)"}
                - {formula: "min(12 * d_b, 24 * d_bv, b, h)"}
  - use: column-detailing
validity:
  - {require: fiber_v == "glass", text: ACI CODE-440.11-22 covers glass ties and spirals only., outside: refuse}
clauses: {Least bar ratio: 10.6.1.1, Greatest bar ratio: 10.6.1.1, Tie spacing: 25.7.2}
