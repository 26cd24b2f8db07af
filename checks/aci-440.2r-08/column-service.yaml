extends: aci-440.2r-17/column-service
evidence: {formulas: unconfirmed, clauses: unconfirmed, note: The same as the 2017 edition.}
clauses: {Concrete service stress: 12.1.3, Steel service stress: 12.1.3}
