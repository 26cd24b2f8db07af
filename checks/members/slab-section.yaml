title: Section
evidence:
  formulas: derived
  clauses: none
  note: The least clear distance between bars is that of ACI 318, CSA A23.3 or CSA S6, and is unconfirmed.
inputs:
  cover: {text: Clear cover, kind: length}
  s_bar: {text: Centre spacing of the bars, kind: length}
  a_g: {text: Largest aggregate, kind: length}
  rules: {text: Whose detailing rules apply, choices: [ACI, CSA, CSA-S6]}
steps:
  - c_c: {formula: cover}
  - use: least-gap
  - use: outer-layer
  - d: {range: positive, formula: h - d_c}
  - bars: {text: Number of bars in the strip, kind: number, formula: b / s_bar}
  - A_f: {text: Area of the tension bars in the strip, range: positive, formula: bars * A_b}
limits:
  - {name: Clear distance between bars, require: s_bar - d_b >= s_clear, rated: no}
validity:
  - require: s_bar >= d_b
    text: the bars overlap. Give their spacing from centre to centre.
    outside: refuse
    field: s_bar
