# The body of the solve for c: strains and nominal forces of the strengthened section at failure.
steps:
  - branch:
      - when: mode == "crushing"
        text: The concrete is at its limit
        steps:
          - eps_c: {text: Concrete strain at the compression face, kind: strain, formula: eps_cu}
          - eps_fe:
              text: Effective strain in the FRP
              clause: Eq. 10.2.5
              kind: strain
              formula: max(min(eps_cu * (d_f - c) / c - eps_bi, eps_fd), 0)
      - text: The FRP is at its limit
        steps:
          - eps_fe: {text: Effective strain in the FRP, clause: Eq. 10.2.5, kind: strain, formula: eps_fd}
          - eps_c:
              text: Concrete strain at the compression face
              kind: strain
              formula: (eps_fe + eps_bi) * c / (d_f - c)
  - f_fe: {text: Effective stress in the FRP, clause: Eq. 10.2.6, formula: E_f * eps_fe}
  - T_f: {text: Force in the FRP, formula: A_f * f_fe}
  - branch:
      - when: given(A_s)
        steps:
          - eps_s: {text: Strain in the tension bars, clause: Eq. 10.2.10a, kind: strain, formula: eps_c * (d - c) / c}
          - f_s: {text: Stress in the tension bars, clause: Eq. 10.2.10b, formula: "min(E_s * eps_s, f_y)"}
          - T_s: {text: Force in the tension bars, formula: A_s * f_s}
      - when: A_s == 0
        text: No bars beside the strand
        steps:
          - T_s: {text: Force in the tension bars, formula: 0 kN}
  - branch:
      - when: given(A_s_top) and A_s_top > 0
        text: Compression bars
        steps:
          - eps_s_top: {text: Strain in the compression bars, kind: strain, symbol: eps'_s, formula: eps_c * (c - d_top) / c}
          - f_s_top: {text: Stress in the compression bars, symbol: f'_s, formula: "max(min(E_s * eps_s_top, f_y), -f_y)"}
          - C_s: {text: Force in the compression bars, formula: A_s_top * f_s_top}
      - steps:
          - C_s: {text: "Force in the compression bars: none", formula: 0 kN}
  - branch:
      - when: block == "parabolic"
        text: The block that stands for the parabola
        steps:
          - beta_1: {formula: (4 * eps_c0 - eps_c) / (6 * eps_c0 - 2 * eps_c)}
          - alpha_1: {formula: (3 * eps_c0 * eps_c - eps_c**2) / (3 * beta_1 * eps_c0**2)}
      - text: The rectangular block
        steps:
          - beta_1: {formula: beta_1u}
          - alpha_1: {formula: alpha_1u}
  - a: {text: Depth of the stress block, formula: beta_1 * c}
  - branch:
      - when: given(b_flange) and block == "parabolic" and c > h_flange
        text: The axis is in the web, so the parabola beside the web is taken off
        steps:
          - x_w: {text: Strain under the flange over the strain at peak stress, formula: eps_c * (c - h_flange) / (c * eps_c0)}
          - C_w: {text: Force missing beside the web, formula: fc * (b_flange - b) * (c - h_flange) * (x_w - x_w**2 / 3)}
          - y_w: {text: Depth of that force, formula: h_flange + (c - h_flange) * (4 - x_w) / (12 - 4 * x_w)}
          - C_c: {text: Concrete force, formula: alpha_1 * fc * b_flange * a - C_w}
          - y_c: {text: Depth of the concrete force, formula: ((C_c + C_w) * a / 2 - C_w * y_w) / C_c}
      - when: given(b_flange) and block == "rectangular" and a > h_flange
        text: The block reaches the web
        steps:
          - C_c: {text: Concrete force, formula: alpha_1 * fc * (b * a + (b_flange - b) * h_flange)}
          - y_c:
              text: Depth of the concrete force
              formula: alpha_1 * fc * (b * a**2 + (b_flange - b) * h_flange**2) / (2 * C_c)
      - steps:
          - C_c:
              text: Concrete force
              cases:
                - {when: given(b_flange), formula: alpha_1 * fc * b_flange * a}
                - {formula: alpha_1 * fc * b * a}
          - y_c: {text: Depth of the concrete force, formula: a / 2}
validity:
  - require: block == "rectangular" or eps_c <= 2 * eps_c0
    text: The concrete is strained past the end of the parabola.
