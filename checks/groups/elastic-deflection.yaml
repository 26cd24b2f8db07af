# Deflection from one effective inertia I_e, which the edition finds at the full service moment.
steps:
  - K:
      text: Deflection coefficient
      range: non-negative
      by: [loading, support]
      table:
        uniform: {simple: 5 / 48, cantilever: 1 / 4}
      otherwise: give K, the elastic deflection times E I / (M_a L²), for this span and load
  - delta_i:
      text: Immediate deflection under service load
      symbol: Delta_i
      cases:
        - when: given(I_e_ends)
          text: with the cracked ends, and never stiffer than midspan
          formula: K * M_a * L**2 / (E_c * min(I_e, 0.7 * I_e + 0.3 * I_e_ends))
        - formula: K * M_a * L**2 / (E_c * I_e)
