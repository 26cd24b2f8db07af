# The guide's points B and C. For a rectangle, f_m and k_m are the polynomials of Appendix D, gathered.
steps:
  - use: column-modulus
  - branch:
      - when: confined_B
        text: With the jacket
        steps:
          - f_cc_max_B:
              text: Confined strength in bending
              clause: Eq. 12.1g
              kind: concrete_stress
              symbol: f'_cc,B
              formula: fc + psi_f * 3.3 * kappa_a * f_l_B
          - eps_cc_max_B:
              text: Strain at that strength
              clause: Eq. 12.1j
              kind: strain
              symbol: eps_cc,B
              formula: eps_c_prime * (1.5 + 12 * kappa_b * f_l_B / fc * (eps_fe_B / eps_c_prime)**0.45)
          - E_2_B: {text: Slope of the confined branch, clause: Eq. 12.1c–f, kind: modulus, formula: (f_cc_max_B - fc) / eps_cc_max_B}
          - eps_ccu_B: {text: Usable strain in bending, clause: Eq. 12.1k, kind: strain, formula: "min(eps_cc_max_B, 0.01)"}
      - text: Unconfined, for comparison only
        steps:
          - E_2_B: {text: Slope of the confined branch, kind: modulus, formula: 0 MPa}
          - eps_ccu_B: {text: Usable strain in bending, kind: strain, formula: eps_cu}
  - eps_t_B: {text: Transition strain, clause: Eq. 12.1c–f, kind: strain, symbol: eps'_t, formula: 2 * fc / (E_c - E_2_B)}
  - c_C: {text: "Neutral axis at C, where the farthest row yields", clause: "12.2", formula: d * eps_ccu_B / (eps_ccu_B + eps_sy)}
  - branch:
      - when: given(D)
        steps:
          - C_B:
              text: "Point B, with c = d: concrete force"
              formula: >-
                integral((fc * (1 - max(1 - eps_ccu_B * y / (eps_t_B * d), 0)**2) + E_2_B * eps_ccu_B * y / d)
                * 2 * sqrt((d - y) * (D - d + y)), y, 0, d)
          - z_B:
              text: Its depth
              formula: >-
                (1 / C_B) * integral((fc * (1 - max(1 - eps_ccu_B * y / (eps_t_B * d), 0)**2) + E_2_B * eps_ccu_B * y / d)
                * 2 * sqrt((d - y) * (D - d + y)) * (d - y), y, 0, d)
          - C_C:
              text: "Point C: concrete force"
              formula: >-
                integral((fc * (1 - max(1 - eps_ccu_B * y / (eps_t_B * c_C), 0)**2) + E_2_B * eps_ccu_B * y / c_C)
                * 2 * sqrt((c_C - y) * (D - c_C + y)), y, 0, c_C)
          - z_C:
              text: Its depth
              formula: >-
                (1 / C_C) * integral((fc * (1 - max(1 - eps_ccu_B * y / (eps_t_B * c_C), 0)**2) + E_2_B * eps_ccu_B * y / c_C)
                * 2 * sqrt((c_C - y) * (D - c_C + y)) * (c_C - y), y, 0, c_C)
      - steps:
          - f_m:
              text: Mean stress over the compressed depth
              clause: Appendix D
              kind: concrete_stress
              cases:
                - {when: eps_t_B <= eps_ccu_B, formula: fc * (1 - eps_t_B / (3 * eps_ccu_B)) + E_2_B * eps_ccu_B / 2}
                - {formula: fc * eps_ccu_B / eps_t_B * (1 - eps_ccu_B / (3 * eps_t_B)) + E_2_B * eps_ccu_B / 2}
          - k_m:
              text: Depth of its resultant as a share of c
              clause: Appendix D
              cases:
                - when: eps_t_B <= eps_ccu_B
                  formula: 1 - (fc * (6 - (eps_t_B / eps_ccu_B)**2) + 4 * E_2_B * eps_ccu_B) / (12 * f_m)
                - formula: 1 - (fc * eps_ccu_B / eps_t_B * (8 - 3 * eps_ccu_B / eps_t_B) + 4 * E_2_B * eps_ccu_B) / (12 * f_m)
          - C_B: {text: "Point B, with c = d: concrete force", formula: f_m * b * d}
          - z_B: {text: Its depth, formula: k_m * d}
          - C_C: {text: "Point C: concrete force", formula: f_m * b * c_C}
          - z_C: {text: Its depth, formula: k_m * c_C}
  - psi_B: {text: Curvature at B, kind: curvature, formula: eps_ccu_B / d}
  - f_B: {text: Stress in each row at B, kind: stress, formula: "min(E_s * psi_B * (d - d_i), f_y)"}
  - phi_P_n_B: {text: Design axial strength at B, clause: "12.2", formula: phi * (C_B + sum(A_i * f_B))}
  - phi_M_n_B:
      text: Design moment strength at B
      clause: "12.2"
      kind: moment
      formula: phi * (C_B * (y_g - z_B) + sum(A_i * f_B * (y_g - d_i)))
  - psi_C: {text: Curvature at C, kind: curvature, formula: eps_ccu_B / c_C}
  - f_C: {text: Stress in each row at C, kind: stress, formula: "min(E_s * psi_C * (c_C - d_i), f_y)"}
  - phi_P_n_C: {text: Design axial strength at C, clause: "12.2", formula: phi * (C_C + sum(A_i * f_C))}
  - phi_M_n_C:
      text: Design moment strength at C
      clause: "12.2"
      kind: moment
      formula: phi * (C_C * (y_g - z_C) + sum(A_i * f_C * (y_g - d_i)))
validity:
  - require: not confined_B or 0 < eps_t_B <= eps_ccu_B
    text: The confined curve does not reach its straight branch, as the guide's formulas assume.
notes:
  - when: confined_B
    text: Points B and C use the guide's curve for confined concrete, and do not deduct the concrete that bars displace.
