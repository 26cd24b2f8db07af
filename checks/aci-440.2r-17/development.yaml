title: Development of bonded FRP
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The length in SI units and the cut-off rule were seen in another program. The stagger of the plies is recalled.
steps:
  - use: laminate-length
  - use: cut-off
  - when: plies > 1
    text: Each ply ends short of the one beneath it
    steps:
      - l_step: {text: Stagger between the ends of the plies, clause: 14.1.2, formula: {SI: 150 mm, US: 6 in}}
      - x_first: {text: Where the first ply would end, clause: 14.1.2, formula: x_end - (plies - 1) * l_step}
      - stagger_fits: {text: There is room to stagger the plies, formula: x_first >= x_min}
