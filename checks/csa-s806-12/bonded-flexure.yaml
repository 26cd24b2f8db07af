title: Flexure with bonded FRP
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    Recalled only; nothing was seen in a source. The factor for bonded FRP is doubtful, so it is an input. Below the
    crushing strain, the concrete follows the parabola of ACI 440.2R.
inputs:
  phi_F: {text: Resistance factor for bonded FRP, kind: number, range: factor, default: "0.65"}
steps:
  - use: bonded-existing
  - use: concrete-modulus
  - A_f: {range: positive, formula: plies * t_f * w_f}
  - use: bonded-rupture
  - eps_db:
      text: Strain at which the FRP debonds
      clause: 11.3.1
      kind: strain
      range: factor
      empirical: 0.41 * sqrt(fc / (plies * E_f * t_f))
  - eps_fd: {text: Strain limit of the FRP, clause: 11.3.1, kind: strain, range: factor, formula: "min(eps_db, 0.007, eps_fu)"}
  - use: aci-440.2r-17/laminate-rules
  - use: aci-440.2r-17/initial-strain
  - use: aci-440.2r-17/balanced-state
  - T_b: {text: Tension to be balanced at that depth, formula: (phi_s * T_sb + phi_F * A_f * E_f * eps_fd) / phi_c}
  - use: aci-440.2r-17/failure-mode
  - c:
      text: Neutral axis of the strengthened section
      clause: 11.3.1
      solve: phi_c * C_c + phi_s * C_s == phi_s * T_s + phi_F * T_f
      between: [0, c_max]
      steps:
        - use: aci-440.2r-17/strengthened-forces
  - M_r:
      clause: 11.3.1
      cases:
        - when: given(A_s_top) and A_s_top > 0
          formula: phi_s * (T_s * (d - y_c) + C_s * (y_c - d_top)) + phi_F * T_f * (d_f - y_c)
        - formula: phi_s * T_s * (d - y_c) + phi_F * T_f * (d_f - y_c)
limits:
  - {name: Flexural strength, clause: 11.3.1, require: M_f <= M_r}
notes:
  - Only strength is checked under this code. The strength left if the FRP is lost, service stresses and fire are not.
validity:
  - {require: eps_s >= f_y / E_s, text: The bars do not yield before the section fails., outside: flag}
