steps:
  - d_t: {text: Depth of the outer layer, formula: max(d_i)}
  - c_b: {text: Balanced depth of the neutral axis, formula: d_t * eps_cu / (eps_cu + eps_fu)}
  - C_b:
      text: Concrete force at balanced strain
      formula: 0.85 * fc * (b * beta_1 * c_b + (b_flange - b) * min(beta_1 * c_b, h_flange))
  - T_b: {text: Bar force at balanced strain, formula: "f_fu * sum(A_i * max(d_i - c_b, 0)) / (d_t - c_b)"}
  - rho_fb: {text: Balanced ratio for this arrangement of bars, formula: rho_f * C_b / T_b}
  - branch:
      - when: rho_f > rho_fb
        text: The concrete crushes before the bars rupture
        steps:
          - c:
              text: Depth of the neutral axis
              solve: C_c == sum(A_i * f_i)
              between: [0, d_t]
              steps:
                - a: {text: Depth of the stress block, formula: beta_1 * c}
                - C_c: {text: Concrete force, formula: "0.85 * fc * (b * a + (b_flange - b) * min(a, h_flange))"}
                - f_i: {text: Stress in each layer, symbol: f_f, formula: "E_f * eps_cu * max(d_i - c, 0) / c"}
      - text: The outer layer ruptures before the concrete crushes
        steps:
          - a: {text: Depth of the stress block at balanced strain, formula: beta_1 * c_b}
          - f_i: {text: Stress in each layer, symbol: f_f, formula: "f_fu * max(d_i - c_b, 0) / (d_t - c_b)"}
  - f_f: {text: Stress in the outer layer at failure, formula: max(f_i)}
  - y_c:
      text: Depth of the concrete force
      cases:
        - when: given(b_flange)
          formula: (b * a**2 + (b_flange - b) * min(a, h_flange)**2) / (2 * (b * a + (b_flange - b) * min(a, h_flange)))
        - formula: a / 2
  - M_n: {text: Nominal moment, formula: sum(A_i * f_i * (d_i - y_c))}
