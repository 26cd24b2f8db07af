title: Flexure
evidence:
  formulas: published
  clauses: unconfirmed
  note: >
    M_n of rectangular sections reproduces the RWTH Aachen table of 138 beams. φ and the SI minimum area were seen in
    secondary sources. The rule for flanges and layers is derived.
steps:
  - use: flexural-strength
  - phi:
      clause: Eq. 7.2.3
      cases:
        - {when: rho_f <= rho_fb, formula: "0.55"}
        - {when: rho_f >= 1.4 * rho_fb, formula: "0.65"}
        - {formula: 0.3 + 0.25 * rho_f / rho_fb}
  - phi_M_n: {formula: phi * M_n}
  - when: rho_f <= rho_fb
    text: Rupture governs, so a minimum applies
    steps:
      - A_f_min:
          text: Minimum area of bars
          clause: Eq. 7.2.4
          kind: area
          cases:
            - when: given(b_tension) and support in ("simple", "cantilever")
              text: a flange in tension widens the section, as in ACI 318
              empirical:
                SI: max(0.41 * sqrt(fc), 2.3) * min(b_tension, 2 * b) * d / f_fu
                US: max(4.9 * sqrt(fc), 330) * min(b_tension, 2 * b) * d / f_fu
            - empirical:
                SI: max(0.41 * sqrt(fc), 2.3) * b * d / f_fu
                US: max(4.9 * sqrt(fc), 330) * b * d / f_fu
limits:
  - {name: Flexural strength, require: M_u <= phi_M_n, clause: Eq. 7.2}
  # A minimum applies where the analysis calls for tension bars, so it cannot be judged without M_u.
  - name: Minimum flexural bars
    clause: 7.2.4
    when: rho_f <= rho_fb and M_u > 0
    otherwise: Needed only where a moment acts and rupture governs.
    require: A_f >= A_f_min
notes:
  - Bars in compression add no strength, and moments are not redistributed.
