title: Crack control
evidence: {formulas: unconfirmed, clauses: unconfirmed}
inputs:
  s: {text: Centre spacing of the tension bars}
  k_b: {text: Bond coefficient, kind: number, default: "1.2"}
steps:
  - use: fibres
  - use: concrete-modulus
  - use: service-stress
  - eps_fs: {text: Bar strain under service load, kind: strain, formula: f_fs / E_f}
  - h_c:
      text: Depth to the tension face, with clear cover taken up to 50 mm
      clause: 8.3.1.1
      cases:
        - {when: given(c_c) and c_c > 50 mm, formula: h - (c_c - 50 mm)}
        - formula: h
  - d_c:
      text: Cover to the centre of the outer bars
      range: positive
      cases:
        - {when: given(d_i), formula: h_c - max(d_i)}
        - formula: h_c - d
  - A:
      text: Concrete in tension around each bar
      clause: 8.3.1.1
      range: positive
      cases:
        - {when: given(s) and (slab or not given(bars)), formula: 2 * (h_c - d) * s}
        - {when: given(b_tension), formula: 2 * (h_c - d) * b_tension / bars}
        - formula: 2 * (h_c - d) * b / bars
  - z: {text: Crack control parameter, clause: 8.3.1.1, kind: stiffness, formula: k_b * (E_s / E_f) * f_fs * cbrt(d_c * A)}
  - z_max:
      text: Allowed value of z
      clause: 8.3.1.1
      kind: stiffness
      range: positive
      by: exposure
      table: {interior: 45000 N/mm, exterior: 38000 N/mm, aggressive: 38000 N/mm}
limits:
  - name: Crack control parameter
    clause: 8.3.1.1
    when: eps_fs > 0.0015
    otherwise: The bar strain in service is not above 0.0015.
    require: z <= z_max
validity:
  - require: c_c < h - max(d_i)
    text: the clear cover must be less than the distance from the tension face to the centre of the outer bars.
    outside: refuse
