# Splits delta_i by load, and holds the parts to the building code's limits. The edition gives lambda_delta first.
steps:
  - delta_sus:
      text: Immediate deflection under sustained load
      symbol: Delta_sus
      cases:
        - {when: M_a > 0, formula: delta_i * M_sus / M_a}
        - {formula: 0 mm}
  - use: live-deflection
  - delta_lt: {text: Added deflection from creep and shrinkage, symbol: Delta_lt, formula: lambda_delta * delta_sus}
  - delta_after:
      text: Deflection after finishes are attached
      symbol: Delta_after
      cases:
        - {when: given(M_DL), formula: delta_lt + delta_L}
        - {formula: delta_lt + delta_i - delta_sus}
limits:
  - {name: Live load deflection, require: delta_L <= L / live_ratio}
  - {name: Long-term deflection, require: delta_after <= L / long_term_ratio}
validity:
  - require: M_sus <= M_a
    text: the sustained moment is part of the service moment M_a, so it cannot be larger.
    outside: refuse
  - require: M_DL <= M_a
    text: the dead load moment is part of the service moment M_a, so it cannot be larger.
    outside: refuse
notes:
  - Deflection limits are those of the building code. Where finishes would be damaged, set the long-term ratio to 480.
figures:
  - title: Load against deflection
    vary: M_a
    between: [0, "1.25 * max(M_a, M_cr)"]
    x: delta_i
    marks: [M_cr]
