# The column without its wrap, by the rectangular block of ACI 318, at the eccentricity of the load.
steps:
  - c:
      text: Neutral axis of the column without a wrap, at the eccentricity of the load
      solve: P_n == P_u * M_n / M_u
      between: [0, 20000 * y_g]
      steps:
        - a: {text: Depth of the stress block, formula: "min(beta_1 * c, 2 * y_g)"}
        - use: column-net-block
        - psi: {text: Curvature, kind: curvature, formula: eps_cu / c}
        - f_s: {text: "Stress in each row, compression positive", kind: stress, formula: "max(min(E_s * psi * (c - d_i), f_y), -f_y)"}
        - P_n: {text: Nominal axial strength, formula: 0.85 * fc * (A_c - sum(A_h)) + sum(A_i * f_s)}
        - M_n:
            text: Nominal moment
            kind: moment
            formula: 0.85 * fc * (Q_c - sum(A_h * (y_g - d_i))) + sum(A_i * f_s * (y_g - d_i))
  - eps_s: {text: Tensile strain of the farthest row, kind: strain, formula: eps_cu * (d - c) / c}
  - phi_t:
      text: Strength reduction factor at that strain
      range: factor
      cases:
        - {when: eps_s <= eps_sy, formula: phi}
        - {when: eps_s >= 0.005, formula: "0.90"}
        - {formula: phi + (0.90 - phi) * (eps_s - eps_sy) / (0.005 - eps_sy)}
  - phi_M_n_0:
      text: Design moment strength without a wrap, at that eccentricity
      kind: moment
      cases:
        - {when: P_u > 0 and phi_t * P_n > phi_P_n_0, text: held by the cap on axial load, formula: phi_P_n_0 * M_u / P_u}
        - {formula: phi_t * M_n}
notes:
  - Without its wrap, a column has the strength given by the rectangular stress block of ACI 318.
