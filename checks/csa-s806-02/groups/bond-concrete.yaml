steps:
  - fc_b:
      text: Concrete strength for bond, whose root may not exceed 8 MPa
      clause: "9"
      kind: concrete_stress
      symbol: f'_cb
      formula: min(fc, 64 MPa)
