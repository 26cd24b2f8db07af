title: Flexure of a prestressed section without FRP
evidence:
  formulas: unconfirmed
  clauses: none
  note: Strain compatibility by ACI 318-14, with a recalled curve for the strand.
steps:
  - use: existing-prestressed
limits:
  - {name: Flexural strength, require: M_u <= phi_M_n_existing}
