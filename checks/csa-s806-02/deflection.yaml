extends: csa-s806-12/deflection
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The closed form for two loads was seen in a paper that applies this edition. All five agree with numerical integration.
clauses: {delta_i: "8", lambda_delta: "8"}
