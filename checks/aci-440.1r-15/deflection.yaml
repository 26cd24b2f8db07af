title: Deflection
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: M_cr and I_e were seen in the RWTH Aachen library. The long-term multiplier is unconfirmed.
steps:
  - use: concrete-modulus
  - use: cracked-inertia
  - use: gross-section
  - f_r:
      empirical: {SI: 0.62 * lambda_c * sqrt(fc), US: 7.5 * lambda_c * sqrt(fc)}
  - M_cr: {text: Cracking moment, clause: Eq. 7.3.2.2d, range: non-negative, formula: f_r * I_g / y_t}
  - use: effective-inertia
  - use: elastic-deflection
  # Between the tabulated ages the later one is taken.
  - xi:
      text: Time factor
      clause: 7.3.2.3
      cases:
        - {when: months > 12, formula: "2.0"}
        - {when: months > 6, formula: "1.4"}
        - {when: months > 3, formula: "1.2"}
        - {formula: "1.0"}
  - lambda_delta: {text: Long-term multiplier, symbol: lambda_Delta, clause: 7.3.2.3, formula: 0.6 * xi}
  - use: deflection-limits
