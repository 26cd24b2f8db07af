title: Service stresses in the column
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The two limits are recalled. The elastic analysis of the section is derived.
inputs:
  P_a: {text: "Service axial load, compression positive", kind: force, range: any}
  M_a: {text: Service moment that acts with it}
  A_st: {text: Area of the longitudinal steel, kind: area}
  plies: {range: non-negative}
steps:
  - use: column-section
  - use: column-modulus
  - n_s: {text: Modular ratio, formula: E_s / E_c}
  - A_tr: {text: Transformed area, formula: A_g + (n_s - 1) * A_st}
  - when: M_a > 0
    text: A moment acts
    steps:
      - use: column-bar-area
      - use: column-rows
      - I_tr:
          text: Transformed moment of inertia
          cases:
            - {when: given(D), formula: pi * D**4 / 64 + (n_s - 1) * sum(A_i * (d_i - y_g)**2)}
            - {formula: b * h**3 / 12 + (n_s - 1) * sum(A_i * (d_i - y_g)**2)}
  - branch:
      - when: P_a < 0 and (M_a == 0 or M_a <= -P_a * sum(A_i * (d_i - y_g)**2) / (A_st * y_g))
        text: The whole section is in tension
        steps:
          - f_cs: {text: Concrete stress, kind: concrete_stress, symbol: "f_c,s", formula: 0 MPa}
          - f_ss:
              text: Largest steel stress
              symbol: f_s,s
              cases:
                - {when: M_a > 0, formula: -P_a / A_st + M_a * (d - y_g) / sum(A_i * (d_i - y_g)**2)}
                - {formula: -P_a / A_st}
      - when: M_a == 0
        text: Axial load alone
        steps:
          - f_cs: {text: Concrete stress, kind: concrete_stress, symbol: "f_c,s", formula: P_a / A_tr}
          - f_ss: {text: Largest steel stress, symbol: "f_s,s", formula: n_s * f_cs}
      - when: P_a / A_tr >= M_a * y_g / I_tr
        text: The whole section is in compression
        steps:
          - f_cs: {text: Concrete stress, kind: concrete_stress, symbol: "f_c,s", formula: P_a / A_tr + M_a * y_g / I_tr}
          - f_ss: {text: Largest steel stress, symbol: "f_s,s", formula: n_s * (P_a / A_tr + M_a * (y_g - min(d_i)) / I_tr)}
      - text: The section is cracked
        steps:
          - kd:
              text: Depth of the elastic neutral axis
              solve: Q_cr == P_a * I_cr / M_a
              between: [0, 2 * y_g]
              steps:
                - Q_i:
                    text: First moment of each transformed row about the neutral axis
                    formula: A_i * (n_s * (kd - d_i) - max(kd - d_i, 0))
                - Q_cr:
                    text: First moment of the cracked section about the neutral axis
                    cases:
                      - {when: given(D), formula: "integral(2 * y * sqrt((kd - y) * (D - kd + y)), y, 0, kd) + sum(Q_i)"}
                      - {formula: b * kd**2 / 2 + sum(Q_i)}
                - I_cr:
                    text: Moment of that first moment about the centroid
                    cases:
                      - when: given(D)
                        formula: integral(2 * y * sqrt((kd - y) * (D - kd + y)) * (y_g - kd + y), y, 0, kd) + sum(Q_i * (y_g - d_i))
                      - formula: b * kd**2 / 2 * (y_g - kd / 3) + sum(Q_i * (y_g - d_i))
          - f_cs: {text: Concrete stress, kind: concrete_stress, symbol: "f_c,s", formula: M_a * kd / I_cr}
          - f_ss: {text: Largest steel stress, symbol: "f_s,s", formula: n_s * M_a * max(abs(kd - d_i)) / I_cr}
limits:
  - {name: Concrete service stress, clause: 12.1.3, when: plies > 0, otherwise: No wrap., require: f_cs <= 0.65 * fc}
  - {name: Steel service stress, clause: 12.1.3, when: plies > 0, otherwise: No wrap., require: f_ss <= 0.60 * f_y}
notes:
  - Service stresses are elastic, at the extreme fibre and bar, with the short-term modulus of the concrete.
