extends: aci-440.2r-17/column-slenderness
evidence: {formulas: unconfirmed, clauses: none, note: "The rules are those of ACI 318, as recalled."}
