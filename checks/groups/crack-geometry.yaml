steps:
  - use: cracked-section
  - d_c:
      text: Cover to the centre of the outer bars
      range: positive
      cases:
        - {when: given(d_i), formula: h - max(d_i)}
        - formula: h - d
  - beta:
      text: Strain at the tension face over strain at the bars
      formula: (h - k * d) / (h - d_c - k * d)
