extends: csa-s806-12/service-stress
evidence: {formulas: unconfirmed, clauses: unconfirmed}
clauses: {f_fs_max: 16.8.3, Service stress: 16.8.3}
notes:
  - The limit on service stress also guards against creep rupture, for which the code has no separate rule.
