title: Bar stress in service
evidence: {formulas: unconfirmed, clauses: unconfirmed}
steps:
  - use: concrete-modulus
  - use: service-stress
  - use: bar-strength
  - f_fs_max:
      text: Stress limit in service
      clause: 7.1.2.2
      range: positive
      by: fiber
      table: {glass: 0.25 * f_fu, aramid: 0.35 * f_fu, carbon: 0.65 * f_fu}
limits:
  - {name: Service stress, require: f_fs <= f_fs_max, clause: 7.1.2.2}
