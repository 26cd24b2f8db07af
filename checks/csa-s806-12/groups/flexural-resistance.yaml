# The factors act on each material, so they enter equilibrium. Where the bars rupture first, the crushing solution
# overstresses them. The axis is then taken at its balanced depth, which is below the true one: that understates the
# lever arm and the inner layers' strain, and meets the crushing solution at balance.
steps:
  - use: section-rules
  - use: fibres
  - use: concrete-factor
  - use: bar-factor
  - use: stress-block
  - use: bar-strength
  # From the strength, not from a data sheet's strain: otherwise M_r jumps at balance.
  - eps_fu: {formula: f_fu / E_f}
  - branch:
      - when: given(b_flange) or given(d_i)
        text: Strain compatibility, with each layer at its own strain
        clause: 8.4.1
        steps:
          - d_t: {text: Depth of the outer layer, formula: max(d_i)}
          - c_u:
              text: Depth of the neutral axis if the concrete crushes
              solve: C_c == T_f
              between: [0, d_t]
              steps:
                - C_c:
                    text: Factored concrete force
                    formula: alpha_1 * phi_c * fc * (b * beta_1 * c_u + (b_flange - b) * min(beta_1 * c_u, h_flange))
                - T_f: {text: Factored bar force, formula: "phi_f * E_f * eps_cu * sum(A_i * max(d_i - c_u, 0)) / c_u"}
          - c_b: {text: Balanced depth of the neutral axis, clause: 8.4.1.4, formula: d_t * eps_cu / (eps_cu + eps_fu)}
      - steps:
          - omega:
              text: Bar force at the crushing strain over the force of a block with its axis at d
              formula: phi_f * A_f * E_f * eps_cu / (alpha_1 * phi_c * fc * beta_1 * b * d)
          - c_u:
              text: Depth of the neutral axis if the concrete crushes
              clause: 8.4.1
              formula: d * (sqrt(omega**2 / 4 + omega) - omega / 2)
          - c_b: {text: Balanced depth of the neutral axis, clause: 8.4.1.4, formula: d * eps_cu / (eps_cu + eps_fu)}
  - branch:
      - when: c_u >= c_b
        text: The concrete crushes before the bars rupture
        steps:
          - c: {text: Depth of the neutral axis, formula: c_u}
          - f_f:
              text: Bar stress at failure
              cases:
                - {when: given(d_i), text: outer layer, formula: E_f * eps_cu * (d_t - c) / c}
                - formula: E_f * eps_cu * (d - c) / c
      - text: The bars rupture before the concrete crushes
        steps:
          - c: {text: "Depth of the neutral axis, taken on the safe side", formula: c_b}
          - f_f: {text: Bar stress at failure, formula: f_fu}
  - use: block-centroid
  - when: given(d_i)
    steps:
      - f_i: {text: Stress in each layer, symbol: f_f, formula: "f_f * max(d_i - c, 0) / (d_t - c)"}
  - M_r:
      clause: 8.4.1
      cases:
        - {when: given(d_i), formula: phi_f * sum(A_i * f_i * (d_i - y_c))}
        - formula: phi_f * A_f * f_f * (d - y_c)
notes:
  - Bars in compression add no strength, and moments are not redistributed.
