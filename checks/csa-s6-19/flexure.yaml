title: Flexure
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: φ_c was seen in a public program. The factor for aramid is doubtful. The resistance under rupture is derived.
steps:
  - use: csa-s806-12/flexural-resistance
  - use: csa-s806-12/cracking-moment
  - M_r_min:
      text: Least resistance
      clause: 16.8.2.2
      cases:
        - {when: not given(M_f) and M_r >= 1.5 * M_cr, formula: 1.5 * M_cr}
        - formula: 1.5 * min(M_cr, M_f)
limits:
  - {name: Flexural strength, require: M_f <= M_r, clause: 16.8.2}
  - name: Margin against rupture
    clause: 16.8.2.2
    when: c_u < c_b
    otherwise: The concrete crushes first.
    require: 1.5 * M_f <= M_r
  - {name: Minimum resistance, require: M_r_min <= M_r, clause: 16.8.2.2}
clauses: {eps_cu: 8.8.3, alpha_1: 8.8.3, beta_1: 8.8.3}
