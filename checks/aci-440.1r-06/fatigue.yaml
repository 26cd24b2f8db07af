extends: aci-440.1r-15/fatigue
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: That fatigue takes the creep rupture limits is unconfirmed.
clauses: {Fatigue: "8.4"}
