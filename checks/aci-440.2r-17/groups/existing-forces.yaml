# The body of the solve for c_0: the section without FRP, when its concrete crushes.
steps:
  - a_0: {text: Depth of the stress block, formula: beta_1u * c_0}
  - branch:
      - when: given(b_flange) and a_0 > h_flange
        text: The block reaches the web
        steps:
          - C_c0: {text: Concrete force, formula: alpha_1u * fc * (b * a_0 + (b_flange - b) * h_flange)}
          - y_c0:
              text: Depth of the concrete force
              formula: alpha_1u * fc * (b * a_0**2 + (b_flange - b) * h_flange**2) / (2 * C_c0)
      - steps:
          - C_c0:
              text: Concrete force
              cases:
                - {when: given(b_flange), formula: alpha_1u * fc * b_flange * a_0}
                - {formula: alpha_1u * fc * b * a_0}
          - y_c0: {text: Depth of the concrete force, formula: a_0 / 2}
  - C_s0:
      text: Force in the compression bars
      cases:
        - when: given(A_s_top) and A_s_top > 0
          formula: A_s_top * max(min(E_s * eps_cu * (c_0 - d_top) / c_0, f_y), -f_y)
        - {text: none, formula: 0 kN}
  - branch:
      - when: given(A_s)
        steps:
          - eps_s0: {text: Strain in the tension bars, kind: strain, formula: eps_cu * (d - c_0) / c_0}
          - T_s0: {text: Force in the tension bars, formula: "A_s * min(E_s * eps_s0, f_y)"}
      - when: A_s == 0
        text: No bars beside the strand
        steps:
          - T_s0: {text: Force in the tension bars, formula: 0 kN}
