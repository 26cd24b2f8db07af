steps:
  - use: density
  - E_c:
      clause: "8"
      cases:
        - when: given(density) or lambda_c < 1
          formula: (3300 MPa * sqrt(fc / (1 MPa)) + 6900 MPa) * (density / (2300 kg/m^3))**1.5
        - empirical: 4500 * sqrt(fc)
validity:
  - require: given(density) or lambda_c < 1 or 20 MPa <= fc <= 40 MPa
    text: The short formula for E_c is meant for strengths of about 20 to 40 MPa. Give density to use the general one.
    outside: flag
