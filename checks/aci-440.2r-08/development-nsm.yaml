extends: aci-440.2r-17/development-nsm
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled only. This edition may halve the bond strength, so half is the default.
inputs:
  tau_b: {default: {SI: 3.45 MPa, US: 500 psi}}
clauses:
  l_df: "13.3"
  w_g: "13.3"
  h_g: "13.3"
  s_min: "13.3"
  b_min: "13.3"
  Groove spacing: "13.3"
  Room for the grooves: "13.3"
  M_end: 13.1.2
  Development: 13.1.2
