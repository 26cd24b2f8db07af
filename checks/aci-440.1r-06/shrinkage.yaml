extends: aci-440.1r-15/shrinkage
evidence:
  formulas: secondary
  clauses: secondary
  note: The inch-pound form was seen in a textbook on this edition; the SI constants are unconfirmed.
clauses: {rho_ts: Eq. 10-1, Shrinkage bar area: Eq. 10-1}
