# Strength and service stresses of a reinforced section, once the check has given A_f and eps_fd.
inputs:
  M_a: {default: M_DL + M_LL, symbol: M_s}
steps:
  - use: initial-strain
  - use: balanced-state
  - T_b: {text: Tension to be balanced at that depth, formula: T_sb + A_f * E_f * eps_fd}
  - use: failure-mode
  - c:
      text: Neutral axis of the strengthened section
      clause: Eq. 10.2.10c
      solve: C_c + C_s == T_s + T_f
      between: [0, c_max]
      steps:
        - use: strengthened-forces
  - M_ns: {text: Contribution of the tension bars, formula: T_s * (d - y_c)}
  - use: frp-moment
  - M_n:
      text: Nominal moment
      clause: Eq. 10.2.10d
      cases:
        - {when: given(A_s_top) and A_s_top > 0, formula: M_ns + C_s * (y_c - d_top) + psi_f * M_nf}
        - {formula: M_ns + psi_f * M_nf}
  - phi:
      clause: Eq. 10.2.7
      cases:
        - {when: eps_s <= eps_sy, text: the bars do not yield, formula: "0.65"}
        - {when: eps_s >= 0.005, text: tension-controlled, formula: "0.90"}
        - {formula: 0.65 + 0.25 * (eps_s - eps_sy) / (0.005 - eps_sy)}
  - phi_M_n: {formula: phi * M_n}
  - use: service-stresses
  - f_ss_max: {text: Allowed stress in the bars, clause: Eq. 10.2.8a, formula: 0.80 * f_y}
  - use: concrete-stress-limit
  - use: creep-limit
  - use: substrate
  - use: site-conditions
limits:
  - {name: Flexural strength, clause: "10.1", require: M_u <= phi_M_n}
  - {name: Steel service stress, clause: Eq. 10.2.8a, require: f_ss <= f_ss_max}
  - {name: Concrete service stress, clause: 10.2.8, require: f_cs <= f_cs_max}
