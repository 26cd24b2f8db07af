# Point B of a jacket that counts at A alone: the column without its wrap, by ACI 318, with c = d.
steps:
  - a_B0: {text: Depth of the stress block, formula: beta_1 * d}
  - branch:
      - when: given(D)
        steps:
          - theta_B0: {text: Half the angle of the compressed segment, kind: angle, formula: acos(1 - 2 * a_B0 / D)}
          - C_B0: {text: Concrete force (angle in radians), formula: 0.85 * fc * D**2 * (2 * theta_B0 - sin(2 * theta_B0)) / 8}
          - y_B0: {text: Its arm about the centroid, formula: 0.85 * fc * D**3 * sin(theta_B0)**3 / (12 * C_B0)}
      - steps:
          - C_B0: {text: Concrete force, formula: 0.85 * fc * b * a_B0}
          - y_B0: {text: Its arm about the centroid, formula: (h - a_B0) / 2}
  - f_B0:
      text: Stress in each row, less that of the concrete it displaces
      kind: stress
      formula: min(E_s * eps_cu * (1 - d_i / d), f_y) - 0.85 * fc * min(max((a_B0 - d_i) / sqrt(A_b) + 0.5, 0), 1)
  - phi_P_n_B0: {text: Design axial strength at B with no gain, formula: phi * (C_B0 + sum(A_i * f_B0))}
  - phi_M_n_B0:
      text: Design moment strength at B with no gain
      kind: moment
      formula: phi * (C_B0 * y_B0 + sum(A_i * f_B0 * (y_g - d_i)))
