# The prestressed section without FRP, by ACI 318. Bars beside the strand are optional.
inputs:
  A_s: {default: 0 mm^2}
steps:
  - use: beam-rules
  - use: concrete-constants
  - use: prestress
  - c_0:
      text: Neutral axis of the existing section
      solve: C_c0 + C_s0 == T_p0 + T_s0
      between: [0, h]
      steps:
        - use: existing-forces
        - eps_t0: {text: Net tensile strain at the strand, kind: strain, formula: eps_cu * (d_p - c_0) / c_0}
        - eps_ps0: {text: Strand strain, kind: strain, formula: "min(eps_pi + eps_t0, 0.035)"}
        - f_ps0:
            text: Strand stress
            cases:
              - {when: eps_ps0 <= eps_py, formula: E_p * eps_ps0}
              - formula:
                  SI: min(f_pu - 0.276 MPa / (eps_ps0 - eps_p0), E_p * eps_ps0)
                  US: min(f_pu - 0.04 ksi / (eps_ps0 - eps_p0), E_p * eps_ps0)
        - T_p0: {text: Force in the strand, formula: A_ps * f_ps0}
  - M_n_existing:
      text: Nominal moment of the existing section
      cases:
        - when: given(A_s) and given(A_s_top) and A_s_top > 0
          formula: T_p0 * (d_p - y_c0) + T_s0 * (d - y_c0) + C_s0 * (y_c0 - d_top)
        - {when: given(A_s), formula: T_p0 * (d_p - y_c0) + T_s0 * (d - y_c0)}
        - {when: given(A_s_top) and A_s_top > 0, formula: T_p0 * (d_p - y_c0) + C_s0 * (y_c0 - d_top)}
        - {formula: T_p0 * (d_p - y_c0)}
  - phi_0:
      text: Strength reduction factor of the existing section
      range: factor
      cases:
        - {when: eps_t0 <= 0.002, text: compression-controlled, formula: "0.65"}
        - {when: eps_t0 >= 0.005, text: tension-controlled, formula: "0.90"}
        - {formula: 0.65 + 0.25 * (eps_t0 - 0.002) / 0.003}
  - phi_M_n_existing: {text: Design strength of the existing section, formula: phi_0 * M_n_existing}
