# Point C of the column without its wrap. Bar stresses are positive in compression; y rises from the neutral axis.
steps:
  - use: column-bar-area
  - use: column-rows
  - use: column-modulus
  - eps_cu: {formula: "0.003"}
  - eps_sy: {text: Yield strain of the steel, kind: strain, formula: f_y / E_s}
  - eps_t_0: {text: Strain at which unconfined concrete reaches its strength, kind: strain, symbol: eps'_t0, formula: 2 * fc / E_c}
  - when: not given(D)
    steps:
      - f_m_0:
          text: Mean stress over the compressed depth, unconfined
          kind: concrete_stress
          cases:
            - {when: eps_t_0 <= eps_cu, formula: fc * (1 - eps_t_0 / (3 * eps_cu))}
            - {formula: fc * eps_cu / eps_t_0 * (1 - eps_cu / (3 * eps_t_0))}
      - k_0:
          text: Depth of its resultant as a share of c
          cases:
            - {when: eps_t_0 <= eps_cu, formula: 1 - fc * (6 - (eps_t_0 / eps_cu)**2) / (12 * f_m_0)}
            - {formula: (4 * eps_t_0 - eps_cu) / (12 * eps_t_0 - 4 * eps_cu)}
  - c_bal: {text: "Balanced point without the wrap: neutral axis", formula: d * eps_cu / (eps_cu + eps_sy)}
  - branch:
      - when: given(D)
        steps:
          - C_bal:
              text: Concrete force
              formula: >-
                integral(fc * (1 - max(1 - eps_cu * y / (eps_t_0 * c_bal), 0)**2)
                * 2 * sqrt((c_bal - y) * (D - c_bal + y)), y, 0, c_bal)
          - z_bal:
              text: Its depth
              formula: >-
                (1 / C_bal) * integral(fc * (1 - max(1 - eps_cu * y / (eps_t_0 * c_bal), 0)**2)
                * 2 * sqrt((c_bal - y) * (D - c_bal + y)) * (c_bal - y), y, 0, c_bal)
      - steps:
          - C_bal: {text: Concrete force, formula: f_m_0 * b * c_bal}
          - z_bal: {text: Its depth, formula: k_0 * c_bal}
  - f_bal: {text: "Stress in each row, compression positive", kind: stress, formula: "min(E_s * eps_cu * (c_bal - d_i) / c_bal, f_y)"}
  - phi_P_n_bal: {text: Design axial strength at balance, formula: phi * (C_bal + sum(A_i * f_bal))}
  - phi_M_n_bal:
      text: Design moment strength at balance
      kind: moment
      formula: phi * (C_bal * (y_g - z_bal) + sum(A_i * f_bal * (y_g - d_i)))
notes:
  - >-
    The interaction diagram uses the guide's parabolic curve for the concrete, with and without the wrap, and does not
    deduct the concrete that bars displace.
