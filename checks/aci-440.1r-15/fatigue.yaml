title: Fatigue
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: That fatigue takes the creep rupture limits is unconfirmed.
steps:
  - use: concrete-modulus
  - use: cracked-inertia
  - f_fs_fat:
      text: Peak bar stress in a load cycle
      cases:
        - {when: given(d_i), text: outer layer, formula: M_fat * n_f * (max(d_i) - k * d) / I_cr}
        - formula: M_fat * n_f * d * (1 - k) / I_cr
  - use: stress-limit
limits:
  - {name: Fatigue, require: f_fs_fat <= f_fs_max, clause: Table 7.4.1}
