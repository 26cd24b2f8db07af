steps:
  - M_nf: {text: Contribution of the FRP, formula: T_f * (d_f - y_c)}
  - psi_f: {text: Reduction factor on the FRP's moment, clause: 10.2.10, range: factor, formula: "0.85"}
notes:
  - when: phi_M_n < phi_M_n_existing
    text: The FRP adds no design strength to this section. The lower, strengthened value is the one checked.
