title: Flexure without FRP
evidence:
  formulas: published
  clauses: none
  note: Strain compatibility by ACI 318-14. Reproduces the existing strength in design example 16.3, seen second-hand.
steps:
  - use: existing-strength
limits:
  - {name: Flexural strength, require: M_u <= phi_M_n_existing}
