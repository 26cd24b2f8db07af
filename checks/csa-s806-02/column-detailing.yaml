extends: csa-s806-12/column-detailing
evidence:
  formulas: unconfirmed
  clauses: none
  note: The rules of the 2012 edition.
