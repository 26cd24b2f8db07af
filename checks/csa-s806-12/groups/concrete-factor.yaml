steps:
  - phi_c: {clause: 6.5.3, formula: "0.65"}
