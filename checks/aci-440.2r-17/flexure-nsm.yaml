title: Flexure with near-surface bars
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The strain limit was seen in a study that cites the 2023 edition. Design example 16.4 is recalled, not seen.
inputs:
  d_f: {text: Depth of the FRP bars, kind: length}
steps:
  - use: existing-strength
  - use: strengthening-limit
  - use: design-strength
  - eps_fd: {text: Strain limit of the FRP, clause: 10.1.1, kind: strain, range: factor, formula: 0.7 * eps_fu}
  - use: reinforced-flexure
validity:
  - {require: d_f < h, text: near-surface bars lie within the overall depth h., outside: refuse}
  - {require: d_f > h / 2, text: FRP is covered in the tension half of the section only.}
