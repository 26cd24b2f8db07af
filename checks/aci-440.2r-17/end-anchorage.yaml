title: End peeling
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled only.
inputs:
  V_u: {text: Factored shear at the end of the FRP}
  A_fl: {text: Area of the FRP to be anchored, kind: area}
  f_fe_l: {text: Its effective stress, kind: stress, range: non-negative, symbol: "f_fe,l"}
  stagger_fits: {text: There is room to stagger the ends of the plies, kind: flag, default: yes}
  wrappable: {text: A U-wrap can clamp the end, kind: flag, default: yes}
  size_anchor: {text: The U-wraps are sized here, kind: flag, default: no}
  scheme: {text: Wrapping scheme of the anchor, choices: [u-wrap, two-sides], default: u-wrap}
  plies: {text: Plies of the U-wrap}
  w_f: {text: Total width of the U-wraps at each end}
  d_fv: {text: Depth from the top of the U-wrap to the tension steel, kind: length}
steps:
  - V_c:
      empirical:
        SI: 0.17 * lambda_c * min(sqrt(fc), 8.3) * b * d
        US: 2 * lambda_c * min(sqrt(fc), 100) * b * d
  - V_peel: {text: Shear above which the cover may peel, clause: 14.1.2, formula: 0.67 * V_c}
  - when: wrappable and (not given(V_u) or V_u > V_peel or not stagger_fits)
    text: The ends must be clamped with U-wraps
    steps:
      - T_a: {text: Force to be clamped, formula: A_fl * f_fe_l}
      - use: design-strength
      - use: bond-strain
      - A_f_anchor: {text: Area of U-wrap needed at each end, clause: Eq. 14.1.2, formula: T_a / (E_f * kappa_v * eps_fu)}
      - w_req: {text: Width of U-wrap needed at each end, formula: A_f_anchor / (2 * plies * t_f)}
      - w_a:
          text: Width of U-wrap at each end
          cases:
            - when: not given(w_f) and size_anchor
              text: specified here
              formula: {SI: ceil(w_req / (50 mm)) * 50 mm, US: ceil(w_req / (2 in)) * 2 in}
            - {formula: w_f}
limits:
  - name: End anchorage
    clause: Eq. 14.1.2
    when: wrappable and (not given(V_u) or V_u > V_peel or not stagger_fits)
    otherwise: No U-wrap is needed, or none can be applied.
    require: w_a >= w_req
    rated: no
  - name: End peeling
    clause: 14.1.2
    when: not wrappable or given(V_u) and V_u <= V_peel and stagger_fits
    otherwise: The ends are clamped.
    require: V_u <= V_peel
notes:
  - when: size_anchor and not given(w_f) and w_a > 0
    text: The result relies on U-wraps over the ends of the FRP, which were not given and are sized here. Show them on the drawings.
validity:
  - require: wrappable or stagger_fits
    text: There is no room to stagger the plies, and no U-wrap can clamp them.
  - {require: scheme == "u-wrap", text: only a wrap that passes under the FRP can clamp it., outside: refuse}
