steps:
  - C_E:
      clause: Table 9.4
      by: [fiber, exposure]
      table:
        carbon: {interior: 0.95, exterior: 0.85, aggressive: 0.85}
        glass: {interior: 0.75, exterior: 0.65, aggressive: 0.50}
        aramid: {interior: 0.85, exterior: 0.75, aggressive: 0.70}
  - f_fu: {clause: Eq. 9.4a, formula: C_E * f_fu_star}
  - eps_fu:
      clause: Eq. 9.4b
      cases:
        - {when: given(eps_fu_star), formula: C_E * eps_fu_star}
        - {formula: f_fu / E_f}
