# Where the ray from the origin through (M_u, P_u) meets the diagram.
steps:
  - use: column-eccentricity
  - when: bending
    text: Strength at the eccentricity of the load
    steps:
      # C has a deeper neutral axis than the balanced point, so a load above C's line is above the balanced line too.
      - branch:
          - when: confined_B and P_u >= M_u * phi_P_n_C / phi_M_n_C
            text: The load is above the line to C
            steps:
              - gain: {text: The wrap counts for this load, clause: "12.2", formula: confined}
          - when: confined
            text: The load may be below the balanced line
            steps:
              - use: column-balanced
              - gain: {text: The wrap counts for this load, clause: "12.2", formula: P_u >= M_u * phi_P_n_bal / phi_M_n_bal}
          - text: Nothing confines the column
            steps:
              - gain: {text: The wrap counts for this load, formula: confined}
      - when: gain
        text: With the wrap
        steps:
          - phi_M_n_w:
              text: Design moment strength with the wrap, at the eccentricity of the load
              clause: "12.2"
              kind: moment
              cases:
                - when: confined_B and P_u >= M_u * phi_P_n_B / phi_M_n_B
                  text: on line A–B
                  formula: phi_P_n_A / (P_u / M_u + (phi_P_n_A - phi_P_n_B) / phi_M_n_B)
                - when: confined_B and P_u >= M_u * phi_P_n_C / phi_M_n_C
                  text: on line B–C
                  formula: >-
                    (phi_P_n_B * phi_M_n_C - phi_P_n_C * phi_M_n_B)
                    / (P_u / M_u * (phi_M_n_C - phi_M_n_B) + phi_P_n_B - phi_P_n_C)
                - when: confined_B
                  text: on the line from C to the balanced point
                  formula: >-
                    (phi_P_n_C * phi_M_n_bal - phi_P_n_bal * phi_M_n_C)
                    / (P_u / M_u * (phi_M_n_bal - phi_M_n_C) + phi_P_n_C - phi_P_n_bal)
                - when: P_u >= M_u * phi_P_n_B0 / phi_M_n_B0
                  text: on line A–B
                  formula: phi_P_n_A / (P_u / M_u + (phi_P_n_A - phi_P_n_B0) / phi_M_n_B0)
                - text: on the line from B to the balanced point
                  formula: >-
                    (phi_P_n_B0 * phi_M_n_bal - phi_P_n_bal * phi_M_n_B0)
                    / (P_u / M_u * (phi_M_n_bal - phi_M_n_B0) + phi_P_n_B0 - phi_P_n_bal)
      - branch:
          - when: gain and phi_M_n_w * P_u / M_u >= phi_P_n_0
            text: That is beyond the reach of the column without its wrap
            steps:
              - phi_M_n: {text: Design moment strength at the eccentricity of the load, formula: phi_M_n_w}
              - phi_P_n: {text: Design axial strength at that eccentricity, formula: phi_M_n * P_u / M_u}
          - text: The column without its wrap may govern
            steps:
              - use: column-existing
              # The guide's straight lines can cut inside the curve of the existing column.
              - phi_M_n:
                  text: Design moment strength at the eccentricity of the load
                  cases:
                    - {when: gain, formula: "max(phi_M_n_w, phi_M_n_0)"}
                    - {formula: phi_M_n_0}
              - phi_P_n:
                  text: Design axial strength at that eccentricity
                  cases:
                    - {when: P_u > 0, formula: phi_M_n * P_u / M_u}
                    - {formula: phi_t * P_n}
