extends: aci-440.2r-17/interaction
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The formulas are those of the 2017 edition; a paper on least-cost wrapped columns gives the same for this one.
clauses:
  eps_fe: Eq. 12-5
  f_l: Eq. 12-4
  D_e: [null, Eq. 12-8]
  A_e_over_A_c: Eq. 12-11
  kappa_a: [12.1.1, Eq. 12-9]
  kappa_b: [12.1.1, Eq. 12-10]
  confined: 12.1, 12.1.2
  f_cc_max: Eq. 12-3
  eps_cc_max: Eq. 12-6
  eps_ccu: Eq. 12-7
  E_2: Eq. 12-2
  phi_P_n_0: Eq. 12-1a, b
  Axial strength: "12.1"
  phi_P_n_A: Eq. 12-1a, b
  eps_fe_B: Eq. 12-12
  f_l_B: Eq. 12-4
  f_cc_max_B: Eq. 12-3
  eps_cc_max_B: Eq. 12-6
  eps_ccu_B: Eq. 12-7
  Axial load and bending: "12.2"
