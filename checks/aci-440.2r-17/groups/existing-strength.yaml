# The reinforced section without FRP, by ACI 318.
steps:
  - use: beam-rules
  - use: concrete-constants
  - c_0:
      text: Neutral axis of the existing section
      solve: C_c0 + C_s0 == T_s0
      between: [0, h]
      steps:
        - use: existing-forces
  - M_n_existing:
      text: Nominal moment of the existing section
      cases:
        - {when: given(A_s_top) and A_s_top > 0, formula: T_s0 * (d - y_c0) + C_s0 * (y_c0 - d_top)}
        - {formula: T_s0 * (d - y_c0)}
  - eps_sy: {text: Yield strain of the bars, kind: strain, formula: f_y / E_s}
  - phi_0:
      text: Strength reduction factor of the existing section
      range: factor
      cases:
        - {when: eps_s0 <= eps_sy, text: compression-controlled, formula: "0.65"}
        - {when: eps_s0 >= 0.005, text: tension-controlled, formula: "0.90"}
        - {formula: 0.65 + 0.25 * (eps_s0 - eps_sy) / (0.005 - eps_sy)}
  - phi_M_n_existing: {text: Design strength of the existing section, formula: phi_0 * M_n_existing}
