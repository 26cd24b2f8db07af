extends: aci-440.1r-15/lap-splice
evidence: {formulas: unconfirmed, clauses: unconfirmed}
inputs:
  class_a:
    text: Class A lap, with twice the required area and at most half the bars spliced
    kind: flag
    default: no
change:
  l_st:
    clause: 25.5.2
    cases:
      - {when: class_a, text: Class A, formula: l_d}
      - {text: Class B, formula: 1.3 * l_d}
clauses: {Lap length: 25.5.2}
