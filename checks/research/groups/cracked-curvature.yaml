# delta_c, what cracking, softening and yield add to the uncracked deflection, by virtual work.
# The curvature at a crack is solved at midspan and at first yield. Up to yield, curvature over moment varies linearly
# with moment; beyond, its inverse square root does. Between cracks, the share 1 - (M_cr / M)² of the addition remains.
# In the integrals m is M / M_a, and t is the distance from midspan over half the span.
steps:
  - r: {text: Cracking moment over the applied moment, formula: M_cr / M_a}
  - eps_a:
      text: Concrete strain at a midspan crack
      kind: strain
      solve: alpha_a * fc * b_c * c_a * (d - beta_a * c_a) == M_a
      between: [0, 1.01 * eps_u]
      steps:
        - eta_a: {text: Strain over that at peak stress, formula: eps_a / eps_0}
        - alpha_a:
            text: Mean concrete stress over its strength
            cases: [{when: eta_a <= 1, formula: eta_a - eta_a**2 / 3}, {formula: 1 - 1 / (3 * eta_a)}]
        - beta_a:
            text: Depth of the concrete force over that of the axis
            cases:
              - {when: eta_a <= 1, formula: (4 - eta_a) / (12 - 4 * eta_a)}
              - {formula: (6 * eta_a**2 - 4 * eta_a + 1) / (12 * eta_a**2 - 4 * eta_a)}
        - q: {text: Bar stiffness as a depth of concrete, formula: A_f * E_f * eps_a / (alpha_a * fc * b_c)}
        - c_a:
            text: Depth of the neutral axis
            formula: min((sqrt(q**2 + 4 * q * d) - q) / 2, A_f * f_p / (alpha_a * fc * b_c))
  - kappa_a: {text: Curvature at a midspan crack, formula: eps_a / c_a}
  - kappa_e: {text: The same for linear concrete, formula: M_a / (E_c * I_cr)}
  - branch:
      - when: reinforcement == "steel" and E_f * kappa_a * (d - c_a) > f_p
        text: The bars have yielded
        steps:
          - c_y:
              text: Depth of the neutral axis at first yield
              solve: alpha_y * fc * b_c * c_y == A_f * f_p
              between: [0, d]
              steps:
                - kappa_y: {text: Curvature at first yield, formula: f_p / (E_f * (d - c_y))}
                - eta_y: {text: Strain over that at peak stress, formula: kappa_y * c_y / eps_0}
                - alpha_y:
                    text: Mean concrete stress over its strength
                    cases: [{when: eta_y <= 1, formula: eta_y - eta_y**2 / 3}, {formula: 1 - 1 / (3 * eta_y)}]
          - beta_y:
              text: Depth of the concrete force over that of the axis
              cases:
                - {when: eta_y <= 1, formula: (4 - eta_y) / (12 - 4 * eta_y)}
                - {formula: (6 * eta_y**2 - 4 * eta_y + 1) / (12 * eta_y**2 - 4 * eta_y)}
          - m_y: {text: Yield moment over the applied moment, formula: A_f * f_p * (d - beta_y * c_y) / M_a}
          - kappa_n: {text: Curvature from softening of the concrete, formula: (kappa_y / m_y - kappa_e) / m_y}
          - m_1: {text: Where the elastic cracked length ends, formula: "max(m_y, r)"}
          - g: {text: Growth of curvature after yield, formula: "(1 - sqrt(kappa_y / kappa_a)) / max(1 - m_y, 0.000001)"}
          - delta_y:
              text: From the yielded part of the sloping moment diagram
              symbol: Delta_y
              cases:
                - when: given(a_load)
                  formula: >
                    a_load**2 * integral((1 - (r / m)**2) * (kappa_y / (1 - g * (m - m_y))**2 - kappa_g * m) * m, m, m_1, 1)
                - formula: >
                    L**2 / 4 * integral((1 - (r / (1 - t**2))**2)
                    * (kappa_y / (1 - g * (1 - t**2 - m_y))**2 - kappa_g * (1 - t**2)) * (1 - t), t, 0, sqrt(max(1 - m_1, 0)))
      - text: The bars are elastic
        steps:
          - kappa_n: {text: Curvature from softening of the concrete, formula: kappa_a - kappa_e}
          - m_1: {text: Where the elastic cracked length ends, formula: "1"}
          - delta_y: {text: From yield, symbol: Delta_y, formula: 0 mm}
  - delta_c:
      text: Added by cracking
      symbol: Delta_c
      cases:
        - when: given(a_load)
          formula: >
            a_load**2 * integral((m**2 - r**2) * (kappa_e - kappa_g + kappa_n * m), m, r, m_1)
            + (1 - r**2) * (kappa_a - kappa_g) * (L**2 - 4 * a_load**2) / 8 + delta_y
        - formula: >
            L**2 / 4 * integral((1 - t**2 - r**2 / (1 - t**2)) * (kappa_e - kappa_g + kappa_n * (1 - t**2)) * (1 - t),
            t, sqrt(max(1 - m_1, 0)), sqrt(1 - r)) + delta_y
