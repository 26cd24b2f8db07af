title: ACI 440.1R-15
members: [frp-beam, frp-slab, frp-punching]
combinations: aci-318
not_covered:
  - Torsion
  - Columns (the guide gives no design method)
  - Prestressed FRP tendons
  - Seismic design
  - Deep beams and fire resistance
# For the steps of shared groups.
clauses:
  rho_f: Eq. 7.2.1a
  k: [null, Eq. 7.3.2.2b]
  I_cr: Eq. 7.3.2.2a
  f_fs: Eq. 7.4.1
  f_fs_sus: Eq. 7.4.1
  delta_lt: 7.3.2.3
