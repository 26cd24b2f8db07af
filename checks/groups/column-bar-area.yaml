steps:
  - A_b:
      cases:
        - {when: given(bars) or given(D), formula: A_st / bars}
        - {formula: A_st / (4 * (bars_per_face - 1))}
