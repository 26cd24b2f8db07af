# What the existing column needs for strain compatibility by ACI 318.
steps:
  - use: column-bar-area
  - use: column-rows
  - eps_cu: {formula: "0.003"}
  - eps_sy: {text: Yield strain of the steel, kind: strain, formula: f_y / E_s}
  - beta_1:
      formula:
        SI: min(max(0.85 - 0.05 * (fc - 28 MPa) / (7 MPa), 0.65), 0.85)
        US: min(max(0.85 - 0.05 * (fc - 4000 psi) / (1000 psi), 0.65), 0.85)
validity:
  - {require: f_y / E_s < 0.004, text: Steel with a yield strain of 0.004 or more is not covered.}
