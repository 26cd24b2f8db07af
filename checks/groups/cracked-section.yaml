# Elastic cracked section. The edition gives E_c first.
steps:
  - use: reinforcement-ratio
  - n_f: {text: Modular ratio, formula: E_f / E_c}
  - branch:
      - when: given(b_flange)
        text: Flanged section
        steps:
          - A_o: {text: Area of the flange overhangs, formula: (b_flange - b) * h_flange}
          - k:
              text: Depth of the cracked neutral axis over d
              range: factor
              cases:
                - when: n_f * A_f * (d - h_flange) <= b_flange * h_flange**2 / 2
                  text: axis in the flange
                  formula: (sqrt((n_f * A_f)**2 + 2 * b_flange * d * n_f * A_f) - n_f * A_f) / (b_flange * d)
                - text: axis in the web
                  formula: >
                    (sqrt((A_o + n_f * A_f)**2 + b * (A_o * h_flange + 2 * n_f * A_f * d)) - A_o - n_f * A_f) / (b * d)
      - steps:
          - k:
              text: Depth of the cracked neutral axis over d
              range: factor
              formula: sqrt(2 * rho_f * n_f + (rho_f * n_f)**2) - rho_f * n_f
