# Should the FRP be lost, the existing section must still carry this much of the new loads.
steps:
  - use: live-factor
  - M_lim: {text: Moment to be carried if the FRP is lost, clause: Eq. 9.2, formula: 1.1 * M_DL + gamma_L * M_LL}
limits:
  - {name: Strengthening limit, clause: Eq. 9.2, require: M_lim <= phi_M_n_existing}
