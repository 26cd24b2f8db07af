title: Column bars and ties
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The bar ratios and the tie spacing are doubtful, so they are inputs. The rules for the number and spacing of bars
    and for spirals are those of ACI 318, as recalled.
inputs:
  fiber_v: {text: Fibre of the ties or spiral, choices: [glass, carbon, aramid, basalt]}
  tie_bars: {text: Largest tie spacing in bar diameters, kind: number, symbol: k_bar, default: "16"}
  tie_ties: {text: Largest tie spacing in tie diameters, kind: number, symbol: k_tie, default: "48"}
  s_cap: {text: Largest tie spacing in any column, kind: length, default: 300 mm}
steps:
  - use: column-frp-area
  - rho_g: {text: Ratio of longitudinal bars, kind: percent, formula: A_f / A_g}
  - branch:
      - when: transverse == "spiral"
        text: Spiral
        steps:
          - f_sp: {text: Stress in the spiral, formula: "min(0.005 * E_fv, 0.4 * f_fuv_star)"}
      - text: Ties
        steps:
          - s_max:
              text: Largest tie spacing
              clause: 8.4.3
              cases:
                - {when: given(D), formula: "min(tie_bars * d_b, tie_ties * d_bv, D, s_cap)"}
                - {formula: "min(tie_bars * d_b, tie_ties * d_bv, b, h, s_cap)"}
  - use: column-detailing
validity:
  - require: not given(fiber_v) or fiber_v != "basalt"
    text: The rules are for glass, carbon and aramid ties; none is known for basalt.
clauses: {Least bar ratio: 8.4.3, Greatest bar ratio: 8.4.3, Tie spacing: 8.4.3}
