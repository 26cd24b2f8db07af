extends: aci-440.2r-17/flexure-prestressed
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled as the same as the 2017 edition.
clauses:
  eps_db: Eq. 10-2
  eps_fd: Eq. 10-2
  gamma_L: "9.2"
  M_lim: Eq. 9-1
  Strengthening limit: Eq. 9-1
  f_fs_max: Table 10.1
  Creep rupture and fatigue: Table 10.1
  eps_bi: "10.3"
  c: "10.3"
  eps_ps: "10.3"
  f_ps: "10.3"
  M_n: "10.3"
  phi: "10.3"
  f_pss_max: "10.3"
  f_cs_max: "10.3"
  Flexural strength: "10.3"
  Strand service stress: "10.3"
  Concrete service stress: "10.3"
