title: Flexure without FRP
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Strain compatibility, with the recalled factors and stress block.
steps:
  - use: bonded-existing
limits:
  - {name: Flexural strength, require: M_f <= M_r_existing}
