extends: aci-440.1r-15/design-strength
evidence: {formulas: secondary, clauses: unconfirmed, note: C_E and its clause were seen in open programs.}
change:
  f_fb: {clause: 20.2.2.4, formula: C_E * f_fb_star}
