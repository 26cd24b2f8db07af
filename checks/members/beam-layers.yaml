title: All layers of bars
evidence: {formulas: derived, clauses: none}
inputs:
  A_j: {text: Area of each layer, kind: area, list: yes, symbol: A_f}
  d_j: {text: Depth of each layer, kind: length, list: yes, symbol: d}
  s_j: {text: Closest centre spacing of each layer, kind: length, list: yes, symbol: s}
  d_c: {text: Cover to the centre of the outer bars, kind: length}
steps:
  - A_f: {range: positive, formula: sum(A_j)}
  - d: {range: positive, formula: sum(A_j * d_j) / A_f}
  - bars: {text: Equivalent number of outer bars, kind: number, symbol: n_eq, formula: A_f / A_b}
  - s_least: {text: Closest centre spacing, symbol: s_min, formula: min(s_j)}
  - C: {formula: "min(d_c, s_least / 2)"}
