title: Tension lap splice
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: Seen in a textbook on the 2006 edition.
steps:
  - use: development-length
  - l_st: {text: Lap length required, clause: "10.4", formula: 1.3 * l_d}
limits:
  - {name: Lap length, require: l_st <= l_lap, clause: "10.4"}
