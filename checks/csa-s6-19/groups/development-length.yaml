inputs:
  k_4: {text: Bar surface factor, kind: number, range: factor, default: "0.8"}
  A_tr: {text: Area of steel ties across the plane of splitting, kind: area, range: non-negative, default: 0 mm^2}
  f_yt: {text: Yield strength of the ties, kind: stress}
  s: {text: Spacing of the ties}
  bars: {text: Number of bars developed along the plane of splitting}
steps:
  - use: csa-s806-12/fibres
  - use: csa-s806-12/bar-strength
  - use: csa-s6-19/rupture-modulus
  - use: csa-s806-12/bond-geometry
  - when: A_tr > 0
    steps:
      - K_tr: {text: Transverse reinforcement index, clause: 16.8.4.1, formula: A_tr * f_yt / (10.5 MPa * s * bars)}
  - d_split:
      text: Confinement by concrete and ties
      clause: 16.8.4.1
      cases:
        - {when: A_tr > 0, formula: "min(d_cs + K_tr * E_f / E_s, 2.5 * d_b)"}
        - formula: min(d_cs, 2.5 * d_b)
  - l_d: {clause: 16.8.4.1, formula: 0.45 * k_1 * k_4 * (f_fu / f_r) * A_b / d_split}
notes:
  - The development length is that for the bar's full strength, whatever its stress at flexural failure.
