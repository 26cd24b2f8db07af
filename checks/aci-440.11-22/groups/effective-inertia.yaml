steps:
  - branch:
      - when: M_a > 0.8 * M_cr
        text: The section is cracked in service
        steps:
          - gamma:
              text: Factor for the uncracked length
              cases:
                - when: support == "simple" and loading == "uniform"
                  formula: 1.72 - 0.72 * (0.8 * M_cr / M_a)
                - text: no credit, since the factor is derived for a simple span under uniform load
                  formula: "1"
          - I_e:
              text: Effective moment of inertia
              clause: Table 24.2.3.5
              range: positive
              formula: min(I_cr / (1 - gamma * (0.8 * M_cr / M_a)**2 * (1 - I_cr / I_g)), I_g)
      - text: The section is uncracked in service
        steps:
          - I_e: {text: Effective moment of inertia, range: positive, formula: I_g}
