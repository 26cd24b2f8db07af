title: Bond of straight bars
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Taken to have the form of the 2019 edition. Splice tests with glass bars have fallen well short of it.
inputs:
  L_d: {text: Embedment or splice length provided, kind: length}
steps:
  - use: csa-s6-19/development-length
  - u:
      text: Average bond strength
      clause: "16"
      kind: concrete_stress
      formula: f_r * d_split / (0.45 * pi * d_b * k_1 * k_4)
limits:
  - {name: Development length, require: l_d <= L_d, clause: "16"}
clauses: {l_d: "16"}
