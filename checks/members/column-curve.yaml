title: Stress in confined concrete
evidence: {formulas: secondary, clauses: none}
inputs:
  eps_c: {text: Axial strain, kind: strain, range: non-negative}
  E_2: {text: Slope of the confined branch, kind: modulus, range: non-negative}
steps:
  - use: aci-440.2r-17/column-modulus
  - eps_t: {text: Transition strain, kind: strain, symbol: eps'_t, formula: 2 * fc / (E_c - E_2)}
  - f_c: {text: Axial stress, kind: concrete_stress, formula: "fc * (1 - max(1 - eps_c / eps_t, 0)**2) + E_2 * eps_c"}
