extends: aci-440.1r-15/hook
evidence: {formulas: unconfirmed, clauses: unconfirmed}
clauses: {K_hook: Eq. 11-5, l_bhf: Eq. 11-5, Hook embedment: Eq. 11-5}
