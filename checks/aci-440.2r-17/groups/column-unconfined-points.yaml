# Points B and C where the jacket adds nothing.
steps:
  - branch:
      - when: given(D)
        steps:
          - C_B:
              text: "Point B, with c = d: concrete force"
              formula: integral(fc * (1 - max(1 - eps_cu * y / (eps_t_0 * d), 0)**2) * 2 * sqrt((d - y) * (D - d + y)), y, 0, d)
          - z_B:
              text: Its depth
              formula: >-
                (1 / C_B) * integral(fc * (1 - max(1 - eps_cu * y / (eps_t_0 * d), 0)**2)
                * 2 * sqrt((d - y) * (D - d + y)) * (d - y), y, 0, d)
      - steps:
          - C_B: {text: "Point B, with c = d: concrete force", formula: f_m_0 * b * d}
          - z_B: {text: Its depth, formula: k_0 * d}
  - f_B: {text: Stress in each row at B, kind: stress, formula: "min(E_s * eps_cu * (d - d_i) / d, f_y)"}
  - phi_P_n_B: {text: Design axial strength at B, formula: phi * (C_B + sum(A_i * f_B))}
  - phi_M_n_B:
      text: Design moment strength at B
      kind: moment
      formula: phi * (C_B * (y_g - z_B) + sum(A_i * f_B * (y_g - d_i)))
  - phi_P_n_C: {text: Design axial strength at C, formula: phi_P_n_bal}
  - phi_M_n_C: {text: Design moment strength at C, kind: moment, formula: phi_M_n_bal}
