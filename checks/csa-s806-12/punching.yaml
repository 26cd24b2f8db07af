title: Punching shear
evidence: {formulas: unconfirmed, clauses: unconfirmed, note: "Moment transfer by shear follows CSA A23.3, as recalled."}
steps:
  - use: fibres
  - use: concrete-factor
  - use: punching-perimeter
  - beta_c:
      text: Long side over short side of the column
      cases:
        - {when: given(D), formula: "1"}
        - {formula: "max(c_1, c_2) / min(c_1, c_2)"}
  - alpha_s:
      text: Factor for the position of the column
      clause: 8.7.2
      by: position
      table: {interior: 4, edge: 3, corner: 2}
  - fc_v: {text: Concrete strength for shear, clause: 8.7.2, kind: concrete_stress, symbol: f'_cv, formula: "min(fc, 60 MPa)"}
  - q:
      text: Stress common to the three equations
      clause: 8.7.2
      kind: concrete_stress
      empirical: lambda_c * phi_c * cbrt(E_f * rho_f * fc_v)
  - v_c1: {text: By the shape of the column, clause: 8.7.2, kind: concrete_stress, formula: 0.028 * (1 + 2 / beta_c) * q}
  - v_c2: {text: By the length of the perimeter, clause: 8.7.2, kind: concrete_stress, formula: 0.147 * (alpha_s * d / b_o + 0.19) * q}
  - v_c3: {text: In any case, clause: 8.7.2, kind: concrete_stress, formula: 0.056 * q}
  - k_s:
      text: Size effect factor
      clause: "8.7"
      range: factor
      formula: min((300 mm / d)**0.25, 1)
  - v_c:
      text: Shear stress resistance
      clause: 8.7.2
      kind: concrete_stress
      formula: k_s * min(v_c1, v_c2, v_c3)
  - V_c: {formula: v_c * b_o * d}
  - V_r: {formula: V_c}
  - use: punching-moment
limits:
  - {name: Punching strength, require: V_f <= V_r, clause: 8.7.2}
