steps:
  - use: cracked-inertia
  - f_fs:
      text: Bar stress under service load
      cases:
        - {when: given(d_i), text: outer layer, formula: M_a * n_f * (max(d_i) - k * d) / I_cr}
        - formula: M_a * n_f * d * (1 - k) / I_cr
