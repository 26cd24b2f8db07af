title: Slab at the column
evidence: {formulas: derived, clauses: none}
inputs:
  cover: {text: Clear cover, kind: length}
  s_1: {text: Bar spacing, kind: length}
  s_2: {text: Bar spacing in the other direction, kind: length, default: s_1}
  a_g: {text: Largest aggregate, kind: length, default: {SI: 20 mm, US: 0.75 in}}
steps:
  - d: {text: Mean effective depth of the two layers, range: positive, formula: h - cover - d_b}
  - rho_f: {text: Geometric mean of the two reinforcement ratios, formula: A_b / (sqrt(s_1 * s_2) * d)}
  - s_clear_min:
      text: Least clear spacing
      formula: {SI: "max(d_b, 4 * a_g / 3, 25 mm)", US: "max(d_b, 4 * a_g / 3, 1 in)"}
limits:
  - {name: Bars fit, require: "min(s_1, s_2) - d_b >= s_clear_min", rated: no}
validity:
  - require: h > cover + 2 * d_b
    text: the slab is too thin for its cover and two layers of bars. Check h and cover.
    outside: refuse
  - require: min(s_1, s_2) > d_b
    text: the bars overlap. Give their spacing from centre to centre.
    outside: refuse
    field: s_1
