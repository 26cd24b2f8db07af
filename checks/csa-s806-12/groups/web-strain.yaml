steps:
  - eps_x:
      text: Longitudinal strain at mid-depth
      clause: 8.4.4
      kind: strain
      range: non-negative
      cases:
        - when: given(N_f)
          formula: max((max(M_f / d_v, V_f) + V_f + 0.5 * N_f) / (2 * E_f * A_f), 0)
        - formula: (max(M_f / d_v, V_f) + V_f) / (2 * E_f * A_f)
