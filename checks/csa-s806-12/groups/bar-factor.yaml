steps:
  - phi_f: {clause: 7.1.6, formula: "0.75"}
