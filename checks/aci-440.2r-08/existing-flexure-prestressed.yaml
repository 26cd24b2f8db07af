extends: aci-440.2r-17/existing-flexure-prestressed
evidence:
  formulas: unconfirmed
  clauses: none
  note: Strain compatibility by ACI 318, with a recalled curve for the strand.
