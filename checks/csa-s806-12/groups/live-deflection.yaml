# Dead load cracks less of the span than the service load does, so its deflection is not a share of delta_i.
steps:
  - branch:
      - when: M_DL > M_cr and loading != "other" and support in ("simple", "cantilever")
        text: Cracked under dead load alone
        steps:
          - g_D:
              text: Uncracked share of the span under dead load
              cases:
                - {when: support == "simple" and loading == "uniform", formula: (1 - sqrt(1 - M_cr / M_DL)) / 2}
                - {when: loading == "uniform", formula: sqrt(M_cr / M_DL)}
                - formula: L_g / L * M_a / M_DL
          - k_gD:
              text: Share of the elastic deflection that comes from that length
              cases:
                - {when: support == "simple" and loading == "uniform", formula: 192 / 5 * (g_D**3 / 3 - g_D**4 / 4)}
                - {when: loading == "uniform", formula: g_D**4}
                - formula: k_g * (g_D * L / L_g)**3
          - I_eD: {text: Equivalent inertia under dead load, range: positive, formula: "min(I_cr / (1 - eta * k_gD), I_g)"}
      - when: M_DL > M_cr
        text: Cracked under dead load alone, with no credit for the uncracked length
        steps:
          - I_eD: {text: Equivalent inertia under dead load, range: positive, formula: I_e}
      - text: Uncracked under dead load alone
        steps:
          - I_eD: {text: Equivalent inertia under dead load, range: positive, formula: I_g}
  - delta_L:
      text: Immediate deflection under live load
      symbol: Delta_L
      cases:
        - {when: M_a > 0, formula: delta_i * (1 - M_DL / M_a * I_e / I_eD)}
        - formula: 0 mm
