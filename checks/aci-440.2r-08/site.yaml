extends: aci-440.2r-17/site
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled as the same as the 2017 edition.
