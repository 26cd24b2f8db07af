inputs:
  bars: {text: Number of longitudinal bars, kind: count, symbol: n_b}
steps:
  - use: column-section
  - A_f: {text: Area of the longitudinal bars, formula: bars * A_b}
