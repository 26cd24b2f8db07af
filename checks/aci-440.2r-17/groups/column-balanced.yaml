# The balanced point of the column without its wrap, by ACI 318. Bar stresses are positive in compression.
steps:
  - c_bal: {text: "Balanced point without the wrap: neutral axis", formula: d * eps_cu / (eps_cu + eps_sy)}
  - a_bal: {text: Depth of the stress block, formula: beta_1 * c_bal}
  - branch:
      - when: given(D)
        steps:
          - theta_bal: {text: Half the angle of the compressed segment, kind: angle, formula: acos(1 - 2 * a_bal / D)}
          - C_bal: {text: Concrete force (angle in radians), formula: 0.85 * fc * D**2 * (2 * theta_bal - sin(2 * theta_bal)) / 8}
          - y_bal: {text: Its arm about the centroid, formula: 0.85 * fc * D**3 * sin(theta_bal)**3 / (12 * C_bal)}
      - steps:
          - C_bal: {text: Concrete force, formula: 0.85 * fc * b * a_bal}
          - y_bal: {text: Its arm about the centroid, formula: (h - a_bal) / 2}
  - f_bal:
      text: Stress in each row, less that of the concrete it displaces
      kind: stress
      formula: min(E_s * eps_cu * (1 - d_i / c_bal), f_y) - 0.85 * fc * min(max((a_bal - d_i) / sqrt(A_b) + 0.5, 0), 1)
  - phi_P_n_bal: {text: Design axial strength at balance, formula: phi * (C_bal + sum(A_i * f_bal))}
  - phi_M_n_bal:
      text: Design moment strength at balance
      kind: moment
      formula: phi * (C_bal * y_bal + sum(A_i * f_bal * (y_g - d_i)))
