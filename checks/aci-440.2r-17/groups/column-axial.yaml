inputs:
  A_st: {text: Area of the longitudinal steel, kind: area}
  plies: {range: non-negative}
steps:
  - use: column-section
  - phi:
      text: Strength reduction factor in compression
      clause: "12.1"
      by: [transverse]
      table: {ties: 0.65, spiral: 0.75}
  - use: column-accidental
  - phi_P_n_0:
      text: Design axial strength without the wrap
      clause: Eq. 12.1a, b
      formula: alpha_e * phi * (0.85 * fc * (A_g - A_st) + f_y * A_st)
validity:
  - require: A_st < 0.25 * A_g
    text: the steel takes over a quarter of the section. Check the bars and the size of the section.
    outside: refuse
  - require: f_y <= 80 ksi
    text: ACI 318 counts steel in compression up to 550 MPa (80 ksi). Give that as the yield strength.
  - {require: lambda_c == 1, text: Columns are covered in normal-weight concrete only.}
