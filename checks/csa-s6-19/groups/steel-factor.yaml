steps:
  - phi_s: {clause: 8.4.6, formula: "0.90"}
