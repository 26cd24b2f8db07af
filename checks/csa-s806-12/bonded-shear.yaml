title: Shear
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    Recalled only; nothing was seen in a source. The doubtful constants are inputs. V_c and V_s follow the simplified
    method of CSA A23.3, and the gap between strips is that of CSA S6.
inputs:
  scheme: {text: Wrapping scheme, choices: [full-wrap, u-wrap, two-sides, none]}
  w_f: {text: "Width of one strip, across its fibres"}
  s_f: {text: Spacing of the strips along the member, kind: length}
  d_fv: {text: Depth from the top of the FRP to the tension steel, kind: length, default: d}
  alpha: {text: Angle of the fibres to the axis, kind: angle, default: 90 deg}
  A_v: {text: Area of the legs of one steel stirrup, kind: area, range: non-negative, default: 0 mm^2}
  s: {text: Stirrup spacing}
  f_yt: {text: Yield strength of the stirrups, kind: stress, default: f_y}
  phi_F: {text: Resistance factor for bonded FRP, kind: number, range: factor, default: "0.65"}
  theta: {text: Angle of the shear crack, kind: angle, default: 35 deg}
  eps_wrap: {text: Strain limit of a full wrap, kind: strain, range: factor, default: "0.006"}
  k_crush: {text: Web crushing coefficient, kind: number, range: factor, default: "0.25"}
steps:
  - use: concrete-factor
  - use: steel-factor
  - d_v:
      text: Effective shear depth
      cases:
        - {when: given(h), formula: "max(0.9 * d, 0.72 * h)"}
        - formula: 0.9 * d
  - when: A_v > 0
    text: With stirrups
    steps:
      - A_v_min: {text: Minimum stirrup area, kind: area, empirical: 0.06 * sqrt(fc) * b * s / f_yt}
      - s_max:
          text: Largest spacing at which stirrups count
          cases:
            - {when: given(V_f) and V_f > 0.125 * phi_c * fc * b * d_v, formula: "min(0.35 * d_v, 300 mm)"}
            - {formula: "min(0.7 * d_v, 600 mm)"}
  - V_s:
      cases:
        - {when: A_v > 0 and s <= s_max, formula: "phi_s * A_v * min(f_yt, 500 MPa) * d_v * cot(theta) / s"}
        - {text: none that count, formula: 0 kN}
  - beta:
      text: Factor for the shear that cracked concrete carries
      range: factor
      cases:
        - {when: V_s > 0 and A_v > 0 and A_v >= A_v_min, formula: "0.18"}
        - {formula: "min(230 mm / (1000 mm + d_v), 0.21)"}
  - V_c: {empirical: "phi_c * lambda_c * beta * min(sqrt(fc), 8) * b * d_v"}
  - V_r_max: {text: Resistance at which the web crushes, clause: 11.3.2, formula: k_crush * phi_c * fc * b * d_v}
  - V_r_existing: {text: Factored resistance of the existing section, formula: "min(V_c + V_s, V_r_max)"}
  - branch:
      - when: scheme == "none"
        text: No FRP for shear
        steps:
          - V_r: {formula: V_r_existing}
      - text: With FRP
        steps:
          - use: bonded-rupture
          - branch:
              - when: scheme == "full-wrap"
                text: The FRP closes round the section
                steps:
                  - eps_fe: {text: Effective strain in the FRP, clause: 11.3.2, kind: strain, formula: "min(eps_wrap, 0.75 * eps_fu)"}
              - text: The FRP relies on bond
                steps:
                  - use: aci-440.2r-17/bond-strain
                  - eps_fe: {text: Effective strain in the FRP, clause: 11.3.2, kind: strain, formula: "min(kappa_v * eps_fu, 0.004)"}
          - A_f_per_s:
              text: Area of FRP in each unit of length
              kind: area_per_width
              symbol: A_F/s_F
              cases:
                - {when: given(w_f) or given(s_f), formula: 2 * plies * t_f * w_f / s_f}
                - {text: continuous sheet, formula: 2 * plies * t_f * sin(alpha)}
          - V_F:
              text: FRP contribution
              clause: 11.3.2
              range: non-negative
              formula: phi_F * A_f_per_s * E_f * eps_fe * min(d_v, d_fv) * (cot(theta) + cot(alpha)) * sin(alpha)
          - V_r: {clause: 11.3.2, formula: "min(V_c + V_s + V_F, V_r_max)"}
limits:
  - {name: Shear strength, clause: 11.3.2, require: V_f <= V_r}
  - name: Gap between strips
    when: scheme != "none" and (given(w_f) or given(s_f)) and w_f < s_f * sin(alpha)
    otherwise: No separate strips.
    require: s_f <= w_f + d_fv / 4
notes:
  - when: scheme != "none"
    text: Only strength is checked under this code. The strength left if the FRP is lost, service stresses and fire are not.
validity:
  - require: scheme == "none" or not given(s_f) or w_f <= s_f * sin(alpha) * 1.001
    text: The strips overlap, as w_f is more than s_f sin α. For a continuous sheet, leave out both.
  - {require: alpha <= 90 deg, text: "Fibres that lean with the shear cracks, at more than 90°, are not covered."}
  - require: scheme in ("full-wrap", "none") or given(d_fv)
    text: FRP that does not close round the section needs d_fv, the depth from its top edge to the tension steel.
  - {require: fc <= 60 MPa, text: The simplified method covers concrete up to 60 MPa.}
  - {require: not given(f_y) or f_y <= 420 MPa, text: The simplified method is meant for longitudinal bars of Grade 400.}
  - {require: d_fv <= d, text: the FRP's depth is measured to the tension steel and cannot exceed d., outside: refuse}
