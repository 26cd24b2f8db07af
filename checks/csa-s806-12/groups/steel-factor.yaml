steps:
  - phi_s: {clause: 6.5.4, formula: "0.85"}
