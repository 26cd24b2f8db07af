extends: aci-440.1r-15/lap-splice
evidence: {formulas: secondary, clauses: secondary, note: Seen in a textbook on this edition.}
clauses: {l_st: "11.4", Lap length: "11.4"}
