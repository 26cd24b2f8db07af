extends: csa-s806-12/cover
evidence: {formulas: unconfirmed, clauses: unconfirmed, note: "Both constants are doubtful, so each is an input."}
inputs:
  cover_diameters: {default: "3.5"}
  cover_min: {default: 40 mm}
