# One effective inertia serves every part of the load.
steps:
  - delta_L:
      text: Immediate deflection under live load
      symbol: Delta_L
      cases:
        - {when: M_a > 0, formula: delta_i * (M_a - M_DL) / M_a}
        - {formula: 0 mm}
