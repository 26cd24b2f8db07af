# Confinement under axial load alone, to f_cc.
inputs:
  r_c: {default: {SI: 13 mm, US: 0.5 in}}
steps:
  - use: column-axial
  - when: plies > 0
    text: The column is wrapped
    steps:
      - use: design-strength
      - branch:
          - when: given(D)
            steps:
              - D_e: {text: Diameter of the jacket, formula: D}
              - kappa_a: {text: Shape factor for strength, clause: 12.1.1, range: factor, formula: "1"}
              - kappa_b: {text: Shape factor for strain, clause: 12.1.1, formula: "1"}
          - steps:
              - b_s: {text: Short side, formula: "min(b, h)"}
              - h_l: {text: Long side, formula: "max(b, h)"}
              - D_e: {text: Diameter of the equivalent circle, clause: Eq. 12.1.2a, formula: sqrt(b**2 + h**2)}
              - rho_g: {text: Ratio of longitudinal steel, kind: percent, formula: A_st / A_g}
              - A_e_over_A_c:
                  text: Share of the concrete that is confined
                  clause: Eq. 12.1.2d
                  formula: >-
                    (1 - (b_s / h_l * (h_l - 2 * r_c)**2 + h_l / b_s * (b_s - 2 * r_c)**2) / (3 * A_g) - rho_g)
                    / (1 - rho_g)
              - kappa_a:
                  text: Shape factor for strength
                  clause: Eq. 12.1.2b
                  range: factor
                  formula: A_e_over_A_c * (b_s / h_l)**2
              - kappa_b: {text: Shape factor for strain, clause: Eq. 12.1.2c, formula: A_e_over_A_c * sqrt(h_l / b_s)}
      - kappa_eps: {text: Strain efficiency factor, clause: "12.1", range: factor, formula: "0.55"}
      - eps_fe: {text: Effective strain of the jacket, clause: Eq. 12.1i, kind: strain, formula: kappa_eps * eps_fu}
      - f_l: {text: Confining pressure, clause: Eq. 12.1h, kind: concrete_stress, formula: 2 * E_f * plies * t_f * eps_fe / D_e}
  - confined:
      text: The jacket counts as confinement
      clause: 12.1, 12.1.2
      formula:
        SI: plies > 0 and f_l / fc >= 0.08 and fc < 70 MPa and (given(D) or h_l / b_s <= 2 and h_l <= 900 mm)
        US: plies > 0 and f_l / fc >= 0.08 and fc < 10000 psi and (given(D) or h_l / b_s <= 2 and h_l <= 36 in)
  - branch:
      - when: confined
        text: Confined concrete
        steps:
          - psi_f: {text: Reduction factor for confinement, clause: "12.1", range: factor, formula: "0.95"}
          - eps_c_prime: {text: Strain at the peak of unconfined concrete, kind: strain, range: factor, formula: "0.002"}
          - f_cc_max:
              text: Confined strength at rupture of the jacket
              clause: Eq. 12.1g
              kind: concrete_stress
              symbol: f'_cc,max
              formula: fc + psi_f * 3.3 * kappa_a * f_l
          - eps_cc_max:
              text: Axial strain at rupture of the jacket
              clause: Eq. 12.1j
              kind: strain
              formula: eps_c_prime * (1.5 + 12 * kappa_b * f_l / fc * (eps_fe / eps_c_prime)**0.45)
          - E_2: {text: Slope of the confined branch, clause: Eq. 12.1c–f, kind: modulus, formula: (f_cc_max - fc) / eps_cc_max}
          - eps_ccu: {text: Usable axial strain, clause: Eq. 12.1k, kind: strain, formula: "min(eps_cc_max, 0.01)"}
          - f_cc: {text: Confined strength, clause: Eq. 12.1c–f, kind: concrete_stress, symbol: f'_cc, formula: fc + E_2 * eps_ccu}
      - text: Unconfined concrete
        steps:
          - f_cc: {text: Concrete strength with no gain, kind: concrete_stress, symbol: f'_cc, formula: fc}
validity:
  - require: given(D) or plies == 0 or 2 * r_c <= min(b, h)
    text: the corner radius cannot be more than half the short side.
    outside: refuse
    field: r_c
notes:
  - when: plies > 0
    text: The jacket is continuous over the length that needs it, with its fibres around the column.
