steps:
  - eps_cu: {clause: 8.4.1.2, formula: "0.0035"}
  - alpha_1: {clause: 8.4.1.5, empirical: "max(0.85 - 0.0015 * fc, 0.67)"}
  - beta_1: {clause: 8.4.1.5, empirical: "max(0.97 - 0.0025 * fc, 0.67)"}
