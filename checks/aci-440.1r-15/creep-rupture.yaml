title: Creep rupture
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The limit for glass was seen in a textbook on the 2006 edition; those for aramid and carbon are unconfirmed.
steps:
  - use: concrete-modulus
  - use: sustained-stress
  - use: stress-limit
limits:
  - {name: Creep rupture, require: f_fs_sus <= f_fs_max, clause: Table 7.4.1}
