# Elastic stresses of a prestressed section: on the gross section until it cracks, then on the cracked one.
steps:
  - branch:
      - when: M_a <= M_cr
        text: Uncracked in service
        steps:
          - kappa_s: {text: Curvature in service, formula: (M_a - P_e * e) / (E_c * I_g)}
          - eps_cs: {text: Strain at the compression face, kind: strain, formula: P_e / (E_c * A_g) + kappa_s * (h - y_t)}
      - text: Cracked in service
        steps:
          - F_p: {text: Strand force at zero concrete strain, formula: A_ps * E_p * eps_pi}
          - F_f: {text: Force that the FRP lacks by being bonded late, formula: A_f * E_f * eps_bi}
          - K_i:
              text: Axial stiffness of strand, FRP and any bars
              kind: force
              formula: "[A_ps * E_p, A_f * E_f, A_s * E_s]"
          - z_i:
              text: Their depths
              cases:
                - {when: given(A_s), formula: "[d_p, d_f, d]"}
                - {formula: "[d_p, d_f, d_p]"}
          - kd:
              text: Elastic neutral axis in service
              solve: C_cs == F_p - F_f + kappa_s * sum(K_i * (z_i - kd))
              between: [0, 2 * h]
              steps:
                - I_c:
                    text: Inertia of the compressed concrete about the axis
                    formula: >
                      (b_flange * kd**3 - (b_flange - b) * max(kd - h_flange, 0)**3 - b * max(kd - h, 0)**3) / 3
                - kappa_s:
                    text: Curvature in service
                    formula: (M_a - F_p * (d_p - kd) + F_f * (d_f - kd)) / (E_c * I_c + sum(K_i * (z_i - kd)**2))
                - C_cs:
                    text: Concrete force in service
                    formula: >
                      E_c * kappa_s
                      * (b_flange * kd**2 - (b_flange - b) * max(kd - h_flange, 0)**2 - b * max(kd - h, 0)**2) / 2
          - eps_cs: {text: Strain at the compression face, kind: strain, formula: kappa_s * kd}
  - f_cs:
      text: Service stress at the compression face
      kind: concrete_stress
      symbol: f_c,s
      formula: E_c * eps_cs
  - f_pss: {text: Service stress in the strand, symbol: "f_ps,s", formula: E_p * (eps_pi + kappa_s * d_p - eps_cs)}
  - f_fs: {text: Service stress in the FRP, symbol: "f_f,s", formula: E_f * (kappa_s * d_f - eps_cs - eps_bi)}
  - when: given(A_s)
    steps:
      - f_ss: {text: Service stress in the bars, symbol: "f_s,s", formula: E_s * (kappa_s * d - eps_cs)}
