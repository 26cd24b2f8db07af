title: Effective inertia by 18 models (Mousavi, Esfahani and Rakhshanimehr)
evidence:
  formulas: secondary
  clauses: none
  note: >
    All 18 as Mousavi, Esfahani and Rakhshanimehr print them. Their 400 test points are not printed, so each bias is
    quoted, not reproduced. The load-pattern forms of Bischoff-Gross and CSA S806-02 are derived.
inputs:
  model:
    text: Model
    default: model-iii
    choices: [branson, aci-440.1r-03, aci-440.1r-06, yost, benmokrane, faza-gangarao, toutanji-saafi, alsayed-a,
      alsayed-b, rafi-nadjai, bischoff, bischoff-gross, isis, hall-ghali, csa-s806-02, model-i, model-ii, model-iii]
  K: {text: Deflection coefficient from analysis, kind: number, range: non-negative}
  restraint: {text: Share of the cracking moment left by shrinkage restraint, kind: number, range: factor, symbol: k_cr, default: "1"}
  beta_bond: {text: "Bond factor (1 ribbed, 0.5 smooth)", kind: number, range: factor, symbol: beta_1, default: "1"}
  beta_load: {text: "Loading factor (0.8 first loading, 0.5 cyclic)", kind: number, range: factor, symbol: beta_2, default: "0.8"}
steps:
  - use: elastic-beam
  - M_cr:
      text: Cracking moment
      range: non-negative
      cases:
        - {when: given(restraint), formula: restraint * f_r * I_g / y_t}
        - {formula: f_r * I_g / y_t}
  - rho_fb:
      text: Balanced ratio by ACI, with no environmental reduction
      range: factor
      formula: >
        0.85 * min(max(0.85 - 0.05 * (fc - 28 MPa) / (7 MPa), 0.65), 0.85) * (fc / f_fu_star)
        * (0.003 * E_f / (0.003 * E_f + f_fu_star))
  - rho_over_rho_b: {text: Reinforcement ratio over the balanced ratio, symbol: rho_rel, range: positive, formula: rho_f / rho_fb}
  - branch:
      - when: M_a > M_cr
        text: The section is cracked
        steps:
          - r: {text: Cracking moment over the applied moment, formula: M_cr / M_a}
          - use: inertia-models
          - I_e:
              text: Effective moment of inertia
              range: positive
              cases: [{when: I_m > 0, formula: "min(I_m, I_g)"}]
              otherwise: the model gives no positive inertia for this section; choose another model
      - text: The section is uncracked
        steps:
          - I_e: {text: Effective moment of inertia, range: positive, formula: I_g}
  - when: given(L)
    text: The span is given
    steps:
      - delta_i:
          text: Immediate deflection
          symbol: Delta_i
          cases:
            - {when: given(a_load), formula: M_a * (3 * L**2 - 4 * a_load**2) / (24 * E_c * I_e)}
            - {when: given(K), formula: K * M_a * L**2 / (E_c * I_e)}
            - {when: loading == "uniform" and support == "simple", formula: 5 * M_a * L**2 / (48 * E_c * I_e)}
            - {when: loading == "point" and support == "simple", formula: M_a * L**2 / (12 * E_c * I_e)}
            - {when: loading == "point" and support == "cantilever", formula: M_a * L**2 / (3 * E_c * I_e)}
            - {when: loading == "uniform" and support == "cantilever", formula: M_a * L**2 / (4 * E_c * I_e)}
          otherwise: give K, the elastic deflection times E I / (M_a L²), for this span and load
  - bias:
      text: Reported mean of calculated over measured deflection
      symbol: mu
      by: [model]
      table:
        {branson: 0.569, aci-440.1r-03: 0.673, aci-440.1r-06: 0.794, yost: 0.999, benmokrane: 1.166,
         faza-gangarao: 0.980, toutanji-saafi: 0.661, alsayed-a: 0.821, alsayed-b: 0.951, rafi-nadjai: 0.783,
         bischoff: 0.861, bischoff-gross: 0.741, isis: 1.030, hall-ghali: 0.928, csa-s806-02: 1.067,
         model-i: 1.029, model-ii: 1.122, model-iii: 1.009}
  - bias_sd:
      text: Its reported standard deviation
      symbol: sigma
      by: [model]
      table:
        {branson: 0.276, aci-440.1r-03: 0.266, aci-440.1r-06: 0.244, yost: 0.290, benmokrane: 0.344,
         faza-gangarao: 0.308, toutanji-saafi: 0.294, alsayed-a: 0.313, alsayed-b: 0.336, rafi-nadjai: 0.236,
         bischoff: 0.252, bischoff-gross: 0.239, isis: 0.310, hall-ghali: 0.252, csa-s806-02: 0.313,
         model-i: 0.283, model-ii: 0.305, model-iii: 0.290}
validity:
  - {require: 20 MPa <= fc <= 79.7 MPa, outside: flag, text: "The concrete strength is outside the fitted range, 20 to 79.7 MPa."}
  - {require: 586 MPa <= f_fu_star <= 2550 MPa, outside: flag, text: "The bar strength is outside the fitted range, 586 to 2550 MPa."}
  - {require: 26 GPa <= E_f <= 147 GPa, outside: flag, text: "The bar modulus is outside the fitted range, 26 to 147 GPa."}
  - require: 0.51 <= rho_over_rho_b <= 7.75
    outside: flag
    text: The reinforcement ratio is outside the fitted range, 0.51 to 7.75 times the balanced ratio.
  - require: 0.10 <= r <= 0.97
    outside: flag
    text: The cracking moment is outside the fitted range, 0.10 to 0.97 times the applied moment.
  - require: m > 0
    outside: flag
    text: The fitted exponent is not positive here, so the model no longer softens as the load rises. Do not rely on it.
  - require: support == "simple" and not given(b_flange) and not given(b_tension)
    outside: flag
    text: The models were scored on simple spans of rectangular section. This section's inertia is used for the whole span.
notes:
  - The bias is from 400 points of 64 beams in four-point bending. Below 1, the model underestimates deflection.
  - when: model == "faza-gangarao"
    text: Faza and GangaRao derived their model for loads at the third points.
figures:
  - title: "Advisory: deflection by each model"
    vary: model
    x: delta_i
    marks: [delta_code]
    beside: [bias, bias_sd]
    caption: In brackets, the reported mean and standard deviation of calculated over measured deflection.
