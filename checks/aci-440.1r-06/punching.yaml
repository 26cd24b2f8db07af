extends: aci-440.1r-15/punching
evidence: {formulas: unconfirmed, clauses: unconfirmed}
clauses: {k: Eq. 8-12, V_c: Eq. 9-8, phi: "9.1", Punching strength: Eq. 9-8}
