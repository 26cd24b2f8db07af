extends: aci-440.1r-15/design-strength
evidence:
  formulas: secondary
  clauses: secondary
  note: Seen in a textbook on this edition. Of the C_E table, only glass indoors was seen.
clauses: {eps_fu: "7.2"}
