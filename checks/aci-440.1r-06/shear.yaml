extends: aci-440.1r-15/shear
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The bend strength was seen in a textbook on this edition.
clauses:
  V_c: Eq. 9-1
  phi: "9.1"
  V_f: [Eq. 9-2]
  f_fv: Eq. 9-3
  V_f_max: 9.2.3
  A_fv_min: Eq. 9-7
  s_max: "9.3"
  Shear strength: "9.2"
  Minimum stirrups: Eq. 9-7
  Stirrup spacing: "9.3"
  Stirrup bend radius: "9.3"
