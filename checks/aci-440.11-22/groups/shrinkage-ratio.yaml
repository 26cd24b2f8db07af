steps:
  - use: glass-only
  - rho_ts:
      text: Shrinkage and temperature ratio, on the gross area
      clause: 24.4.3
      formula: {SI: 140 MPa / E_f, US: 20000 psi / E_f}
