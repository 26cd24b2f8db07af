title: Axial resistance with confinement
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    Recalled only. The factor for bonded FRP and the rules for rectangles are doubtful, so they are inputs. A rectangle
    takes its diagonal as D, which is the safer reading.
inputs:
  P_f: {text: "Factored axial load, compression positive", kind: force, range: any}
  A_st: {text: Area of the longitudinal steel, kind: area}
  plies: {text: Number of plies, kind: count, symbol: n, range: non-negative}
  t_f: {text: Thickness of one ply, kind: length}
  phi_F: {text: Resistance factor for bonded FRP, kind: number, range: factor, default: "0.65"}
  k_c_rectangle: {text: Shape factor of a rectangle, kind: number, range: factor, symbol: "k_c,r", default: "0.4"}
  side_ratio_max: {text: Greatest side ratio that a jacket confines, kind: number, symbol: R_max, default: "1.5"}
  r_c_min: {text: Least corner radius, kind: length, default: 20 mm}
steps:
  - use: column-section
  - use: concrete-factor
  - use: steel-factor
  - use: stress-block
  - use: column-accidental
  - P_r_0:
      text: Factored axial resistance without the wrap
      formula: alpha_e * (alpha_1 * phi_c * fc * (A_g - A_st) + phi_s * f_y * A_st)
  - confined:
      text: The jacket counts as confinement
      formula: plies > 0 and (given(D) or max(b, h) / min(b, h) <= side_ratio_max)
  - branch:
      - when: confined
        text: Confined concrete
        steps:
          - f_fe: {text: Stress in the jacket, clause: "11.4", formula: "min(phi_F * f_fu_star, 0.006 * E_f)"}
          - D_e:
              text: Diameter of the jacket or of the circle around a rectangle
              cases:
                - {when: given(D), formula: D}
                - {formula: sqrt(b**2 + h**2)}
          - f_l: {text: Confining pressure, clause: "11.4", kind: concrete_stress, formula: 2 * plies * t_f * f_fe / D_e}
          - k_c:
              text: Shape factor
              clause: "11.4"
              range: factor
              cases:
                - {when: given(D), formula: "1.0"}
                - {formula: k_c_rectangle}
          - k_l: {text: Confinement coefficient, clause: "11.4", kind: number, empirical: 6.7 * (k_c * f_l)**-0.17}
          - f_cc: {text: Confined strength, clause: "11.4", kind: concrete_stress, symbol: f'_cc, formula: 0.85 * fc + k_l * k_c * f_l}
      - text: Unconfined concrete
        steps:
          - f_cc: {text: Concrete strength with no gain, kind: concrete_stress, symbol: f'_cc, formula: fc}
  - P_r:
      text: Factored axial resistance, never less than without the wrap
      formula: alpha_e * (alpha_1 * phi_c * max(f_cc, fc) * (A_g - A_st) + phi_s * f_y * A_st)
limits:
  - {name: Axial strength, require: P_f <= P_r, clause: "11.4"}
  - name: Side ratio
    clause: "11.4"
    when: plies > 0 and not given(D) and (not given(P_f) or P_f > P_r_0)
    otherwise: Applies to a rectangle that relies on a jacket.
    require: max(b, h) / min(b, h) <= side_ratio_max
    rated: no
  - name: Corner radius
    clause: "11.4"
    when: plies > 0 and given(r_c) and not given(D)
    otherwise: Corners that are wrapped are to be confirmed on site.
    require: r_c >= r_c_min
    rated: no
validity:
  - {require: f_y <= 500 MPa, text: CSA A23.3 counts steel up to 500 MPa. Give that as the yield strength.}
  - {require: not given(P_f) or P_f >= 0, text: Tension is checked with bending., limits: [Axial strength]}
  - require: A_st < 0.25 * A_g
    text: the steel takes over a quarter of the section. Check the bars and the size of the section.
    outside: refuse
notes:
  - {when: plies > 0, text: "The jacket is continuous over the length that needs it, with its fibres around the column."}
  - when: plies > 0 and not given(r_c) and not given(D)
    text: Confirm on site that every corner is rounded to a radius of 20 mm or more.
