steps:
  - use: section-rules
  - rho_f: {formula: A_f / (b * d)}
