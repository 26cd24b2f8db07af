steps:
  - use: environment
  - f_fu: {clause: Eq. 6.2a, formula: C_E * f_fu_star}
