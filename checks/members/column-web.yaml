title: Section for shear
evidence: {formulas: derived, clauses: none, note: A circle is taken as ACI 318 takes it.}
inputs:
  D: {text: Diameter of a circular section, kind: length}
  bars: {text: Number of longitudinal bars, kind: count, symbol: n_b}
  bars_per_face: {text: Bars along each face of width b, kind: count, symbol: n_w, default: bars / 4 + 1}
  d_edge: {text: Distance from the face to the bar centres, kind: length, symbol: d'}
  legs: {text: Legs of a tie in the direction of the shear, kind: count, symbol: n_l, default: "2"}
  A_bv: {text: Area of the tie or spiral bar, kind: area}
steps:
  - d:
      cases:
        - {when: given(D), formula: 0.8 * D}
        - {formula: h - d_edge}
  - A_v: {text: Area of the legs of one tie, formula: legs * A_bv}
  - when: not given(f_y)
    steps:
      - A_f:
          cases:
            - {when: given(D), text: the bars of one half, formula: floor((bars - 1) / 2) * A_b}
            - {text: the bars of one face, formula: bars_per_face * A_b}
