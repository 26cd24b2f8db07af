steps:
  - s_clear:
      text: Least clear distance between bars
      range: positive
      cases:
        - when: rules == "ACI" and given(a_g)
          formula: {SI: "max(d_b, 25 mm, 4 / 3 * a_g)", US: "max(d_b, 1 in, 4 / 3 * a_g)"}
        - when: rules == "ACI"
          formula: {SI: "max(d_b, 25 mm)", US: "max(d_b, 1 in)"}
        - {when: rules == "CSA" and given(a_g), formula: "max(1.4 * d_b, 30 mm, 1.4 * a_g)"}
        - {when: rules == "CSA", formula: "max(1.4 * d_b, 30 mm)"}
        - {when: given(a_g), formula: "max(1.5 * d_b, 40 mm, 1.5 * a_g)"}
        - formula: max(1.5 * d_b, 40 mm)
