extends: aci-440.2r-17/development
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled as the same as the 2017 edition.
clauses:
  l_step: 13.1.2
  M_end: 13.1.2
  Development: 13.1.2
