title: Crack control
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    Bar stress and k_b were seen in secondary sources. The guide gives a range of crack widths; the default for each
    exposure is taken from the 2006 edition, and the low end of the range for aggressive exposure.
inputs:
  s: {text: Centre spacing of the tension bars, symbol: s_bar}
  k_b: {text: Bond coefficient, kind: number, default: "1.4"}
steps:
  - use: concrete-modulus
  - use: service-stress
  - use: crack-geometry
  - w_max:
      text: Allowed crack width
      range: positive
      by: exposure
      table:
        interior: {SI: 0.7 mm, US: 0.028 in}
        exterior: {SI: 0.5 mm, US: 0.020 in}
        aggressive: {SI: 0.4 mm, US: 0.016 in}
  - when: M_a > 0
    steps:
      - s_max:
          text: Largest bar spacing
          clause: Eq. 7.3.1a
          formula: min(1.15 * E_f * w_max / (f_fs * k_b) - 2.5 * c_c, 0.92 * E_f * w_max / (f_fs * k_b))
      - d_c_max: {text: Largest cover to the bar centre, clause: Eq. 7.3.1b, formula: E_f * w_max / (2 * f_fs * beta * k_b)}
limits:
  - {name: Bar spacing for crack control, clause: Eq. 7.3.1a, when: M_a > 0, otherwise: No service moment., require: s <= s_max}
  - {name: Cover for crack control, clause: Eq. 7.3.1b, when: M_a > 0, otherwise: No service moment., require: d_c <= d_c_max}
