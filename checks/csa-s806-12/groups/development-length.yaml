inputs:
  surface: {text: Bar surface, choices: [sand-coated, ribbed, helically-wrapped, grooved, indented]}
steps:
  - use: stress-to-develop
  - use: bond-geometry
  - use: density-factor
  - k_3:
      text: Bar size factor
      clause: "9.3"
      range: positive
      cases:
        - {when: A_b <= 300 mm^2, formula: "0.8"}
        - formula: "1.0"
  - k_4: {text: Fibre factor, clause: "9.3", range: positive, by: fiber, table: {glass: 1.0, carbon: 1.0, aramid: 1.25}}
  - k_5:
      text: Bar surface factor
      clause: "9.3"
      range: positive
      cases:
        - {when: not given(surface), text: "the highest, as no surface is stated", formula: "1.8"}
        - {when: surface == "sand-coated", formula: "1.0"}
        - {when: 'surface in ("ribbed", "helically-wrapped")', formula: "1.05"}
        - {text: indented or grooved, formula: "1.8"}
  - use: bond-concrete
  - l_d:
      clause: 9.3.2
      empirical: max(1.15 * k_1 * k_2 * k_3 * k_4 * k_5 * f_fr * A_b / (min(d_cs, 2.5 * d_b) * sqrt(fc_b)), 300)
