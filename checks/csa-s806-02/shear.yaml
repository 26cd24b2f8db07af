title: One-way shear
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The minimum stirrup area is doubtful, so its constants are inputs. Steel stirrups take the cap and the minimum of
    FRP ones. The spacing limit is that of the 2012 edition, at 45°.
inputs:
  k_min: {text: Constant of the minimum stirrup area, kind: number, default: "0.3"}
  eps_v: {text: Stirrup strain for the minimum area, kind: strain, range: factor, default: "0.004"}
steps:
  - use: stirrups
  - rho_f: {formula: A_f / (b * d)}
  - V_0: {text: Reference force of the web, kind: force, empirical: lambda_c * phi_c * sqrt(fc) * b * d}
  - branch:
      - when: A_fv > 0
        text: FRP stirrups
        steps:
          - use: bar-factor
          - f_fv:
              text: Stirrup stress
              range: positive
              cases:
                - {when: given(f_fb_star), text: not above the strength of the bend, formula: "min(0.4 * f_fuv_star, f_fb_star)"}
                - formula: 0.4 * f_fuv_star
          - V_s: {formula: "min(phi_f * A_fv * f_fv * d / s, 0.6 * V_0)"}
          - f_fh: {text: Stirrup stress for the minimum area, formula: "min(phi_f * f_fuv_star, eps_v * E_fv)"}
          - A_v_min: {text: Minimum stirrup area, kind: area, empirical: k_min * sqrt(fc) * b * s / f_fh}
      - when: A_v > 0
        text: Steel stirrups
        steps:
          - use: steel-factor
          - V_s: {formula: "min(phi_s * A_v * f_yt * d / s, 0.6 * V_0)"}
          - A_v_min: {text: Minimum stirrup area, kind: area, empirical: k_min * sqrt(fc) * b * s / f_yt}
      - text: No stirrups
        steps:
          - V_s: {formula: 0 kN}
  - when: A_fv > 0 or A_v > 0
    steps:
      - s_max: {text: Largest stirrup spacing, formula: "min(0.6 * d, 400 mm)"}
  - branch:
      - when: d <= 300 mm or A_fv > 0 and A_fv >= A_v_min or A_v > 0 and A_v >= A_v_min
        text: A shallow section, or one with at least minimum stirrups
        steps:
          - r_m:
              text: Shear times depth over moment, at most 1
              cases:
                - {when: M_f > V_f * d, formula: V_f * d / M_f}
                - formula: "1"
          - V_c0:
              text: Concrete contribution before its bounds
              kind: force
              empirical: 0.035 * lambda_c * phi_c * cbrt(fc * rho_f * E_f * r_m) * b * d
          - V_c: {formula: "min(max(V_c0, 0.1 * V_0), 0.2 * V_0)"}
      - text: A deep section with less than minimum stirrups
        steps:
          - V_c: {formula: "max(130 mm / (1000 mm + d), 0.08) * V_0"}
  - V_r: {formula: V_c + V_s}
clauses: {V_c: "8", V_s: "8", Shear strength: "8"}
