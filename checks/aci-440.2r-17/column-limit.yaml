title: Strengthening limit of the existing column
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The combination and its equation number were seen in secondary sources. The strength follows ACI 318, as recalled.
inputs:
  P_u: {text: Axial load that the column must carry without its wrap}
  M_u: {text: Moment that acts with it}
steps:
  - use: column-axial
  - when: M_u > 0
    text: A moment acts
    steps:
      - use: column-steel
      - use: column-eccentricity
      - when: bending
        text: Strength at the eccentricity of the load
        steps:
          - use: column-existing
  - use: column-tension
limits:
  - {name: "Strengthening limit, axial", clause: Eq. 9.2, when: plies > 0, otherwise: No wrap., require: P_u <= phi_P_n_0}
  - name: Strengthening limit, bending
    clause: Eq. 9.2
    when: plies > 0 and M_u > 0 and bending
    otherwise: No moment acts, or there is no wrap.
    require: M_u <= phi_M_n_0
  - name: Strengthening limit, tension
    clause: Eq. 9.2
    when: plies > 0 and P_u < 0 and (M_u == 0 or not bending)
    otherwise: Applies to a wrapped column in tension with no moment.
    require: -P_u <= phi_P_nt
notes:
  - The strengthening limit sets the new loads against the column without its wrap. It is not a check for fire.
