steps:
  - eps_fu:
      text: Rupture strain of the FRP
      cases:
        - {when: given(eps_fu_star), formula: eps_fu_star}
        - {formula: f_fu_star / E_f}
