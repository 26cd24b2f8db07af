title: One-way shear
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The stirrup stress has two readings, and the lower is used. V_c is bounded before the factors for arch action and
    size are applied. λ is taken to lower the bounds too. The minimum for steel stirrups follows that for FRP.
inputs:
  arch_action: {text: The section is within 2.5 d of a support whose reaction compresses the member, kind: flag, default: no}
steps:
  - use: stirrups
  - use: shear-depth
  - fc_v: {text: Concrete strength for shear, clause: 8.4.4.5, kind: concrete_stress, symbol: f'_cv, formula: "min(fc, 60 MPa)"}
  - rho_f: {formula: A_f / (b * d)}
  - k_m:
      text: Factor for moment
      clause: 8.4.4.5
      cases:
        - {when: M_f > V_f * d, formula: sqrt(V_f * d / M_f)}
        - formula: "1"
  - k_r: {text: Factor for the stiffness of the bars, clause: 8.4.4.5, kind: number, empirical: 1 + cbrt(E_f * rho_f)}
  - V_c0:
      text: Concrete contribution before its bounds
      clause: 8.4.4.5
      kind: force
      empirical: 0.05 * lambda_c * phi_c * k_m * k_r * cbrt(fc_v) * b * d_v
  - V_c_min: {text: Lower bound, clause: 8.4.4.5, kind: force, empirical: 0.11 * lambda_c * phi_c * sqrt(fc_v) * b * d_v}
  - V_c_max: {text: Upper bound, clause: 8.4.4.5, kind: force, empirical: 0.22 * lambda_c * phi_c * sqrt(fc_v) * b * d_v}
  - when: A_fv > 0 or A_v > 0
    steps:
      - use: web-strain
      - theta: {text: Angle of the struts, clause: 8.4.4, kind: angle, formula: "min(30 deg + 7000 deg * eps_x, 60 deg)"}
      - s_max: {text: Largest stirrup spacing, clause: "8.4", formula: "min(0.6 * d_v * cot(theta), 400 mm)"}
  - branch:
      - when: A_fv > 0
        text: FRP stirrups
        steps:
          - use: bar-factor
          - f_fv:
              text: Stirrup stress, by the lower of two readings
              clause: 8.4.4.9
              range: positive
              cases:
                - when: given(f_fb_star)
                  text: not above the strength of the bend
                  formula: min(0.4 * min(f_fuv_star, 0.005 * E_fv), f_fb_star)
                - formula: 0.4 * min(f_fuv_star, 0.005 * E_fv)
          - V_s: {clause: 8.4.4.9, formula: phi_f * A_fv * f_fv * d_v * cot(theta) / s}
          - A_v_min:
              text: Minimum stirrup area
              clause: 8.4.5
              kind: area
              empirical: 0.07 * sqrt(fc) * b * s / min(f_fv, 0.4 * 1200)
      - when: A_v > 0
        text: Steel stirrups
        steps:
          - use: steel-factor
          - V_s: {clause: 8.4.4, formula: phi_s * A_v * f_yt * d_v * cot(theta) / s}
          - A_v_min: {text: Minimum stirrup area, clause: 8.4.5, kind: area, empirical: 0.07 * sqrt(fc) * b * s / f_yt}
      - text: No stirrups
        steps:
          - V_s: {formula: 0 kN}
  - k_a:
      text: Factor for arch action
      clause: 8.4.4.6
      cases:
        - {when: not arch_action, text: no credit taken, formula: "1"}
        - {when: M_f > V_f * d, formula: "max(2.5 * V_f * d / M_f, 1)"}
        - formula: "2.5"
  - k_s:
      text: Factor for size
      clause: 8.4.4.7
      range: factor
      cases:
        - {when: d <= 300 mm, formula: "1"}
        - {when: A_fv > 0 and A_fv >= A_v_min or A_v > 0 and A_v >= A_v_min, text: at least minimum stirrups, formula: "1"}
        - formula: 750 mm / (450 mm + d)
  # Bounding last would cancel the size effect in a deep, lightly reinforced beam.
  - V_c: {clause: 8.4.4.5, formula: "k_a * k_s * min(max(V_c0, V_c_min), V_c_max)"}
  - V_r_max: {text: Resistance when the web crushes, clause: 8.4.4.4, formula: 0.22 * phi_c * fc * b * d_v}
  - V_r: {clause: 8.4.4.4, formula: "min(V_c + V_s, V_r_max)"}
validity:
  - require: N_f <= 0
    text: The loss of V_c under axial tension is not covered.
notes:
  - when: A_fv > 0
    text: >
      The stirrup stress is 0.4 times the lesser of the strength and 0.005 E. The other reading, which applies 0.4 to
      the strength alone, gives up to 2.5 times as much and is not used.
