title: Flexure with no bars in tension
evidence: {formulas: derived, clauses: none}
steps:
  - M_r: {text: Strength of a face that has no bars, kind: moment, formula: 0 kN * 1 m}
limits:
  - {name: Flexural strength, require: M_u <= M_r}
