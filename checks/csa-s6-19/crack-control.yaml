title: Crack control
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: A cap of 50 mm on the clear cover is doubtful, so it is not taken unless c_c_max is given.
inputs:
  s: {text: Centre spacing of the tension bars}
  k_b: {text: Bond coefficient, kind: number, default: "1.0"}
  surface: {text: Bar surface, choices: [sand-coated, ribbed, helically-wrapped, grooved, indented]}
  c_c_max: {text: Most clear cover to count, kind: length}
steps:
  - use: csa-s806-12/fibres
  - use: concrete-modulus
  - use: service-stress
  - eps_fs: {text: Bar strain under service load, kind: strain, formula: f_fs / E_f}
  - use: crack-geometry
  - k_bw:
      text: Bond coefficient for the crack width
      clause: 16.8.2.3
      range: positive
      cases:
        - {when: not given(k_b) and given(surface) and surface == "sand-coated", formula: "0.8"}
        - formula: k_b
  - w:
      text: Crack width
      clause: 16.8.2.3
      cases:
        - when: given(c_c_max) and c_c > c_c_max
          formula: 2 * eps_fs * beta * k_bw * sqrt((d_c - c_c + c_c_max)**2 + (s / 2)**2)
        - formula: 2 * eps_fs * beta * k_bw * sqrt(d_c**2 + (s / 2)**2)
  - w_max:
      text: Allowed crack width
      clause: 16.8.2.3
      range: positive
      by: exposure
      table: {interior: 0.7 mm, exterior: 0.5 mm, aggressive: 0.5 mm}
limits:
  - name: Crack width
    clause: 16.8.2.3
    when: eps_fs > 0.0015
    otherwise: The bar strain in service is not above 0.0015.
    require: w <= w_max
notes:
  - when: exposure == "exterior"
    text: Exterior exposure is taken as aggressive. Clear of de-icing salt and sea water, w_max may be given as 0.7 mm.
