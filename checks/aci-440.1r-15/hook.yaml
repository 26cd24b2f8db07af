title: Development of hooked bars
evidence: {formulas: unconfirmed, clauses: unconfirmed}
steps:
  - use: design-strength
  - K_hook:
      text: Hook constant
      clause: "10.2"
      cases:
        - when: {SI: f_fu <= 520 MPa, US: f_fu <= 75 ksi}
          formula: {SI: "165", US: "2000"}
        - when: {SI: f_fu >= 1040 MPa, US: f_fu >= 150 ksi}
          formula: {SI: "330", US: "4000"}
        - formula: {SI: f_fu / (3.1 MPa), US: f_fu / (37.5 psi)}
  - l_bhf:
      text: Development length of the hook
      clause: "10.2"
      kind: length
      empirical:
        SI: max(K_hook * d_b / sqrt(fc), 12 * d_b, 230)
        US: max(K_hook * d_b / sqrt(fc), 12 * d_b, 9)
limits:
  - {name: Hook embedment, require: l_bhf <= l_hook, clause: "10.2"}
notes:
  - A hook is to have a tail of at least 12 bar diameters and an inside radius of at least 3.
