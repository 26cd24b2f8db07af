title: Flexure with bonded FRP
evidence:
  formulas: published
  clauses: unconfirmed
  note: >
    Reproduces design example 16.3, seen second-hand. Flanged sections, the choice between the two stress blocks and the
    concrete's service stress are derived. About half of the clause numbers were seen in other programs.
steps:
  - use: existing-strength
  - use: strengthening-limit
  - use: laminate
  - use: reinforced-flexure
