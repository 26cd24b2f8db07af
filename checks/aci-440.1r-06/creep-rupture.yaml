extends: aci-440.1r-15/creep-rupture
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The limit for glass and its table were seen in a textbook; those for aramid and carbon are unconfirmed.
clauses: {Creep rupture: "8.4"}
