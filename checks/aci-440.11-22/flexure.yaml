extends: aci-440.1r-15/flexure
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: C_E and φ were seen in open programs. M_n is taken from the 2015 guide, and the minimum areas are unconfirmed.
insert:
  - before: phi
    steps:
      - eps_ft: {text: Strain in the outer layer at failure, kind: strain, formula: f_f / E_f}
change:
  phi:
    clause: Table 21.2.2
    cases:
      - {when: eps_ft >= eps_fu, formula: "0.55"}
      - {when: eps_ft <= 0.8 * eps_fu, formula: "0.65"}
      - {formula: 1.05 - 0.5 * eps_ft / eps_fu}
  Minimum flexural bars:
    clause: 9.6.1.2
    when: not slab and rho_f <= rho_fb and M_u > 0
    otherwise: Needed only in a beam where a moment acts and rupture governs.
steps:
  - when: slab
    text: In a slab
    steps:
      - use: shrinkage-ratio
      - A_f_min_slab:
          text: Minimum area of bars in a slab
          clause: 7.6.1.1
          formula:
            SI: max(rho_ts, 2.1 MPa / f_fu) * b * h
            US: max(rho_ts, 300 psi / f_fu) * b * h
limits:
  - {name: Minimum slab bars, clause: 7.6.1.1, when: slab, otherwise: Not a slab., require: A_f >= A_f_min_slab}
clauses: {A_f_min: 9.6.1.2}
