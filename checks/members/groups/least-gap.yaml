steps:
  - s_clear:
      text: Least clear distance between bars
      range: positive
      cases:
        - when: practice == "aci" and given(a_g)
          formula: {SI: "max(d_b, 25 mm, 4 / 3 * a_g)", US: "max(d_b, 1 in, 4 / 3 * a_g)"}
        - when: practice == "aci"
          formula: {SI: "max(d_b, 25 mm)", US: "max(d_b, 1 in)"}
        - {when: practice == "csa" and given(a_g), formula: "max(1.4 * d_b, 30 mm, 1.4 * a_g)"}
        - {when: practice == "csa", formula: "max(1.4 * d_b, 30 mm)"}
        - {when: given(a_g), formula: "max(1.5 * d_b, 40 mm, 1.5 * a_g)"}
        - formula: max(1.5 * d_b, 40 mm)
