title: Longitudinal bars
evidence: {formulas: derived, clauses: none}
inputs:
  cover: {text: Clear cover, kind: length}
  bars: {text: Number of longitudinal bars, kind: count, symbol: n_b}
  D: {text: Diameter of a circular section, kind: length}
steps:
  - c_c: {text: Clear cover to the longitudinal bars, formula: cover + d_bv}
  - d_edge: {text: Distance from the face to the bar centres, symbol: d', formula: c_c + d_b / 2}
  - when: given(f_y)
    steps:
      - A_st: {text: Area of the longitudinal steel, formula: bars * A_b}
validity:
  - require: given(D) and 2 * d_edge < D or not given(D) and 2 * d_edge < min(b, h)
    text: the bars do not fit inside this cover. Check the cover and the size of the section.
    outside: refuse
    field: cover
