title: CSA S6-00
constants: SI
members: []
not_covered:
  - Everything but the bond of straight bars
