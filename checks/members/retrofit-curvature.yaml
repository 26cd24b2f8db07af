# One point of a moment-curvature curve, for the figure. There is no root once the concrete has crushed.
title: Moment at a given curvature
evidence: {formulas: derived, clauses: none}
inputs:
  h_flange: {range: non-negative}
  kappa: {text: Curvature, kind: curvature}
  eps_c0: {text: Concrete strain at peak stress, kind: strain}
  A_s: {text: Area of the tension bars, kind: area, range: non-negative, default: 0 mm^2}
  A_s_top: {text: Area of the compression bars, kind: area, range: non-negative, default: 0 mm^2}
  d_top: {text: Depth of the compression bars, kind: length}
  A_f: {range: non-negative}
  d_f: {text: Depth of the FRP, kind: length}
  eps_bi: {text: Strain in the substrate when the FRP is bonded, kind: strain, range: any}
  A_ps: {text: Area of bonded strand, kind: area}
  d_p: {text: Depth of the strand, kind: length}
  f_pu: {text: Tensile strength of the strand, kind: stress}
  E_p: {text: Strand modulus, kind: modulus}
  eps_pi: {text: Strand strain when the concrete around it is unstressed, kind: strain}
  eps_py: {text: End of the strand's elastic range, kind: strain}
  eps_p0: {text: Constant of the strand's curve, kind: strain}
steps:
  - c:
      text: Depth of the neutral axis
      solve: C_c == T_s + T_top + T_p + T_f
      between: [0, eps_cu / kappa]
      steps:
        - x_i:
            text: Strain over the strain at peak stress at the top, under the flange and at the bottom
            formula: "[min(kappa * c / eps_c0, 2), min(kappa * max(c - h_flange, 0) / eps_c0, 2), min(kappa * max(c - h, 0) / eps_c0, 2)]"
        - b_i: {text: Change of width at those levels, formula: "[b_flange, b - b_flange, -b]"}
        - C_c: {text: Concrete force, formula: fc * eps_c0 / kappa * sum(b_i * (x_i**2 - x_i**3 / 3))}
        - T_s:
            text: Force in the tension bars
            cases:
              - {when: A_s > 0, formula: "A_s * max(min(E_s * kappa * (d - c), f_y), -f_y)"}
              - {formula: 0 kN}
        - T_top:
            text: Tension in the compression bars
            cases:
              - {when: A_s_top > 0, formula: "A_s_top * max(min(E_s * kappa * (d_top - c), f_y), -f_y)"}
              - {formula: 0 kN}
        - T_p:
            text: Force in the strand
            cases:
              - {when: not given(A_ps), formula: 0 kN}
              - {when: eps_pi + kappa * (d_p - c) <= eps_py, formula: A_ps * E_p * (eps_pi + kappa * (d_p - c))}
              - formula: A_ps * (f_pu - 0.276 MPa / (eps_pi + kappa * (d_p - c) - eps_p0))
        - eps_f: {text: Strain in the FRP, formula: "max(kappa * (d_f - c) - eps_bi, 0)"}
        - T_f: {text: Force in the FRP, formula: A_f * E_f * eps_f}
  - M_c: {text: Moment of the concrete about the axis, formula: fc * (eps_c0 / kappa)**2 * sum(b_i * (2 * x_i**3 / 3 - x_i**4 / 4))}
  - M_s:
      text: Moment of the tension bars
      cases: [{when: A_s > 0, formula: T_s * (d - c)}, {formula: "0"}]
  - M_top:
      text: Moment of the compression bars
      cases: [{when: A_s_top > 0, formula: T_top * (d_top - c)}, {formula: "0"}]
  - M_p:
      text: Moment of the strand
      cases: [{when: given(A_ps), formula: T_p * (d_p - c)}, {formula: "0"}]
  - M: {text: Moment, formula: M_c + M_s + M_top + M_p + T_f * (d_f - c)}
