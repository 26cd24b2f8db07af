extends: aci-440.2r-17/fire
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled only. The strengths that the materials keep are the engineer's.
change:
  M_fire: {formula: M_DL + M_LL}
  V_fire: {formula: V_DL + V_LL}
clauses:
  M_fire: Eq. 9-2
  V_fire: Eq. 9-2
  Flexure in fire: Eq. 9-2
  Shear in fire: Eq. 9-2
