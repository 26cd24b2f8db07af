extends: aci-440.1r-15/crack-control
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The crack limits, k_b and the number of Eq. 8-9 were seen in secondary sources; the width formula was not.
change:
  s_max: null
  d_c_max: null
  Bar spacing for crack control: null
  Cover for crack control: null
steps:
  - w: {text: Crack width, clause: Eq. 8-9, formula: 2 * (f_fs / E_f) * beta * k_b * sqrt(d_c**2 + (s / 2)**2)}
limits:
  - {name: Crack width, require: w <= w_max, clause: Eq. 8-9}
