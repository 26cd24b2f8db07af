# Below this moment the demand is taken as axial: the ratio P_f/M_f would be numerical noise.
inputs:
  P_f: {text: "Factored axial load, compression positive", kind: force, range: any}
steps:
  - bending:
      text: The moment is more than negligible
      formula: M_f > abs(P_f) * y_g / 5000
