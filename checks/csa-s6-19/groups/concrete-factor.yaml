steps:
  - phi_c: {clause: 8.4.6, formula: "0.75"}
