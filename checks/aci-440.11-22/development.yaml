extends: aci-440.1r-15/development
evidence:
  formulas: secondary
  clauses: secondary
  note: >
    The inch-pound form was seen in one open program. It applies the top-bar factor to the whole length, which is shorter
    than the 2015 guide gives; confirm that before relying on it. The rule at a support is taken from the guide.
change:
  f_fe: null
clauses: {Development length: 25.4.2.1}
