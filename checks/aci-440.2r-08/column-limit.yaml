extends: aci-440.2r-17/column-limit
evidence: {formulas: unconfirmed, clauses: unconfirmed, note: The same as the 2017 edition.}
clauses:
  Strengthening limit, axial: Eq. 9-1
  Strengthening limit, bending: Eq. 9-1
  Strengthening limit, tension: Eq. 9-1
