title: Factored bond strength
evidence: {formulas: derived, clauses: none}
inputs:
  u_aci: {text: Bond strength by ACI 440.1R-06, kind: concrete_stress}
  phi_b: {text: Factor on bond strength, kind: number, default: "1"}
steps:
  - u: {text: Bond strength, kind: concrete_stress, formula: phi_b * u_aci}
