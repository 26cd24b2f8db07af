extends: aci-440.1r-15/development
evidence:
  formulas: published
  clauses: unconfirmed
  note: l_d reproduces a worked example by Nanni, De Luca and Jawaheri Zadeh. Only the number of Eq. 11-7 was not seen.
clauses: {f_fe: Eq. 11-3, Development length: Eq. 11-6, Development at the support: Eq. 11-7}
