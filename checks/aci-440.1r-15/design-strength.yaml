title: Design strengths of a bar
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: Seen in a textbook on the 2006 edition. Of the C_E table, only glass indoors was seen.
steps:
  - use: design-strength
  - eps_fu:
      clause: Eq. 6.2b
      cases:
        - {when: given(eps_fu_star), formula: C_E * eps_fu_star}
        - {formula: f_fu / E_f}
  - f_fb: {text: Design strength of a bend, clause: Eq. 6.2.1, formula: "min((0.05 * r_b / d_b + 0.3) * f_fu, f_fu)"}
inputs:
  r_b: {default: 3 * d_b}
  f_u: {text: Factored stress in the bar, kind: stress, range: non-negative}
limits:
  - {name: Bar stress, require: f_u <= f_fu, clause: "6.2"}
