title: Shear
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: >
    The FRP's contribution was seen in a textbook and in other programs. V_c and V_s follow ACI 318-14, recalled, as is
    design example 16.6. Sources disagree on the strip spacing, so both rules are applied.
inputs:
  w_f: {text: "Width of one strip, across its fibres"}
  s_f: {text: Spacing of the strips along the member, kind: length}
  d_fv: {text: Depth from the top of the FRP to the tension steel, kind: length, default: d}
  alpha: {text: Angle of the fibres to the axis, kind: angle, default: 90 deg}
  A_v: {text: Area of the legs of one steel stirrup, kind: area, range: non-negative, default: 0 mm^2}
  s: {text: Stirrup spacing}
  f_yt: {text: Yield strength of the stirrups, kind: stress, default: f_y}
  N_u: {text: "Factored axial force, compression positive", kind: force, range: any, default: 0 kN}
steps:
  - use: existing-shear
  - branch:
      - when: scheme == "none"
        text: No FRP for shear
        steps:
          - phi_V_n: {formula: phi_V_n_existing}
      - text: With FRP
        steps:
          - use: live-factor
          - V_lim: {text: Shear to be carried if the FRP is lost, clause: Eq. 9.2, formula: 1.1 * V_DL + gamma_L * V_LL}
          - use: design-strength
          - branch:
              - when: scheme == "full-wrap"
                text: The FRP closes round the section
                steps:
                  - eps_fe: {text: Effective strain in the FRP, clause: Eq. 11.4.1.1, kind: strain, formula: "min(0.004, 0.75 * eps_fu)"}
              - text: The FRP relies on bond
                steps:
                  - use: bond-strain
                  - eps_fe: {text: Effective strain in the FRP, clause: 11.4.1.2, kind: strain, formula: "min(kappa_v * eps_fu, 0.004)"}
          - f_fe: {text: Effective stress in the FRP, formula: E_f * eps_fe}
          - branch:
              - when: given(w_f) or given(s_f)
                text: Strips
                steps:
                  - A_fv:
                      text: Area of one strip that crosses a crack
                      cases:
                        - {when: given(D), clause: Eq. 11.4c, formula: pi / 2 * plies * t_f * w_f}
                        - {clause: Eq. 11.4b, formula: 2 * plies * t_f * w_f}
                  - V_f:
                      text: FRP contribution
                      clause: Eq. 11.4a
                      range: non-negative
                      cases:
                        - {when: given(D) and given(d_fv), formula: "A_fv * f_fe * (sin(alpha) + cos(alpha)) * min(d_fv, d_v) / s_f"}
                        - {when: given(D), formula: A_fv * f_fe * (sin(alpha) + cos(alpha)) * d_v / s_f}
                        - {formula: A_fv * f_fe * (sin(alpha) + cos(alpha)) * d_fv / s_f}
              - text: Continuous sheet, for which w_f / s_f is sin α
                steps:
                  - V_f:
                      text: FRP contribution
                      clause: Eq. 11.4a
                      range: non-negative
                      cases:
                        - when: given(D) and given(d_fv)
                          formula: pi / 2 * plies * t_f * f_fe * sin(alpha) * (sin(alpha) + cos(alpha)) * min(d_fv, d_v)
                        - {when: given(D), formula: pi / 2 * plies * t_f * f_fe * sin(alpha) * (sin(alpha) + cos(alpha)) * d_v}
                        - {formula: 2 * plies * t_f * f_fe * sin(alpha) * (sin(alpha) + cos(alpha)) * d_fv}
          - psi_f:
              text: Reduction factor on the FRP's shear
              clause: Table 11.3
              range: factor
              by: [scheme]
              table: {full-wrap: 0.95, u-wrap: 0.85, two-sides: 0.85}
          - phi_V_n: {clause: Eq. 11.3b, formula: phi * (V_c + V_s + psi_f * V_f)}
          - when: (given(w_f) or given(s_f)) and w_f < s_f * sin(alpha)
            text: There are gaps between the strips
            steps:
              - s_f_max:
                  text: Largest spacing of strips, as for stirrups
                  clause: 11.4.2
                  cases:
                    # Without a width, only a spacing that fails either way is decided.
                    - when: (given(b) or given(D) or s_f <= d_v / 2) and V_s + V_f > V_s_max / 2
                      formula: {SI: "min(d_v / 4, 300 mm)", US: "min(d_v / 4, 12 in)"}
                    - formula: {SI: "min(d_v / 2, 600 mm)", US: "min(d_v / 2, 24 in)"}
  - use: substrate
limits:
  - {name: Shear strength, clause: "11.3", require: V_u <= phi_V_n}
  - name: Strengthening limit in shear
    clause: Eq. 9.2
    when: scheme != "none"
    otherwise: No FRP for shear.
    require: V_lim <= phi_V_n_existing
  - name: Total shear reinforcement
    clause: 11.4.3
    when: scheme != "none"
    otherwise: No FRP for shear.
    require: V_s + V_f <= V_s_max
  - name: Strip spacing
    clause: 11.4.2
    when: scheme != "none" and (given(w_f) or given(s_f)) and w_f < s_f * sin(alpha)
    otherwise: No separate strips.
    require: s_f <= s_f_max
  - name: Gap between strips
    clause: "11"
    when: scheme != "none" and (given(w_f) or given(s_f)) and w_f < s_f * sin(alpha)
    otherwise: No separate strips.
    require: s_f <= w_f + d_v / 4
  - name: Shear without stirrups
    when: not slab and (scheme == "none" or V_f == 0) and V_s == 0
    otherwise: Applies to a beam with neither stirrups nor FRP that count.
    require: V_u <= phi * V_c / 2
  - name: Minimum stirrups
    when: scheme == "none" and A_v > 0 and V_s > 0 and V_u > phi * V_c / 2
    otherwise: Applies to stirrups without FRP, where V_u exceeds half of φV_c.
    require: A_v >= A_v_min
validity:
  - require: scheme == "none" or not given(s_f) or w_f <= s_f * sin(alpha) * 1.001
    text: The strips overlap, as w_f is more than s_f sin α. For a continuous sheet, leave out both.
    limits: [Shear strength]
  - require: alpha <= 90 deg
    text: Fibres that lean with the shear cracks, at more than 90°, are not covered.
  - require: scheme in ("full-wrap", "none") or given(d_fv)
    text: FRP that does not close round the section needs d_fv, the depth from its top edge to the tension steel.
    limits: [Shear strength]
  - require: scheme in ("full-wrap", "none") or not given(D)
    text: A circular section is covered with a full wrap only.
  - require: d_fv <= d or scheme == "full-wrap" and (not given(h) or d_fv <= h)
    text: the FRP's depth is measured to the tension steel and cannot exceed d.
    field: d_fv
    outside: refuse
  # Design example 16.7 takes the whole depth of a wrapped column, so that is worked, but it earns no pass.
  - require: not given(d_fv) or not given(d) or d_fv <= d
    text: The FRP's depth is measured to the tension steel, and d_fv is more than d.
    limits: [Shear strength]
  - {require: d <= h, text: the effective depth cannot exceed the overall depth h., outside: refuse}
