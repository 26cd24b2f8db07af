title: Inner layer of bars
evidence:
  formulas: derived
  clauses: none
  note: The least clear distance between bars is that of ACI 318, CSA A23.3 or CSA S6, and is unconfirmed.
inputs:
  d_before: {text: Depth of the layer before, kind: length, symbol: d_prev}
  d_b_before: {text: Bar diameter in the layer before, kind: length, symbol: d_bprev}
  gap_min: {text: Least clear distance between layers, kind: length, symbol: g_min}
  gap: {text: Clear distance to the layer before, kind: length, symbol: g, default: gap_min}
steps:
  - use: bar-row
  - d_layer: {text: Depth of the layer, symbol: d_j, formula: d_before - (d_b_before + d_b) / 2 - gap}
  - A_layer: {text: Area of the layer, symbol: A_fj, formula: bars * A_b}
  - s_layer: {text: Closest centre spacing in either direction, symbol: s_j, formula: "min(s_bar, d_before - d_layer)"}
limits:
  - {name: Clear distance between layers, when: given(gap), otherwise: "No gap is given, so the least is taken.", require: gap >= gap_min, rated: no}
validity:
  - require: d_layer - d_b / 2 >= c_c
    text: the layers do not fit in the depth. Use fewer layers or a deeper beam.
    outside: refuse
    field: bars
