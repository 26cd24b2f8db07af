# Equal bars of area A_b, gathered into rows at depth d_i from the compression face.
inputs:
  bars: {text: Number of longitudinal bars, kind: count, symbol: n_b}
  bars_per_face: {text: Bars along each face of width b, kind: count, symbol: n_w, default: bars / 4 + 1}
  d_edge: {text: Distance from the face to the bar centres, kind: length, symbol: d'}
  turned: {text: The extreme tension fibre lies midway between two bars, kind: flag, default: no}
steps:
  - branch:
      - when: given(D)
        steps:
          - y_g: {text: Depth of the centroid, formula: D / 2}
          - theta_s: {text: Angle between bars, kind: angle, formula: 360 deg / bars}
          - theta_1:
              text: Angle from the extreme tension fibre to the first bar
              kind: angle
              cases:
                - {when: turned, formula: theta_s / 2}
                - {formula: 0 deg}
          - rows: {text: Rows of bars, kind: count, symbol: n_r, formula: floor((180 deg - theta_1) / theta_s) + 1}
          - j: {text: Row numbers, kind: count, formula: index(rows)}
          - d_i: {text: Depth of each row, symbol: d, formula: y_g + (y_g - d_edge) * cos(theta_1 + (j - 1) * theta_s)}
          - A_i:
              text: "Area of each row: two bars, or one on the axis"
              symbol: A
              formula: A_b * (2 - floor(abs(cos(theta_1 + (j - 1) * theta_s))))
      - steps:
          - y_g: {text: Depth of the centroid, formula: h / 2}
          - rows:
              text: Rows of bars
              kind: count
              symbol: n_r
              cases:
                - {when: given(bars), formula: bars / 2 - bars_per_face + 2}
                - {formula: bars_per_face}
          - j: {text: Row numbers, kind: count, formula: index(rows)}
          - d_i: {text: Depth of each row, symbol: d, formula: d_edge + (j - 1) * (h - 2 * d_edge) / (rows - 1)}
          - A_i:
              text: "Area of each row: a whole face at the ends, two bars between"
              symbol: A
              formula: A_b * (2 + (bars_per_face - 2) * floor(abs(2 * (j - 1) / (rows - 1) - 1)))
  - d: {text: Depth of the farthest row, formula: max(d_i)}
validity:
  - require: d_edge < y_g
    text: the bar centres lie past the middle of the section. Check the cover and the size of the section.
    outside: refuse
  - require: given(D) or bars_per_face >= 2 and bars_per_face == floor(bars_per_face) and rows >= 2 and rows == floor(rows)
    text: >-
      the bars cannot be laid out around a rectangle. Give an even number, with at least 2 along each face;
      unless the number is a multiple of 4, give the bars per face too.
    outside: refuse
    field: bars_per_face
  - require: not given(D) or bars >= 3
    text: a circular column needs at least 3 bars to be analysed.
    outside: refuse
    field: bars
