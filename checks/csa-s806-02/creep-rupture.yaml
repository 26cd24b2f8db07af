extends: csa-s806-12/creep-rupture
evidence: {formulas: unconfirmed, clauses: unconfirmed}
change:
  eps_fs_sus: null
  Creep rupture: {require: f_fs_sus <= f_fs_max, clause: "7"}
steps:
  - use: bar-strength
  - when: fiber in ("glass", "basalt")
    steps:
      - f_fs_max: {text: Stress limit under sustained load, clause: "7", range: positive, formula: 0.30 * f_fu}
