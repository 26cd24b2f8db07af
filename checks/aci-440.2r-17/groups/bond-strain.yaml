# Effective strain of FRP that does not close round the section.
steps:
  - L_e:
      text: Active bond length
      clause: Eq. 11.4.1.2c
      kind: length
      range: positive
      empirical: {SI: 23300 / (plies * t_f * E_f)**0.58, US: 2500 / (plies * t_f * E_f)**0.58}
  - k_1:
      text: Factor for the concrete's strength
      clause: Eq. 11.4.1.2d
      formula: {SI: (fc / (27 MPa))**(2 / 3), US: (fc / (4000 psi))**(2 / 3)}
  - k_2:
      text: Factor for the wrapping scheme
      clause: Eq. 11.4.1.2e
      range: share
      cases:
        - {when: scheme == "two-sides", text: two free ends, formula: "max((d_fv - 2 * L_e) / d_fv, 0)"}
        - {text: one free end, formula: "max((d_fv - L_e) / d_fv, 0)"}
  - kappa_v:
      text: Bond reduction coefficient
      clause: Eq. 11.4.1.2b
      range: share
      formula:
        SI: min(k_1 * k_2 * L_e / (11900 mm * eps_fu), 0.75)
        US: min(k_1 * k_2 * L_e / (468 in * eps_fu), 0.75)
