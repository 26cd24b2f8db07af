extends: aci-440.1r-15/deflection
evidence: {formulas: unconfirmed, clauses: unconfirmed}
clauses: {xi: 24.2.4, lambda_delta: 24.2.4}
