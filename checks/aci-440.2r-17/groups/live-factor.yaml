steps:
  - gamma_L:
      text: Live load factor of the strengthening limit
      clause: "9.2"
      range: positive
      cases:
        - {when: storage, text: sustained live load, formula: "1.0"}
        - {formula: "0.75"}
