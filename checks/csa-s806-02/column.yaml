extends: csa-s806-12/column
evidence:
  formulas: unconfirmed
  clauses: none
  note: The method of the 2012 edition, with this edition's resistance factors.
