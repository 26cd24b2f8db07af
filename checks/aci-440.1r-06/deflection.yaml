extends: aci-440.1r-15/deflection
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: β_d and the cracked section were seen in a textbook on this edition.
clauses: {M_cr: 8.3.2, delta_lt: Eq. 8-14}
