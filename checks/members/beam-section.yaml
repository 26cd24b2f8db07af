title: Section
evidence:
  formulas: derived
  clauses: none
  note: The least clear distance between bars is that of ACI 318, CSA A23.3 or CSA S6, and is unconfirmed.
steps:
  - use: bar-row
  - use: outer-layer
  - d: {range: positive, formula: h - d_c}
  - A_f: {range: positive, formula: bars * A_b}
