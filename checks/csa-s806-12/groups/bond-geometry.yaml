inputs:
  A_b: {default: pi * d_b**2 / 4}
  d_c: {text: Least cover to the centre of the bar, kind: length}
steps:
  - k_1:
      text: Bar location factor
      range: positive
      cases:
        - {when: top_bar, formula: "1.3"}
        - formula: "1.0"
  - d_cs:
      text: Concrete around the bar that resists splitting
      range: positive
      cases:
        - {when: given(d_c) and given(s_bar), formula: "min(d_c, 2 * s_bar / 3, 2.5 * d_b)"}
        - formula: min(C, 2.5 * d_b)
