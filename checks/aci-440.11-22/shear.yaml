title: One-way shear
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: φ and C_E were seen in open programs. The shear at which stirrups become necessary is doubtful, so it is an input.
inputs:
  s: {text: Stirrup spacing}
  stirrup_share:
    text: Share of the concrete's design strength, without floor or size effect, above which a beam needs stirrups
    kind: number
    symbol: k_v
    range: factor
    default: "0.5"
steps:
  - use: concrete-modulus
  - use: root-limit
  - use: cracked-section
  - phi: {text: Strength reduction factor for shear, clause: Table 21.2.1, formula: "0.75"}
  - branch:
      - when: A_fv > 0
        text: With stirrups
        steps:
          - use: stirrup-stress
          - V_f: {text: Stirrup contribution, clause: 22.5.8, range: non-negative, formula: A_fv * f_fv * d / s}
          - A_fv_min:
              text: Minimum stirrup area
              clause: 9.6.3.4
              kind: area
              empirical:
                SI: max(0.062 * sqrt(fc), 0.35) * b * s / f_fv
                US: max(0.75 * sqrt(fc), 50) * b * s / f_fv
          - V_f_close:
              text: Stirrup contribution above which the spacing is halved
              clause: 9.7.6.2.2
              kind: force
              empirical: {SI: 0.33 * sqrt(fc) * b * d, US: 4 * sqrt(fc) * b * d}
          - s_max:
              text: Largest stirrup spacing
              clause: 9.7.6.2.2
              cases:
                - when: V_f > V_f_close
                  formula: {SI: "min(d / 4, 300 mm)", US: "min(d / 4, 12 in)"}
                - formula: {SI: "min(d / 2, 600 mm)", US: "min(d / 2, 24 in)"}
      - text: No stirrups
        steps:
          - V_f: {text: Stirrup contribution, range: non-negative, formula: 0 kN}
  - lambda_s:
      text: Size effect factor
      clause: 22.5.5.1.3
      range: factor
      cases:
        - {when: A_fv > 0 and A_fv >= A_fv_min, formula: "1.0"}
        - formula:
            SI: min(sqrt(2 / (1 + d / (250 mm))), 1)
            US: min(sqrt(2 / (1 + d / (10 in))), 1)
  - V_c:
      clause: Table 22.5.5.1
      empirical:
        SI: max(0.42 * k, 0.066) * lambda_s * sqrt(fc) * b * d
        US: max(5 * k, 0.8) * lambda_s * sqrt(fc) * b * d
  - phi_V_n: {formula: phi * (V_c + V_f)}
  - phi_V_max: {text: Most that the section may carry, clause: 22.5.1.2, formula: phi * 0.2 * fc * b * d}
  - when: not slab
    text: In a beam
    steps:
      - V_u_plain:
          text: Shear above which stirrups are needed
          clause: 9.6.3.1
          kind: force
          empirical:
            SI: stirrup_share * phi * 0.42 * k * sqrt(fc) * b * d
            US: stirrup_share * phi * 5 * k * sqrt(fc) * b * d
limits:
  - {name: Shear strength, require: V_u <= phi_V_n}
  - {name: Section size for shear, require: V_u <= phi_V_max, clause: 22.5.1.2}
  - name: Shear without stirrups
    clause: 9.6.3.1
    when: A_fv == 0 and not slab
    otherwise: Applies to a beam that has no stirrups.
    require: V_u < V_u_plain
  - name: Minimum stirrups
    clause: 9.6.3.4
    when: A_fv > 0 and (slab or V_u >= V_u_plain)
    otherwise: Applies to stirrups where the shear calls for them.
    require: A_fv >= A_fv_min
  - {name: Stirrup spacing, clause: 9.7.6.2.2, when: A_fv > 0, otherwise: No stirrups., require: s <= s_max}
validity:
  - require: alpha_v == 90 deg
    text: Only stirrups at right angles to the axis are covered.
  - require: not given(r_b) or r_b >= 3 * d_bv
    text: The bend is tighter than ASTM D7957 allows (an inside radius of 3 bar diameters).
notes:
  - The member carries no net axial tension.
