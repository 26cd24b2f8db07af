# Nominal moment in either failure mode. Under rupture the guide takes the neutral axis at its balanced depth, which
# understates the lever arm and the inner layers' strain; flanged and layered sections follow the same rule.
steps:
  - use: design-strength
  # From the strength, not from a data sheet's strain: otherwise M_n jumps at the balanced ratio.
  - eps_fu: {formula: f_fu / E_f}
  - eps_cu: {formula: "0.003"}
  - beta_1:
      formula:
        SI: min(max(0.85 - 0.05 * (fc - 28 MPa) / (7 MPa), 0.65), 0.85)
        US: min(max(0.85 - 0.05 * (fc - 4000 psi) / (1000 psi), 0.65), 0.85)
  - use: reinforcement-ratio
  - branch:
      - when: given(b_flange) or given(d_i)
        text: Strain compatibility, with each layer at its own strain
        clause: 7.2.5
        steps:
          - use: layered-strength
      - steps:
          - rho_fb:
              text: Balanced reinforcement ratio
              clause: Eq. 7.2.1b
              formula: 0.85 * beta_1 * (fc / f_fu) * (E_f * eps_cu / (E_f * eps_cu + f_fu))
          - branch:
              - when: rho_f > rho_fb
                text: The concrete crushes before the bars rupture
                steps:
                  - f_f:
                      text: Bar stress at failure
                      clause: Eq. 7.2.2d
                      formula: sqrt((E_f * eps_cu)**2 / 4 + 0.85 * beta_1 * fc * E_f * eps_cu / rho_f) - 0.5 * E_f * eps_cu
                  - a: {text: Depth of the stress block, clause: Eq. 7.2.2b, formula: A_f * f_f / (0.85 * fc * b)}
                  - c: {text: Depth of the neutral axis, formula: a / beta_1}
                  - M_n: {text: Nominal moment, clause: Eq. 7.2.2a, formula: A_f * f_f * (d - a / 2)}
              - text: The bars rupture before the concrete crushes
                steps:
                  - f_f: {text: Bar stress at failure, formula: f_fu}
                  - c_b: {text: Balanced depth of the neutral axis, clause: Eq. 7.2.2h, formula: d * eps_cu / (eps_cu + eps_fu)}
                  - M_n: {text: Nominal moment, clause: Eq. 7.2.2g, formula: A_f * f_fu * (d - beta_1 * c_b / 2)}
