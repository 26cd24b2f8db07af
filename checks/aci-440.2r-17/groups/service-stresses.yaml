# Cracked and elastic, with the FRP strained only by the load added after bonding. Compression bars are ignored.
steps:
  - A_t: {text: Transformed area of bars and FRP, formula: (E_s * A_s + E_f * A_f) / E_c}
  - d_t: {text: Depth of its centroid, formula: (E_s * A_s * d + E_f * A_f * d_f) / (E_c * A_t)}
  - branch:
      - when: given(b_flange) and A_t * (d_t - h_flange) > b_flange * h_flange**2 / 2
        text: The elastic axis is in the web
        steps:
          - A_to: {text: Transformed area with the flange overhangs, formula: A_t + (b_flange - b) * h_flange}
          - kd:
              text: Elastic neutral axis in service
              formula: (sqrt(A_to**2 + b * ((b_flange - b) * h_flange**2 + 2 * A_t * d_t)) - A_to) / b
          - y_s:
              text: Depth of the concrete force in service
              formula: >
                kd - 2 * (b_flange * kd**3 - (b_flange - b) * (kd - h_flange)**3)
                / (3 * (b_flange * kd**2 - (b_flange - b) * (kd - h_flange)**2))
      - steps:
          - kd:
              text: Elastic neutral axis in service
              cases:
                - {when: given(b_flange), formula: (sqrt(A_t**2 + 2 * b_flange * A_t * d_t) - A_t) / b_flange}
                - {formula: (sqrt(A_t**2 + 2 * b * A_t * d_t) - A_t) / b}
          - y_s: {text: Depth of the concrete force in service, formula: kd / 3}
  - f_ss:
      text: Service stress in the bars
      clause: Eq. 10.2.10.1
      symbol: f_s,s
      formula: >
        (M_a + eps_bi * A_f * E_f * (d_f - y_s)) * (d - kd) * E_s
        / (A_s * E_s * (d - y_s) * (d - kd) + A_f * E_f * (d_f - y_s) * (d_f - kd))
  - f_fs:
      text: Service stress in the FRP
      clause: Eq. 10.2.10.2
      symbol: f_f,s
      formula: f_ss * (E_f / E_s) * (d_f - kd) / (d - kd) - eps_bi * E_f
  - f_cs: {text: Service stress in the concrete, kind: concrete_stress, symbol: "f_c,s", formula: f_ss * (E_c / E_s) * kd / (d - kd)}
