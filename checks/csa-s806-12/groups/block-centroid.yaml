steps:
  - a: {text: Depth of the stress block, formula: beta_1 * c}
  - y_c:
      text: Depth of the concrete force
      cases:
        - when: given(b_flange) and a > h_flange
          text: the block reaches the web
          formula: (b * a**2 + (b_flange - b) * h_flange**2) / (2 * (b * a + (b_flange - b) * h_flange))
        - formula: a / 2
