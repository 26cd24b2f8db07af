title: Axial load with bending
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: >
    Points A, B and C were seen in secondary sources, agree with numerical integration, and agree with a recalled design
    example that a model recomputed. The line from C to the balanced point is derived. The column without its wrap
    follows ACI 318, as recalled.
inputs:
  plain_points: {text: Work the guide's points B and C even where the jacket adds nothing, kind: flag, default: yes}
steps:
  - use: column-confinement
  - phi_P_n_A:
      text: "Point A: design axial strength"
      clause: Eq. 12.1a, b
      formula: alpha_e * phi * (0.85 * f_cc * (A_g - A_st) + f_y * A_st)
  - use: column-steel
  - when: confined
    text: Confinement in bending
    steps:
      - eps_fe_B: {text: Effective strain of the jacket in bending, clause: Eq. 12.2, kind: strain, formula: "min(eps_fe, 0.004)"}
      - f_l_B:
          text: Confining pressure in bending
          clause: Eq. 12.1h
          kind: concrete_stress
          formula: 2 * E_f * plies * t_f * eps_fe_B / D_e
  - confined_B:
      text: The jacket counts at B and C
      clause: "12.1"
      formula: confined and f_l_B / fc >= 0.08
  - when: confined_B or plain_points
    text: The guide's points B and C
    steps:
      - use: column-points
  - when: confined and not confined_B
    text: The jacket counts at A alone
    steps:
      - use: column-plain-b
  - use: column-ray
  - use: column-tension
  - use: corner-radius
limits:
  - {name: Axial load and bending, clause: "12.2", when: bending, otherwise: No moment acts., require: M_u <= phi_M_n}
  - {name: Axial tension, when: P_u < 0 and not bending, otherwise: Applies to tension with no moment., require: -P_u <= phi_P_nt}
  - {name: Axial strength, require: P_u <= phi_P_n_A, clause: "12.1"}
notes:
  - The strength is taken at the eccentricity of the load, so the utilization is the same for P and for M.
