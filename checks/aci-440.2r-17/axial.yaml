title: Axial strength with confinement
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: >
    The formulas were seen in secondary sources, and agree with a recalled design example that a model recomputed.
    Most equation numbers were seen there too. The 70 MPa limit is unconfirmed.
steps:
  - use: column-confinement
  - phi_P_n:
      text: Design axial strength
      clause: Eq. 12.1a, b
      formula: alpha_e * phi * (0.85 * f_cc * (A_g - A_st) + f_y * A_st)
  # A jacket that is there for shear or repair alone need not meet the rules for confinement.
  - relied_on:
      text: The load needs the jacket
      formula: plies > 0 and (not given(P_u) or P_u > phi_P_n_0)
  - use: site-conditions
  - use: corner-radius
limits:
  - {name: Axial strength, require: P_u <= phi_P_n, clause: "12.1"}
  - name: Least confinement
    clause: "12.1"
    when: relied_on
    otherwise: The axial load does not rely on a jacket.
    require: f_l / fc >= 0.08
    rated: no
  - name: Side ratio
    clause: 12.1.2
    when: relied_on and not given(D)
    otherwise: Applies to a rectangle that relies on a jacket.
    require: h_l / b_s <= 2
    rated: no
  - name: Long side
    clause: 12.1.2
    when: relied_on and not given(D)
    otherwise: Applies to a rectangle that relies on a jacket.
    require: {SI: h_l <= 900 mm, US: h_l <= 36 in}
    rated: no
validity:
  - {require: not given(P_u) or P_u >= 0, text: Tension is checked by the interaction check., limits: [Axial strength]}
