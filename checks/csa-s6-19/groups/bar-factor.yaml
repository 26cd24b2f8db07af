inputs:
  phi_aramid: {text: Resistance factor for aramid bars, kind: number, range: factor, default: "0.65"}
steps:
  - phi_f:
      clause: 16.5.3
      cases:
        - {when: not given(fiber), text: "the lowest, as no fibre is stated", formula: "0.65"}
        - {when: fiber == "glass", formula: "0.65"}
        - {when: fiber == "carbon", formula: "0.80"}
        - {when: fiber == "aramid", formula: phi_aramid}
      otherwise: no factor is known for this fibre; give phi_f as your own value
