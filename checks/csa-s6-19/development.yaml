extends: csa-s806-12/development
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    k_4 was seen in a maker's data. The rule at a simple support is derived from the rate at which bar force builds up.
clauses: {Development length: 16.8.4.1}
