# Below this moment the demand is taken as axial: the ratio P_u/M_u would be numerical noise.
steps:
  - bending:
      text: The moment is more than negligible
      formula: M_u > abs(P_u) * y_g / 5000
