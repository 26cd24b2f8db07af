extends: csa-s806-12/service-stress
evidence: {formulas: unconfirmed, clauses: unconfirmed, note: Taken to be as in the 2012 edition.}
