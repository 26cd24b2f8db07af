extends: aci-440.2r-17/existing-flexure
evidence:
  formulas: derived
  clauses: none
  note: Strain compatibility by ACI 318.
