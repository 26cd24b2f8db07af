title: One-way shear
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The general method was seen for steel bars in CSA A23.3. The stirrup strain, the bend term and the spacing limits
    are doubtful, so their constants are inputs. The shear at which a beam needs stirrups is taken from CSA S806,
    and the loss of aggregate interlock above 60 MPa from CSA A23.3.
inputs:
  a_g: {text: Largest aggregate, kind: length, range: non-negative, default: 10 mm}
  eps_v: {text: Stirrup strain, kind: strain, range: factor, default: "0.004"}
  bend_divisor: {text: Divisor on the strength of a bend, kind: number, symbol: k_bend, default: "1.5"}
  high_shear: {text: "Shear stress over φ_c f'_c from which stirrups must be closer", kind: number, symbol: k_high, default: "0.1"}
  s_ratio: {text: Largest stirrup spacing over d_v, kind: number, symbol: r_s, default: "0.75"}
  s_cap: {text: Largest stirrup spacing at any depth, kind: length, default: 600 mm}
  s_ratio_high: {text: Largest stirrup spacing over d_v under high shear, kind: number, symbol: r_sh, default: "0.33"}
  s_cap_high: {text: Largest stirrup spacing at any depth under high shear, kind: length, default: 300 mm}
steps:
  - use: csa-s806-12/stirrups
  - use: csa-s806-12/shear-depth
  - use: rupture-modulus
  - use: csa-s806-12/web-strain
  - branch:
      - when: A_fv > 0
        text: FRP stirrups
        steps:
          - use: bar-factor
          - f_fb:
              text: Strength of the bend
              clause: 16.8.7
              range: positive
              cases:
                - when: given(f_fb_star)
                  text: not above the maker's value
                  formula: min((0.05 * r_b / d_bv + 0.3) * f_fuv_star, f_fuv_star, f_fb_star)
                - formula: min((0.05 * r_b / d_bv + 0.3) * f_fuv_star, f_fuv_star)
          - f_fv: {text: Stirrup stress, clause: 16.8.7, range: positive, formula: "min(f_fb / bend_divisor, eps_v * E_fv)"}
          - A_v_min: {text: Minimum stirrup area, clause: 16.8.7, kind: area, empirical: 0.06 * sqrt(fc) * b * s / f_fv}
      - when: A_v > 0
        text: Steel stirrups
        steps:
          - use: steel-factor
          - A_v_min: {text: Minimum stirrup area, kind: area, empirical: 0.06 * sqrt(fc) * b * s / f_yt}
  - s_ze:
      text: Equivalent crack spacing
      clause: 8.9.3
      cases:
        - {when: A_fv > 0 and A_fv >= A_v_min or A_v > 0 and A_v >= A_v_min, text: at least minimum stirrups, formula: 300 mm}
        - when: fc > 60 MPa
          text: cracks pass through the aggregate of strong concrete
          formula: max(35 mm * d_v / (15 mm + a_g * max(70 MPa - fc, 0) / (10 MPa)), 0.85 * d_v)
        - formula: max(35 mm * d_v / (15 mm + a_g), 0.85 * d_v)
  - beta:
      text: Factor for the shear that cracked concrete carries
      clause: 8.9.3.7
      formula: 0.4 / (1 + 1500 * min(eps_x, 0.003)) * 1300 mm / (1000 mm + s_ze)
  - V_c: {clause: 16.8.7, formula: "2.5 * beta * phi_c * min(f_r, 3.2 MPa) * b * d_v"}
  - when: A_fv > 0 or A_v > 0
    steps:
      - theta:
          text: Angle of the struts
          clause: 8.9.3.7
          kind: angle
          formula: (29 deg + 7000 deg * min(eps_x, 0.003)) * (0.88 + s_ze / (2500 mm))
      - s_max:
          text: Largest stirrup spacing
          clause: "8.14"
          cases:
            - {when: V_f >= high_shear * phi_c * fc * b * d_v, formula: "min(s_ratio_high * d_v, s_cap_high)"}
            - formula: min(s_ratio * d_v, s_cap)
  - V_s:
      clause: 16.8.7
      cases:
        - {when: A_fv > 0, formula: phi_f * A_fv * f_fv * d_v * cot(theta) / s}
        - {when: A_v > 0, formula: phi_s * A_v * f_yt * d_v * cot(theta) / s}
        - {text: no stirrups, formula: 0 kN}
  - V_r_max: {text: Resistance when the web crushes, clause: 8.9.3, formula: 0.25 * phi_c * fc * b * d_v}
  - V_r: {clause: 16.8.7, formula: "min(V_c + V_s, V_r_max)"}
clauses: {eps_x: 8.9.3.8, Shear strength: 16.8.7, Minimum stirrups: 16.8.7, Stirrup spacing: "8.14"}
