extends: aci-440.2r-17/flexure-nsm
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled as the same as the 2017 edition, but for the concrete's service limit.
clauses:
  eps_fd: 10.1.1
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
