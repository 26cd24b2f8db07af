# The critical section at d/2 from the column. An edge or corner column is flush with the slab's edge.
inputs:
  c_1: {text: "Column side, at right angles to a free edge", kind: length}
  c_2: {text: "Column side, along a free edge", kind: length}
  D: {text: Column diameter, kind: length}
  position: {text: Position of the column, choices: [interior, edge, corner]}
  M_sc: {text: Factored unbalanced moment, kind: moment, range: non-negative, default: "0"}
  d: {text: Mean effective depth of the two directions}
steps:
  - b_o:
      text: Critical perimeter
      range: positive
      cases:
        - {when: given(D) and position == "interior", formula: pi * (D + d)}
        - {when: given(D) and position == "edge", formula: pi * (D + d) / 2 + D}
        - {when: given(D), formula: pi * (D + d) / 4 + D}
        - {when: position == "interior", formula: 2 * (c_1 + d) + 2 * (c_2 + d)}
        - {when: position == "edge", formula: 2 * (c_1 + d / 2) + (c_2 + d)}
        - {formula: (c_1 + d / 2) + (c_2 + d / 2)}
validity:
  - require: not (given(D) and (given(c_1) or given(c_2)))
    text: give the sides c_1 and c_2 or the diameter D, not both.
    outside: refuse
    field: D
  - require: rho_f <= 0.1
    text: the reinforcement ratio is a fraction (0.006 or 0.6 %), and cannot be this large.
    outside: refuse
notes:
  - The slab has no shear reinforcement, and no opening near the column.
