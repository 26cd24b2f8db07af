# For a neutral axis at depth c, which is negative when the whole section is in tension.
steps:
  - branch:
      - when: c >= c_b
        text: The concrete crushes
        steps:
          - eps_ft: {text: Tensile strain of the farthest row, kind: strain, formula: "eps_cu * max(d - c, 0) / c"}
          - a: {text: Depth of the stress block, formula: "min(beta_1 * c, 2 * y_g)"}
          - f_i: {text: Tensile stress in each row, symbol: f_f, kind: stress, formula: "E_f * eps_cu * max(d_i - c, 0) / c"}
      - text: The farthest row ruptures
        steps:
          - eps_ft: {text: Tensile strain of the farthest row, kind: strain, formula: eps_fu}
          - a:
              text: Depth of the stress block, which ends at the same strain as at crushing
              formula: max(c - (1 - beta_1) * eps_cu * (d - c) / eps_fu, 0)
          - f_i: {text: Tensile stress in each row, symbol: f_f, kind: stress, formula: "f_fu * max(d_i - c, 0) / (d - c)"}
