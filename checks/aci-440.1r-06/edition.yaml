title: ACI 440.1R-06
extends: aci-440.1r-15
members: [frp-beam, frp-slab, frp-punching]
combinations: aci-318
not_covered:
  - Torsion
  - Columns (the guide gives no design method)
  - Prestressed FRP tendons
  - Seismic design
  - Deep beams and fire resistance
clauses:
  C_E: Table 7-1
  f_fu: "7.2"
  f_fuv: "7.2"
  f_fb: Eq. 7-3
  rho_f: Eq. 8-2
  rho_fb: [null, Eq. 8-3]
  f_f: [null, Eq. 8-4c]
  a: [null, null, Eq. 8-4b]
  c_b: [null, Eq. 8-6c]
  M_n: [null, Eq. 8-4a, Eq. 8-6b]
  k: [null, Eq. 8-12]
  I_cr: Eq. 8-11
  f_fs: Eq. 8-15
  f_fs_sus: Eq. 8-15
  f_fs_max: Table 8-3
  l_d: Eq. 11-6
