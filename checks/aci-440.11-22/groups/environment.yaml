steps:
  - use: glass-only
  - C_E: {clause: 20.2.2.3, formula: "0.85"}
