title: Strengthening limit of the existing column
evidence:
  formulas: secondary
  clauses: secondary
  note: The combination was seen in secondary sources. The diagram is that of the interaction check without a wrap.
inputs:
  P_u: {text: Axial load that the column must carry without its wrap}
  M_u: {text: Moment that acts with it}
steps:
  - use: column-axial
  - when: M_u > 0
    text: A moment acts
    steps:
      - phi_P_n_A: {text: "Point A: design axial strength", formula: phi_P_n_0}
      - use: column-balanced
      - use: column-unconfined-points
      - use: column-ray
  - use: column-tension
limits:
  - {name: "Strengthening limit, axial", clause: Eq. 9.2, when: plies > 0, otherwise: No wrap., require: P_u <= phi_P_n_0}
  - name: Strengthening limit, bending
    clause: Eq. 9.2
    when: plies > 0 and M_u > 0 and bending
    otherwise: No moment acts, or there is no wrap.
    require: M_u <= phi_M_n
  - name: Strengthening limit, tension
    clause: Eq. 9.2
    when: plies > 0 and P_u < 0 and (M_u == 0 or not bending)
    otherwise: Applies to a wrapped column in tension with no moment.
    require: -P_u <= phi_P_nt
notes:
  - The strengthening limit sets the new loads against the column without its wrap. It is not a check for fire.
