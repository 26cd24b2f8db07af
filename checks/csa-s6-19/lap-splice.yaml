extends: csa-s806-12/lap-splice
evidence: {formulas: unconfirmed, clauses: unconfirmed}
clauses: {l_st: 16.8.4, Lap length: 16.8.4}
