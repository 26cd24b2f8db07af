title: Punching shear
evidence: {formulas: unconfirmed, clauses: unconfirmed}
steps:
  - use: concrete-modulus
  - use: punching-perimeter
  - n_f: {text: Modular ratio, formula: E_f / E_c}
  - k:
      text: Depth of the cracked neutral axis over d
      clause: Eq. 7.3.2.2b
      range: factor
      formula: sqrt(2 * rho_f * n_f + (rho_f * n_f)**2) - rho_f * n_f
  - V_c:
      clause: Eq. 8.4a
      empirical: {SI: 0.8 * sqrt(fc) * b_o * k * d, US: 10 * sqrt(fc) * b_o * k * d}
  - phi: {text: Strength reduction factor for shear, clause: "8.1", formula: "0.75"}
  - phi_V_n: {formula: phi * V_c}
  - use: punching-moment
limits:
  - {name: Punching strength, require: V_u <= phi_V_n, clause: Eq. 8.4a}
