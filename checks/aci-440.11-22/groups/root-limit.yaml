validity:
  - require: {SI: fc <= 69 MPa, US: fc <= 10000 psi}
    text: ACI 318 counts f'_c in shear only up to 69 MPa (10,000 psi). That cap is not applied here; confirm whether it holds.
    outside: flag
