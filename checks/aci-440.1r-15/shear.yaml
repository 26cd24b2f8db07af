title: One-way shear
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: V_c in SI units and the bend strength were seen in secondary sources; φ, V_f and the detailing limits were not.
inputs:
  s: {text: Stirrup spacing}
  halve_spacing:
    text: Halve the stirrup spacing under high shear, as ACI 318 does
    kind: flag
    default: yes
steps:
  - use: concrete-modulus
  - use: cracked-section
  - V_c:
      clause: Eq. 8.2a
      empirical: {SI: 0.4 * sqrt(fc) * b * k * d, US: 5 * sqrt(fc) * b * k * d}
  - phi: {text: Strength reduction factor for shear, clause: "8.1", formula: "0.75"}
  - branch:
      - when: A_fv > 0
        text: With stirrups
        steps:
          - use: stirrup-stress
          - V_f:
              text: Stirrup contribution
              clause: Eq. 8.2c
              range: non-negative
              cases:
                - {when: given(alpha_v), formula: A_fv * f_fv * d * (sin(alpha_v) + cos(alpha_v)) / s}
                - {formula: A_fv * f_fv * d / s}
          - V_f_max:
              text: Most that stirrups may carry before the web crushes
              clause: 8.2.3
              kind: force
              empirical: {SI: 0.66 * sqrt(fc) * b * d, US: 8 * sqrt(fc) * b * d}
          - phi_V_n: {formula: "phi * (V_c + min(V_f, V_f_max))"}
          - A_fv_min:
              text: Minimum stirrup area
              clause: Eq. 8.2.2
              formula: {SI: 0.35 MPa * b * s / f_fv, US: 50 psi * b * s / f_fv}
          - s_max:
              text: Largest stirrup spacing
              clause: "8.3"
              cases:
                - when: V_f > V_f_max / 2 and halve_spacing
                  formula: {SI: "min(d / 4, 300 mm)", US: "min(d / 4, 12 in)"}
                - formula: {SI: "min(d / 2, 600 mm)", US: "min(d / 2, 24 in)"}
      - text: No stirrups
        steps:
          - V_f: {text: Stirrup contribution, range: non-negative, formula: 0 kN}
          - phi_V_n: {formula: phi * (V_c + V_f)}
limits:
  - {name: Shear strength, require: V_u <= phi_V_n, clause: "8.2"}
  - name: Shear without stirrups
    clause: 8.2.2
    when: A_fv == 0 and not slab
    otherwise: Applies to a beam that has no stirrups.
    require: V_u <= phi * V_c / 2
  - name: Minimum stirrups
    clause: Eq. 8.2.2
    when: A_fv > 0 and V_u > phi * V_c / 2
    otherwise: Applies to stirrups where V_u exceeds half of φV_c.
    require: A_fv >= A_fv_min
  - {name: Stirrup spacing, clause: "8.3", when: A_fv > 0, otherwise: No stirrups., require: s <= s_max}
  - {name: Stirrup bend radius, clause: "8.3", when: A_fv > 0, otherwise: No stirrups., require: r_b >= 3 * d_bv, rated: no}
validity:
  - require: 45 deg <= alpha_v <= 90 deg
    text: Stirrups are covered from 45° to 90° to the axis.
notes:
  - {when: A_fv > 0, text: Stirrups are to be closed with 90° hooks and tails of at least 12 bar diameters.}
