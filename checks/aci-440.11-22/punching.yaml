extends: aci-440.1r-15/punching
evidence: {formulas: unconfirmed, clauses: unconfirmed, note: "Moment transfer by shear follows ACI 318, as recalled."}
insert:
  - before: V_c
    steps:
      - lambda_s:
          text: Size effect factor
          clause: 22.5.5.1.3
          range: factor
          formula:
            SI: min(sqrt(2 / (1 + d / (250 mm))), 1)
            US: min(sqrt(2 / (1 + d / (10 in))), 1)
change:
  V_c:
    clause: 22.6.5.2
    empirical:
      SI: max(0.83 * k, 0.13) * lambda_s * sqrt(fc) * b_o * d
      US: max(10 * k, 1.6) * lambda_s * sqrt(fc) * b_o * d
steps:
  - use: root-limit
clauses: {phi: Table 21.2.1}
