extends: aci-440.2r-17/flexure
evidence:
  formulas: published
  clauses: unconfirmed
  note: Reproduces a worked example in Rasheed's textbook. The concrete's service limit was seen in another program.
clauses:
  eps_db: Eq. 10-2
  eps_fd: Eq. 10-2
  gamma_L: "9.2"
  M_lim: Eq. 9-1
  Strengthening limit: Eq. 9-1
  f_fs_max: Table 10.1
  Creep rupture and fatigue: Table 10.1
  eps_bi: 10.2.3
  eps_fe: Eq. 10-3
  f_fe: Eq. 10-4
  eps_s: Eq. 10-10
  f_s: Eq. 10-11
  c: Eq. 10-12
  M_n: Eq. 10-13
  psi_f: 10.2.10
  phi: Eq. 10-5
  f_ss: Eq. 10-14
  f_fs: Eq. 10-15
  f_ss_max: Eq. 10-6
  Flexural strength: "10.1"
  Steel service stress: Eq. 10-6
  Concrete service stress: Eq. 10-7
