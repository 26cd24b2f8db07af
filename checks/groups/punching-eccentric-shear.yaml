# The share of an unbalanced moment that passes by shear varies linearly about the centroid of the critical section.
inputs:
  hogging: {text: "At an edge, the moment hogs at the inner face in every combination", kind: flag, default: no}
steps:
  - eccentric:
      text: A moment acts, at a column that the eccentric shear model covers
      formula: M_sc > 0 and (position == "interior" or position == "edge" and not given(D))
  - when: eccentric
    text: Shear from the unbalanced moment
    steps:
      - branch:
          - when: given(D)
            steps:
              - gamma_v: {text: Share of the moment that passes by shear, range: factor, formula: "0.4"}
              - c_v: {text: Distance from the centroid to the face that the moment loads, formula: (D + d) / 2}
              - J_c: {text: Polar property of the critical section, kind: inertia, formula: pi * d * c_v**3 + d**3 * c_v / 3}
          - steps:
              - b_1:
                  text: Side of the critical section in the direction of the moment
                  cases:
                    - {when: position == "interior", formula: c_1 + d}
                    - {formula: c_1 + d / 2}
              - b_2: {text: Its other side, formula: c_2 + d}
              - gamma_v: {text: Share of the moment that passes by shear, range: factor, formula: 1 - 1 / (1 + 2 / 3 * sqrt(b_1 / b_2))}
              - branch:
                  - when: position == "interior"
                    text: Four sides
                    steps:
                      - c_v: {text: Distance from the centroid to the face that the moment loads, formula: b_1 / 2}
                      - J_c:
                          text: Polar property of the critical section
                          kind: inertia
                          formula: (d * b_1**3 + b_1 * d**3) / 6 + d * b_2 * b_1**2 / 2
                  - text: Three sides
                    steps:
                      - c_in: {text: Distance from the centroid to the inner face, formula: b_1**2 / b_o}
                      - c_v:
                          text: Distance from the centroid to the face that the moment loads
                          cases:
                            - {when: hogging, text: the inner face, formula: c_in}
                            - {text: "the free edge, as the moment may act in either sense", formula: b_1 - c_in}
                      - J_c:
                          text: Polar property of the critical section
                          kind: inertia
                          formula: (d * b_1**3 + b_1 * d**3) / 6 + 2 * b_1 * d * (b_1 / 2 - c_in)**2 + b_2 * d * c_in**2
      - v_m: {text: Shear stress from the moment, kind: concrete_stress, formula: gamma_v * M_sc * c_v / J_c}
limits:
  - name: Unbalanced moment
    when: M_sc > 0 and not eccentric or position != "interior" and not given(M_sc)
    otherwise: The load is concentric, or its moment is checked with the shear.
    require: M_sc >= 0
validity:
  - require: eccentric or M_sc == 0 and (position == "interior" or given(M_sc))
    text: >-
      The moment is not given, or acts at a corner or a round edge column, where its transfer is not covered. Check it
      separately or, where there is none, give it as 0.
    limits: [Unbalanced moment]
notes:
  - when: eccentric
    text: >-
      The unbalanced moment is taken about the centroid of the critical section, and bends the slab in the direction of
      c_1. The share that passes by flexure is not checked.
