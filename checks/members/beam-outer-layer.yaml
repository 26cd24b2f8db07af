title: Outer layer of bars
evidence:
  formulas: derived
  clauses: none
  note: The least clear distance between bars is that of ACI 318, CSA A23.3 or CSA S6, and is unconfirmed.
steps:
  - use: bar-row
  - use: outer-layer
  - d_layer: {text: Depth of the layer, symbol: d_1, formula: h - d_c}
  - A_layer: {text: Area of the layer, symbol: A_f1, formula: bars * A_b}
