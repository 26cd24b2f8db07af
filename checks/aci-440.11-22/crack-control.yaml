extends: aci-440.1r-15/crack-control
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The bond factor of 1.2 is doubtful, so it is an input; the 2015 guide uses 1.4.
inputs:
  k_b: {default: "1.2"}
  w_max: {text: Crack width that the engineer allows, kind: length}
change:
  w_max: null
  s_max:
    clause: 24.3.2
    formula:
      SI: min(0.81 mm * E_f / (f_fs * k_b) - 2.5 * c_c, 0.66 mm * E_f / (f_fs * k_b))
      US: min(0.032 in * E_f / (f_fs * k_b) - 2.5 * c_c, 0.026 in * E_f / (f_fs * k_b))
  d_c_max: null
  Cover for crack control: null
steps:
  - f_fs_crack:
      text: Largest service stress for this cover
      clause: 24.3.2.2
      formula: {SI: 0.36 mm * E_f / (d_c * beta * k_b), US: 0.014 in * E_f / (d_c * beta * k_b)}
  - when: given(w_max) and M_a > 0
    steps:
      - s_w:
          text: Largest bar spacing for that width, by ACI 440.1R-15
          formula: min(1.15 * E_f * w_max / (f_fs * k_b) - 2.5 * c_c, 0.92 * E_f * w_max / (f_fs * k_b))
limits:
  - name: Bar spacing for a chosen crack width
    when: given(w_max) and M_a > 0
    otherwise: Applies where a crack width is given.
    require: s <= s_w
  - {name: Service stress for crack control, require: f_fs <= f_fs_crack, clause: 24.3.2.2}
clauses: {Bar spacing for crack control: 24.3.2}
