title: Deflection
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The method was seen in papers by Razaqpur and Isgor and by Mota, and each closed form agrees with numerical
    integration. The time factors up to a year have two readings, and the higher is the default.
inputs:
  S_12: {text: Time factor at twelve months, kind: number, default: "1.5"}
  S_6: {text: Time factor at six months, kind: number, default: "1.3"}
  S_3: {text: Time factor at three months, kind: number, default: "1.1"}
steps:
  - use: fibres
  - use: concrete-modulus
  - use: cracked-inertia
  - use: cracking-moment
  - use: effective-inertia
  - use: elastic-deflection
  # Between the tabulated ages the later one is taken.
  - lambda_delta:
      text: Long-term multiplier
      symbol: S
      clause: 8.3.2
      cases:
        - {when: months > 12, formula: "2.0"}
        - {when: months > 6, formula: S_12}
        - {when: months > 3, formula: S_6}
        - formula: S_3
  - use: deflection-limits
