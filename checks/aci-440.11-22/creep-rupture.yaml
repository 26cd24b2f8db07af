extends: aci-440.1r-15/creep-rupture
evidence: {formulas: secondary, clauses: secondary, note: C_E and the limit were seen in open programs.}
clauses: {Creep rupture: 24.6.2}
