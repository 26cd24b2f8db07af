extends: aci-440.1r-15/shrinkage
evidence: {formulas: unconfirmed, clauses: unconfirmed}
change:
  rho_ts:
    clause: 24.4.3
    formula: {SI: 140 MPa / E_f, US: 20000 psi / E_f}
  C_E: null
  f_fu: null
clauses: {s_ts_max: 24.4.3, Shrinkage bar area: 24.4.3, Shrinkage bar spacing: 24.4.3}
