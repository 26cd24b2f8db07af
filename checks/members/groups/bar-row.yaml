# One row of bars across the web, inside the stirrups.
inputs:
  cover: {text: Clear cover to the outermost bar, kind: length}
  a_g: {text: Largest aggregate, kind: length}
  rules: {text: Whose detailing rules apply, choices: [ACI, CSA, CSA-S6]}
steps:
  - c_c:
      cases:
        - {when: given(d_bv), formula: cover + d_bv}
        - formula: cover
  - s_bar:
      text: Centre spacing of the bars
      cases:
        - {when: bars > 1, formula: (b - 2 * c_c - d_b) / (bars - 1)}
        - {text: one bar serves the whole width, formula: b}
  - use: least-gap
limits:
  - name: Clear distance between bars
    when: bars > 1
    otherwise: There is one bar.
    require: s_bar - d_b >= s_clear
    rated: no
validity:
  - require: bars * d_b + 2 * c_c <= b
    text: the bars do not fit across the width, inside the cover. Use fewer or smaller bars, a second layer or a wider beam.
    outside: refuse
    field: bars
