title: Effective flange
evidence:
  formulas: unconfirmed
  clauses: none
  note: The limits on the overhang are those of ACI 318, CSA A23.3 or CSA S6.
inputs:
  b_slab: {text: Width of the flange, kind: length}
  shape: {text: Shape of the section, choices: [T, L]}
  rules: {text: Whose detailing rules apply, choices: [ACI, CSA, CSA-S6]}
steps:
  - n_o:
      text: Number of overhangs
      by: shape
      table: {T: "2", L: "1"}
  - b_a: {text: Width of each overhang, formula: (b_slab - b) / n_o}
  - branch:
      - when: not given(L)
        text: With no span, only the thickness of the flange limits it
        steps:
          - b_o:
              text: Effective overhang
              cases:
                - {when: rules == "CSA-S6", formula: b_a}
                - {when: shape == "L", formula: "min(b_a, 6 * h_flange)"}
                - {when: rules == "ACI", formula: "min(b_a, 8 * h_flange)"}
                - formula: min(b_a, 12 * h_flange)
      - when: rules == "CSA-S6"
        text: Shear lag in a bridge deck
        steps:
          - L_e:
              text: Length between points of zero moment
              kind: span
              cases:
                - {when: support == "simple", formula: L}
                - formula: 0.6 * L
          - b_o: {text: Effective overhang, formula: "b_a * (1 - max(1 - L_e / (15 * b_a), 0)**3)"}
      - text: The building code limits the overhang
        steps:
          - b_o:
              text: Effective overhang
              cases:
                - {when: shape == "L", formula: "min(b_a, 6 * h_flange, L / 12)"}
                - {when: rules == "ACI", formula: "min(b_a, 8 * h_flange, L / 8)"}
                - {when: support == "simple", formula: "min(b_a, 12 * h_flange, L / 5)"}
                - formula: min(b_a, 12 * h_flange, L / 10)
  - b_flange: {text: Effective width of the flange, range: positive, formula: b + n_o * b_o}
validity:
  - {require: b_slab > b, text: "the flange must be wider than the web b. Give its whole width.", outside: refuse, field: b_slab}
  - {require: h_flange < h, text: the flange must be thinner than the overall depth h., outside: refuse, field: h_flange}
  - require: b_flange <= b_slab
    text: the effective width cannot exceed the width of the flange.
    outside: refuse
    field: b_slab
notes:
  - {when: not given(L), text: "No span is stated, so the limit that it sets on the effective flange is not applied."}
  - The flange is cast with the web, and is part of a slab that holds the beam against twisting.
