# I_m, the inertia of a cracked beam by the chosen model, before it is held to I_g.
steps:
  - branch:
      - when: model in ("model-i", "model-ii", "model-iii")
        text: Mousavi, Esfahani and Rakhshanimehr
        steps:
          - X_1: {text: Fitted constant, by: [model], table: {model-i: 1.69, model-ii: 0, model-iii: 0.66}}
          - X_2: {text: Fitted constant, by: [model], table: {model-i: -0.51, model-ii: -0.24, model-iii: -0.30}}
          - X_3: {text: Fitted constant, by: [model], table: {model-i: 1.77, model-ii: 5.35, model-iii: 1.94}}
          - X_4: {text: Fitted constant, by: [model], table: {model-i: 6.67, model-ii: 2.28, model-iii: 4.64}}
          - X_5: {text: Fitted constant, by: [model], table: {model-i: 0.17, model-ii: 0.13, model-iii: 0.15}}
          - X_6: {text: Fitted constant, by: [model], table: {model-i: 0.94, model-ii: 0.89, model-iii: 0.89}}
          - m: {text: Exponent, formula: X_1 + X_2 * rho_over_rho_b + X_3 * r + X_4 * E_f / E_s}
          - I_m: {text: Inertia by the model, formula: X_5 * r**m * I_g + X_6 * (1 - r**m) * I_cr}
      - when: model in ("branson", "toutanji-saafi", "alsayed-a")
        text: Branson's form
        steps:
          - m:
              text: Exponent
              by: [model]
              table: {branson: 3, toutanji-saafi: "max(3, 6 - 1000 * rho_f * E_f / E_s)", alsayed-a: 5.5}
          - I_m: {text: Inertia by the model, formula: r**m * I_g + (1 - r**m) * I_cr}
      - when: model in ("aci-440.1r-03", "yost")
        text: Branson's form, reduced for modulus and bond
        steps:
          - alpha_b: {text: Bond factor, by: [model], table: {aci-440.1r-03: 0.5, yost: 0.064 * rho_over_rho_b + 0.13}}
          - beta_d: {text: Reduction factor, formula: alpha_b * (E_f / E_s + 1)}
          - I_m: {text: Inertia by the model, formula: r**3 * beta_d * I_g + (1 - r**3) * I_cr}
      - when: model in ("aci-440.1r-06", "rafi-nadjai")
        text: Branson's form, reduced for the reinforcement ratio
        steps:
          - beta_d: {text: Reduction factor, formula: "min(rho_over_rho_b / 5, 1)"}
          - gamma:
              text: Factor on the cracked flexibility
              by: [model]
              table: {aci-440.1r-06: 1, rafi-nadjai: (0.0017 * rho_over_rho_b + 0.8541) * (1 + E_f / (2 * E_s))}
          - I_m: {text: Inertia by the model, formula: r**3 * beta_d * I_g + (1 - r**3) * I_cr / gamma}
      - when: model == "benmokrane"
        text: Benmokrane et al.
        steps:
          - I_m: {text: Inertia by the model, formula: r**3 * I_g / 7 + 0.84 * (1 - r**3) * I_cr}
      - when: model == "faza-gangarao"
        text: Faza and GangaRao
        steps:
          - I_B: {text: Inertia by Branson, formula: "min(r**3 * I_g + (1 - r**3) * I_cr, I_g)"}
          - I_m: {text: Inertia by the model, formula: 23 * I_cr * I_B / (8 * I_cr + 15 * I_B)}
      - when: model == "alsayed-b"
        text: Alsayed et al., model B
        steps:
          - I_m: {text: Inertia by the model, formula: "max(1.4 - 2 / (15 * r), 1) * I_cr"}
      - when: model == "isis"
        text: ISIS Canada
        steps:
          - I_m: {text: Inertia by the model, formula: I_g * I_cr / (I_cr + (1 - 0.5 * r**2) * (I_g - I_cr))}
      - when: model == "hall-ghali"
        text: Hall and Ghali
        steps:
          - I_m: {text: Inertia by the model, formula: I_g * I_cr / (I_g + beta_bond * beta_load * r**2 * (I_cr - I_g))}
      - when: model == "bischoff"
        text: Bischoff and Scanlon
        steps:
          - I_m: {text: Inertia by the model, formula: I_cr / (1 - r**2 * (1 - I_cr / I_g))}
      - when: model == "bischoff-gross"
        text: Bischoff and Gross
        steps:
          - gamma:
              text: Factor for the uncracked length
              cases:
                - when: given(a_load)
                  formula: (3 * L**2 - 4 * (4 * r - 3) * a_load**2) / (3 * L**2 - 4 * a_load**2)
                - {when: support == "simple" and loading == "uniform", formula: 1.72 - 0.72 * r}
                - {text: no credit for this span and load, formula: "1"}
          - I_m: {text: Inertia by the model, formula: I_cr / (1 - gamma * r**2 * (1 - I_cr / I_g))}
      # The standard gives a deflection. I_m is the uniform inertia that gives the same.
      - text: CSA S806-02, with no tension stiffening
        steps:
          - psi:
              text: Share of the elastic deflection that comes from the uncracked length
              cases:
                - {when: given(a_load), formula: 8 * r**3 * a_load**2 / (3 * L**2 - 4 * a_load**2)}
                - when: support == "simple" and loading == "uniform"
                  formula: (1 - sqrt(1 - r))**3 * (5 + 3 * sqrt(1 - r)) / 5
                - {text: no credit for this span and load, formula: "0"}
          - I_m: {text: Inertia by the model, formula: I_cr / (1 - psi * (1 - I_cr / I_g))}
