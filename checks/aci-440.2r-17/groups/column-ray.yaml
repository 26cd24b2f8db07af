# Where the ray from the origin through (M_u, P_u) meets the diagram.
steps:
  - use: column-eccentricity
  - when: bending
    text: Strength at the eccentricity of the load
    steps:
      - branch:
          - when: P_u < M_u * phi_P_n_bal / phi_M_n_bal
            text: Below the balanced line, where a jacket adds nothing
            clause: "12.2"
            steps:
              - c:
                  text: Neutral axis at the eccentricity of the load
                  solve: P_n == P_u * M_n / M_u
                  between: [0, d]
                  steps:
                    - branch:
                        - when: given(D)
                          steps:
                            - C_c:
                                text: Concrete force
                                formula: >-
                                  integral(fc * (1 - max(1 - eps_cu * y / (eps_t_0 * c), 0)**2)
                                  * 2 * sqrt((c - y) * (D - c + y)), y, 0, c)
                            - z_c:
                                text: Its depth
                                formula: >-
                                  (1 / C_c) * integral(fc * (1 - max(1 - eps_cu * y / (eps_t_0 * c), 0)**2)
                                  * 2 * sqrt((c - y) * (D - c + y)) * (c - y), y, 0, c)
                        - steps:
                            - C_c: {text: Concrete force, formula: f_m_0 * b * c}
                            - z_c: {text: Its depth, formula: k_0 * c}
                    - f_s: {text: Stress in each row, kind: stress, formula: "max(min(E_s * eps_cu * (c - d_i) / c, f_y), -f_y)"}
                    - P_n: {text: Nominal axial strength, formula: C_c + sum(A_i * f_s)}
                    - M_n: {text: Nominal moment, kind: moment, formula: C_c * (y_g - z_c) + sum(A_i * f_s * (y_g - d_i))}
              - eps_s: {text: Tensile strain of the farthest row, kind: strain, formula: eps_cu * (d - c) / c}
              - phi_t:
                  text: Strength reduction factor at that strain
                  range: factor
                  cases:
                    - {when: eps_s <= eps_sy, formula: phi}
                    - {when: eps_s >= 0.005, formula: "0.90"}
                    - {formula: phi + (0.90 - phi) * (eps_s - eps_sy) / (0.005 - eps_sy)}
              - phi_M_n: {text: Design moment strength at the eccentricity of the load, formula: phi_t * M_n}
              - phi_P_n: {text: Design axial strength at that eccentricity, formula: phi_t * P_n}
          - text: On or above the balanced line
            steps:
              - phi_M_n:
                  text: Design moment strength at the eccentricity of the load
                  clause: "12.2"
                  cases:
                    - when: P_u >= M_u * phi_P_n_B / phi_M_n_B
                      text: on line A–B
                      formula: phi_P_n_A / (P_u / M_u + (phi_P_n_A - phi_P_n_B) / phi_M_n_B)
                    - when: P_u >= M_u * phi_P_n_C / phi_M_n_C
                      text: on line B–C
                      formula: >-
                        (phi_P_n_B * phi_M_n_C - phi_P_n_C * phi_M_n_B)
                        / (P_u / M_u * (phi_M_n_C - phi_M_n_B) + phi_P_n_B - phi_P_n_C)
                    - text: on the line from C to the balanced point
                      formula: >-
                        (phi_P_n_C * phi_M_n_bal - phi_P_n_bal * phi_M_n_C)
                        / (P_u / M_u * (phi_M_n_bal - phi_M_n_C) + phi_P_n_C - phi_P_n_bal)
              - phi_P_n: {text: Design axial strength at that eccentricity, formula: phi_M_n * P_u / M_u}
validity:
  - {require: f_y / E_s < 0.004, text: Steel with a yield strain of 0.004 or more is not covered.}
