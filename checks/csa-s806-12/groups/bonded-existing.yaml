# The steel-reinforced section without FRP. Forces are nominal; the resistance factors enter the equilibrium.
steps:
  - use: aci-440.2r-17/beam-rules
  - use: concrete-factor
  - use: steel-factor
  - eps_cu: {clause: 8.4.1.2, formula: "0.0035"}
  - alpha_1u: {text: Intensity of the rectangular block, clause: 8.4.1.5, kind: number, range: factor, empirical: "max(0.85 - 0.0015 * fc, 0.67)"}
  - beta_1u: {text: Depth factor of the rectangular block, clause: 8.4.1.5, kind: number, range: factor, empirical: "max(0.97 - 0.0025 * fc, 0.67)"}
  - c_0:
      text: Neutral axis of the existing section
      solve: phi_c * C_c0 + phi_s * C_s0 == phi_s * T_s0
      between: [0, h]
      steps:
        - use: aci-440.2r-17/existing-forces
  - M_r_existing:
      text: Factored resistance of the existing section
      cases:
        - {when: given(A_s_top) and A_s_top > 0, formula: phi_s * (T_s0 * (d - y_c0) + C_s0 * (y_c0 - d_top))}
        - {formula: phi_s * T_s0 * (d - y_c0)}
