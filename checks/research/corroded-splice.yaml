title: Bond of corroded lap splices (Moodi, Sohrabi and Mousavi)
evidence:
  formulas: published
  clauses: none
  note: >
    Shihata's four printed scores are reproduced, and the authors' own total error to 0.12 points, with their slope
    divided by 100. The other five models are as that paper prints them. The bar stress is derived.
inputs:
  model:
    text: Model
    default: moodi
    choices: [moodi, shihata, bhargava, cabrera, lee, chung, shayanfar-ghalehnovi]
  mass_loss: {text: Mass lost to corrosion, kind: percent, range: share, symbol: C_w}
  c_over_db: {text: Clear cover over bar diameter, kind: number, symbol: x, default: c_c / d_b}
  specimen: {text: Kind of member, choices: [beam, tension], default: beam}
  C_II: {text: Mass loss at which no transverse crack forms, kind: percent, range: factor}
  lap_ratio: {text: Lap length over that which sound bars need to yield, kind: number, symbol: k_lap, default: "1"}
  f_lap: {text: Bar stress needed at the lap, kind: stress, range: non-negative, default: f_y}
# The papers' constants are for a loss in percent; here the loss is a fraction.
steps:
  - branch:
      - when: model == "moodi"
        text: Moodi, Sohrabi and Mousavi
        steps:
          - alpha: {text: Fitted factor for the kind of member, range: non-negative, by: [specimen], table: {beam: 3, tension: 1}}
          - slope:
              text: Fitted slope
              symbol: a
              formula: 0.845 * c_over_db**3 - 7.646 * c_over_db**2 + 23.25 * c_over_db - 27.2
          - R_m: {text: Ratio by the model, formula: "1 + alpha * slope * max(mass_loss - 1.2 %, 0)"}
      - text: An earlier model
        steps:
          - R_m:
              text: Ratio by the model
              cases:
                - {when: model == "shihata", text: Shihata, formula: 1 - 10 * mass_loss}
                - {when: model == "bhargava", text: Bhargava et al., formula: "exp(-11.7 * max(mass_loss - 1.5 %, 0))"}
                - {when: model == "cabrera", text: Cabrera, formula: 1 - 5.6 * mass_loss}
                - {when: model == "lee", text: Lee et al., formula: exp(-5.61 * mass_loss)}
                - {when: model == "chung" and mass_loss > 2 %, text: Chung et al., formula: 0.116 * mass_loss**-0.55}
                - when: model == "shayanfar-ghalehnovi"
                  text: Shayanfar and Ghalehnovi
                  formula: 0.932 + 0.044 * c_over_db - 0.823 * mass_loss / C_II
                - {text: below the model's critical loss, formula: "1"}
  - R: {text: Corroded over sound bond strength, range: share, formula: "min(max(R_m, 0), 1)"}
  - f_se:
      text: Bar stress that the lap develops, in proportion to its bond
      formula: min(R * lap_ratio, 1) * f_y
limits:
  - {name: Bar stress at the corroded lap, require: f_lap <= f_se}
validity:
  - require: model != "moodi" or 1.2 <= c_over_db <= 3.7
    outside: flag
    text: The cover is outside the fitted range, 1.2 to 3.7 bar diameters. Beyond 4.6 the fit shows no loss of bond at all.
  - require: model != "moodi" or specimen != "beam" or 1.5 <= c_over_db <= 2.5
    outside: flag
    text: The cover is outside that of the spliced beams tested, 1.5 to 2.5 bar diameters.
  - require: specimen != "beam" or mass_loss <= 3.31 %
    outside: flag
    text: The mass loss is beyond that of the spliced beams tested, 3.31%.
  - require: specimen != "tension" or mass_loss <= 32 %
    outside: flag
    text: The mass loss is beyond that of the tension specimens tested, 32%.
notes:
  - Only the loss of bond is counted. Allow for the lost bar area separately.
figures:
  - {title: "Advisory: bond of the corroded lap by each model", vary: model, x: R}
