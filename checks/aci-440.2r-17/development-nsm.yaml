title: Development of near-surface bars
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled only.
inputs:
  a_b: {text: Thickness of a rectangular bar, kind: length}
  b_b: {text: Depth of a rectangular bar, kind: length}
  bars: {text: Number of near-surface bars, kind: number}
  tau_b: {text: Average bond strength, kind: concrete_stress, default: {SI: 6.9 MPa, US: 1000 psi}}
  s_f: {text: Spacing of the grooves, kind: length}
steps:
  - use: design-strength
  - f_fd: {text: Stress to be developed, clause: 10.1.1, formula: 0.7 * E_f * eps_fu}
  - branch:
      - when: given(a_b) or given(b_b)
        text: Rectangular bars
        steps:
          - l_df: {text: Development length of a bar, clause: "14.3", symbol: l_db, range: positive, formula: a_b * b_b * f_fd / (2 * (a_b + b_b) * tau_b)}
          - w_g: {text: Least width of a groove, clause: "14.3", formula: 3 * a_b}
          - h_g: {text: Least depth of a groove, clause: "14.3", formula: 1.5 * b_b}
      - text: Round bars
        steps:
          - l_df: {text: Development length of a bar, clause: "14.3", symbol: l_db, range: positive, formula: d_b * f_fd / (4 * tau_b)}
          - w_g: {text: Least width of a groove, clause: "14.3", formula: 1.5 * d_b}
          - h_g: {text: Least depth of a groove, clause: "14.3", formula: 1.5 * d_b}
  - s_min: {text: Least spacing of the grooves, clause: "14.3", formula: w_g + 2 * h_g}
  - when: not given(s_f)
    text: In a beam
    steps:
      - b_min: {text: Width that the grooves need with their edge distances, clause: "14.3", formula: (bars - 1) * s_min + w_g + 2 * 4 * h_g}
  - use: cut-off
limits:
  - {name: Groove spacing, clause: "14.3", when: given(s_f), otherwise: Checked with the edge distance., require: s_f >= s_min, rated: no}
  - name: Room for the grooves
    clause: "14.3"
    when: not given(s_f)
    otherwise: A slab has no edge in the strip.
    require: b_min <= b_tension
    rated: no
  - {name: Groove depth, when: given(c_c), otherwise: The cover is not given; to be confirmed on site., require: h_g <= c_c, rated: no}
notes:
  - {when: not given(c_c), text: Confirm on site that the grooves can be cut without touching the existing steel.}
