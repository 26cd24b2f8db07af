steps:
  - fc_b:
      text: Concrete strength for bond, whose root may not exceed 5 MPa
      clause: "9.3"
      kind: concrete_stress
      symbol: f'_cb
      formula: min(fc, 25 MPa)
