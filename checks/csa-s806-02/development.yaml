extends: csa-s806-12/development
evidence: {formulas: unconfirmed, clauses: unconfirmed, note: "As in the 2012 edition, with a higher cap on concrete strength."}
clauses: {l_d: "9", Development length: "9"}
