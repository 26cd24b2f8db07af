title: Creep rupture
evidence: {formulas: unconfirmed, clauses: unconfirmed}
steps:
  - use: fibres
  - use: concrete-modulus
  - use: sustained-stress
  - eps_fs_sus: {text: Bar strain under sustained load, kind: strain, formula: f_fs_sus / E_f}
limits:
  - name: Creep rupture
    clause: 7.1.2.3
    when: fiber in ("glass", "basalt")
    otherwise: Carbon and aramid bars are held by the limit on service stress alone.
    require: eps_fs_sus <= 0.002
