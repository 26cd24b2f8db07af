extends: aci-440.2r-17/shear
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The FRP's contribution was seen in a textbook on this edition. V_c and V_s follow ACI 318, recalled.
validity:
  - require: not given(D)
    text: This edition has no rule for a circular section, so that of the 2017 edition is used.
    outside: flag
clauses:
  gamma_L: "9.2"
  V_lim: Eq. 9-1
  Strengthening limit in shear: Eq. 9-1
  eps_fe: [Eq. 11-6a, Eq. 11-6b]
  kappa_v: Eq. 11-7
  L_e: Eq. 11-8
  k_1: Eq. 11-9
  k_2: Eq. 11-10
  V_f: Eq. 11-3
  psi_f: Table 11.1
  phi_V_n: [null, Eq. 11-2]
  V_s_max: Eq. 11-11
  s_f_max: 11.4.2
  Shear strength: "11.3"
  Total shear reinforcement: Eq. 11-11
  Strip spacing: 11.4.2
  Gap between strips: "11.1"
