# Deflection from one effective inertia I_e, which the edition finds at the full service moment.
inputs:
  a_load: {text: Distance from each support to the nearer of two equal loads, kind: span, symbol: a}
steps:
  - K:
      text: Deflection coefficient
      range: non-negative
      by: [loading, support]
      table:
        uniform: {simple: 5 / 48, cantilever: 1 / 4}
        point: {simple: 1 / 12, cantilever: 1 / 3}
        two-point: {simple: (3 - 4 * (a_load / L)**2) / 24}
      otherwise: give K, the elastic deflection times E I / (M_a L²), for this span and load
  - delta_i:
      text: Immediate deflection under service load
      symbol: Delta_i
      cases:
        - when: given(I_e_ends)
          text: with the cracked ends, and never stiffer than midspan
          formula: K * M_a * L**2 / (E_c * min(I_e, 0.7 * I_e + 0.3 * I_e_ends))
        - formula: K * M_a * L**2 / (E_c * I_e)
validity:
  - require: a_load <= L / 2
    text: each of the two loads lies between its support and midspan, so a_load cannot exceed half the span.
    outside: refuse
  - require: loading != "two-point" or support == "simple"
    text: two equal loads are covered on a simple span. Set loading to other and give K.
    outside: refuse
notes:
  - {when: loading == "point", text: "The load is at midspan, or at the tip of a cantilever."}
