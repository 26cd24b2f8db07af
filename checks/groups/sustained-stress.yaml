steps:
  - use: cracked-inertia
  - f_fs_sus:
      text: Bar stress under sustained load
      cases:
        - {when: given(d_i), text: outer layer, formula: M_sus * n_f * (max(d_i) - k * d) / I_cr}
        - formula: M_sus * n_f * d * (1 - k) / I_cr
