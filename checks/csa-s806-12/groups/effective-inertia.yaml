# Curvature is M / (E_c I_g) up to the cracking moment and M / (E_c I_cr) beyond it, with no tension stiffening.
# I_e is the uniform inertia that gives the same deflection as integrating that curvature.
steps:
  - branch:
      - when: M_a > M_cr and loading != "other" and support in ("simple", "cantilever")
        text: Cracked in service, with curvature integrated along the span
        clause: 8.3.2
        steps:
          - eta: {text: Share of stiffness lost on cracking, formula: "max(1 - I_cr / I_g, 0)"}
          - L_g:
              text: Uncracked length from the support, or from the tip of a cantilever
              kind: span
              cases:
                - when: support == "simple" and loading == "uniform"
                  formula: L / 2 * (1 - sqrt(1 - M_cr / M_a))
                - {when: support == "simple" and loading == "point", formula: L / 2 * M_cr / M_a}
                - {when: support == "simple", formula: a_load * M_cr / M_a}
                - {when: loading == "uniform", formula: L * sqrt(M_cr / M_a)}
                - formula: L * M_cr / M_a
          - k_g:
              text: Share of the elastic deflection that comes from the uncracked length
              cases:
                - when: support == "simple" and loading == "uniform"
                  formula: 192 / 5 * ((L_g / L)**3 / 3 - (L_g / L)**4 / 4)
                - {when: support == "simple" and loading == "point", formula: 8 * (L_g / L)**3}
                - {when: support == "simple", formula: 8 * (L_g / L)**3 / (3 * a_load / L - 4 * (a_load / L)**3)}
                - {when: loading == "uniform", formula: (L_g / L)**4}
                - formula: (L_g / L)**3
          - I_e: {text: Equivalent uniform moment of inertia, range: positive, formula: "min(I_cr / (1 - eta * k_g), I_g)"}
      - when: M_a > M_cr or given(I_e_ends) and I_e_ends < 0.999 * I_g
        text: Cracked in service, with no credit for the uncracked length
        steps:
          - I_e: {text: Equivalent uniform moment of inertia, range: positive, formula: "min(I_cr, I_g)"}
      - text: Uncracked in service
        steps:
          - I_e: {text: Equivalent uniform moment of inertia, range: positive, formula: I_g}
