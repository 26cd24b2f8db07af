title: Development of hooked bars
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The constants are doubtful, so each is an input.
inputs:
  K_low: {text: Hook constant up to 520 MPa, kind: number, default: "165"}
  K_high: {text: Hook constant from 1040 MPa, kind: number, default: "330"}
  f_hook: {text: Stress per unit of the hook constant in between, kind: stress, default: 3.1 MPa}
  l_hook_min: {text: Least embedment of a hook, kind: length, default: "max(12 * d_b, 230 mm)"}
steps:
  - use: fibres
  - use: stress-to-develop
  - use: density-factor
  - K_hook:
      text: Hook constant
      clause: "9"
      cases:
        - {when: f_fr <= 520 MPa, formula: K_low}
        - {when: f_fr >= 1040 MPa, formula: K_high}
        - formula: f_fr / f_hook
  - l_bhf:
      text: Development length of the hook
      clause: "9"
      kind: length
      empirical: max(K_hook * k_2 * d_b / sqrt(fc), l_hook_min)
limits:
  - {name: Hook embedment, require: l_bhf <= l_hook, clause: "9"}
