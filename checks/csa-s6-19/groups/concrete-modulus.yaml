steps:
  - use: csa-s806-12/density
  - E_c:
      clause: 8.4.1.7
      cases:
        - when: given(density) or lambda_c < 1
          formula: (3000 MPa * sqrt(fc / (1 MPa)) + 6900 MPa) * (density / (2300 kg/m^3))**1.5
        - {text: for a density of 2300 kg/m³, empirical: 3000 * sqrt(fc) + 6900}
