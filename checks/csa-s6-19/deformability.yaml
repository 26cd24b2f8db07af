title: Deformability
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    Both states are worked without resistance factors, and concrete is taken as elastic up to a strain of 0.001. Under
    rupture the stress block sets the neutral axis too high, which understates J.
steps:
  - use: csa-s806-12/fibres
  - use: concrete-modulus
  - use: cracked-inertia
  - psi_c: {text: Curvature at a concrete strain of 0.001, clause: 16.8.2.1, formula: 0.001 / (k * d)}
  - M_c: {text: Moment at that curvature, clause: 16.8.2.1, kind: moment, formula: E_c * I_cr * psi_c}
  - use: stress-block
  - use: csa-s806-12/bar-strength
  - eps_fu: {formula: f_fu / E_f}
  - c:
      text: Depth of the neutral axis at failure, without resistance factors
      solve: C_c == sum(A_i * f_i)
      between: [0, max(d_i)]
      steps:
        - psi_ult:
            text: Curvature when the concrete crushes or the outer bars rupture
            formula: min(eps_cu / c, eps_fu / (max(d_i) - c))
        - f_i: {text: Stress in each layer, symbol: f_f, formula: "E_f * psi_ult * max(d_i - c, 0)"}
        - C_c:
            text: Concrete force
            cases:
              - when: given(b_flange)
                formula: alpha_1 * fc * (b * beta_1 * c + (b_flange - b) * min(beta_1 * c, h_flange))
              - formula: alpha_1 * fc * b * beta_1 * c
  - use: csa-s806-12/block-centroid
  - M_ult: {text: Moment at failure, kind: moment, formula: sum(A_i * f_i * (d_i - y_c))}
  - J: {text: Overall performance factor, clause: 16.8.2.1, formula: M_ult * psi_ult / (M_c * psi_c)}
  - J_min:
      text: Least performance factor
      clause: 16.8.2.1
      range: positive
      cases:
        - {when: given(b_flange) and b_flange > b or given(b_tension) and b_tension > b, text: T-section, formula: "6.0"}
        - {text: rectangular section, formula: "4.0"}
limits:
  - {name: Deformability, require: J >= J_min, clause: 16.8.2.1}
clauses: {eps_cu: 8.8.3, alpha_1: 8.8.3, beta_1: 8.8.3}
