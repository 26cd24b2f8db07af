extends: aci-440.2r-17/column-shear
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The same as the 2017 edition. This edition has no rule for a circle, so that of 2017 is used.
clauses: {phi_V_n_max: Eq. 11-11, Strengthening limit in shear: Eq. 9-1}
