title: ACI CODE-440.11-22
extends: aci-440.1r-15
members: [frp-beam, frp-slab, frp-punching, frp-column]
combinations: aci-318
not_covered:
  - Torsion
  - Slender columns
  - Prestressed FRP tendons
  - Seismic design
  - Deep beams and fire resistance
clauses:
  delta_lt: 24.2.4
