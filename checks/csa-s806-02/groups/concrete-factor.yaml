steps:
  - phi_c: {formula: "0.60"}
