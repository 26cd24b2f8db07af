# Concrete and steel stirrups, by ACI 318-14.
steps:
  - branch:
      - when: given(D)
        text: Circular section
        steps:
          - b_w: {text: Width for shear, formula: D}
          - d_v: {text: Depth for shear, formula: 0.8 * D}
      - steps:
          - b_w: {text: Width for shear, formula: b}
          - d_v: {text: Depth for shear, formula: d}
  - branch:
      - when: given(N_u) and N_u != 0
        text: With an axial force
        steps:
          - f_N:
              text: Axial stress on the gross section
              kind: concrete_stress
              cases:
                - {when: given(D), formula: N_u / (pi * D**2 / 4)}
                - {formula: N_u / (b * h)}
          - k_N:
              text: Effect of the axial force
              cases:
                - {when: N_u > 0, text: compression, formula: {SI: 1 + f_N / (14 MPa), US: 1 + f_N / (2000 psi)}}
                - {text: tension, formula: {SI: "max(1 + f_N / (3.5 MPa), 0)", US: "max(1 + f_N / (500 psi), 0)"}}
          - V_c:
              empirical:
                SI: 0.17 * k_N * lambda_c * min(sqrt(fc), 8.3) * b_w * d_v
                US: 2 * k_N * lambda_c * min(sqrt(fc), 100) * b_w * d_v
      - steps:
          - V_c:
              empirical:
                SI: 0.17 * lambda_c * min(sqrt(fc), 8.3) * b_w * d_v
                US: 2 * lambda_c * min(sqrt(fc), 100) * b_w * d_v
  - V_s_max:
      text: Most that stirrups and FRP may carry together
      clause: 11.4.3
      kind: force
      empirical: {SI: 0.66 * sqrt(fc) * b_w * d_v, US: 8 * sqrt(fc) * b_w * d_v}
  - branch:
      - when: A_v > 0
        text: With stirrups
        steps:
          - f_v: {text: Usable stress in the stirrups, formula: {SI: "min(f_yt, 420 MPa)", US: "min(f_yt, 60 ksi)"}}
          - s_max: {text: Largest spacing at which stirrups count, formula: {SI: "min(d_v / 2, 600 mm)", US: "min(d_v / 2, 24 in)"}}
          - V_s:
              text: Stirrup contribution
              range: non-negative
              cases:
                - {when: s > s_max, text: too far apart to count, formula: 0 kN}
                - {when: s > s_max / 2, formula: "min(A_v * f_v * d_v / s, V_s_max / 2)"}
                - {formula: "min(A_v * f_v * d_v / s, V_s_max)"}
          - when: scheme == "none"
            text: The stirrups act alone
            steps:
              - A_v_min:
                  text: Minimum stirrup area
                  kind: area
                  empirical:
                    SI: max(0.062 * sqrt(fc), 0.35) * b_w * s / f_v
                    US: max(0.75 * sqrt(fc), 50) * b_w * s / f_v
      - text: No stirrups
        steps:
          - V_s: {text: Stirrup contribution, range: non-negative, formula: 0 kN}
  - phi: {text: Strength reduction factor for shear, formula: "0.75"}
  - V_n_existing: {text: Nominal shear strength of the existing section, formula: V_c + V_s}
  - phi_V_n_existing: {text: Design shear strength of the existing section, formula: phi * V_n_existing}
