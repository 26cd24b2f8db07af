title: CSA S806-02
extends: csa-s806-12
constants: SI
members: [frp-beam, frp-slab, frp-column]
combinations: nbcc-2020
not_covered:
  - Torsion
  - Punching (this edition has no equations for FRP)
  - Prestressed FRP tendons
  - Seismic design
  - Slender columns
  - Deep beams and fire resistance
