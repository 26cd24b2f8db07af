title: Cover
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Both constants are doubtful, so each is an input.
inputs:
  cover: {text: Clear cover to the outermost bar, kind: length}
  c_c: {default: cover}
  cover_diameters: {text: Least cover in bar diameters, kind: number, symbol: n_c, default: "2"}
  cover_min: {text: Least cover to any bar, kind: length, symbol: c_min, default: 30 mm}
steps:
  - c_c_min: {text: Cover required to the main bars, clause: "8.2", formula: "max(cover_diameters * d_b, cover_min)"}
  - when: given(d_bv)
    steps:
      - c_v_min: {text: Cover required to the stirrups, clause: "8.2", formula: "max(cover_diameters * d_bv, cover_min)"}
limits:
  - {name: Cover to the main bars, require: c_c >= c_c_min, clause: "8.2", rated: no}
  - {name: Cover to the stirrups, when: given(d_bv), otherwise: No stirrups., require: cover >= c_v_min, clause: "8.2", rated: no}
notes:
  - Fire resistance may call for more cover, and is not checked.
