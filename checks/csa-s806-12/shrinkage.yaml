title: Shrinkage and temperature bars
evidence: {formulas: unconfirmed, clauses: unconfirmed}
steps:
  - use: slab-minimum
limits:
  - {name: Shrinkage bar area, require: A_ts >= A_ts_min, clause: 8.4.2.3}
  - {name: Shrinkage bar spacing, require: s_ts <= s_ts_max, clause: 8.4.2.3}
