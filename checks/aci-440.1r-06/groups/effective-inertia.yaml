steps:
  - use: flexural-strength
  - branch:
      - when: M_a > M_cr
        text: The section is cracked in service
        steps:
          - beta_d: {text: Reduction for tension stiffening, clause: Eq. 8-13b, formula: "min(rho_f / (5 * rho_fb), 1)"}
          - I_e:
              text: Effective moment of inertia
              clause: Eq. 8-13a
              range: positive
              formula: min((M_cr / M_a)**3 * beta_d * I_g + (1 - (M_cr / M_a)**3) * I_cr, I_g)
      - text: The section is uncracked in service
        steps:
          - I_e: {text: Effective moment of inertia, range: positive, formula: I_g}
