extends: aci-440.1r-15/hook
evidence: {formulas: unconfirmed, clauses: unconfirmed}
clauses: {K_hook: 25.4.3, l_bhf: 25.4.3, Hook embedment: 25.4.3}
