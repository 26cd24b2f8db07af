title: Tension lap splice
evidence: {formulas: unconfirmed, clauses: unconfirmed}
steps:
  - use: development-length
  - l_st: {text: Lap length required, clause: "9", formula: 1.3 * l_d}
limits:
  - {name: Lap length, require: l_st <= l_lap, clause: "9"}
