# What every CSA edition asks of stirrups. The check gives V_c, V_r, and with stirrups A_v_min and s_max.
inputs:
  s: {text: Stirrup spacing}
  A_v: {text: Area of the legs of one steel stirrup, kind: area, range: non-negative, default: 0 mm^2}
  f_yt: {text: Yield strength of the stirrups, kind: stress, default: f_y}
  f_fuv_star: {default: f_fb_star}
  bare_share: {text: Share of V_c that a beam may use without stirrups, kind: number, range: factor, symbol: k_0, default: "0.5"}
steps:
  - use: section-rules
  - use: fibres
  - use: concrete-factor
limits:
  - {name: Shear strength, require: V_f <= V_r, clause: 8.4.4.4}
  - name: Shear without stirrups
    clause: 8.4.5
    when: A_fv == 0 and A_v == 0 and not slab
    otherwise: Applies to a beam that has no stirrups.
    require: V_f <= bare_share * V_c
  - name: Minimum stirrups
    clause: 8.4.5
    when: A_fv > 0 and V_f > bare_share * V_c
    otherwise: Applies to FRP stirrups where the shear calls for them.
    require: A_fv >= A_v_min
  - name: Minimum steel stirrups
    clause: 8.4.5
    when: A_v > 0 and V_f > bare_share * V_c
    otherwise: Applies to steel stirrups where the shear calls for them.
    require: A_v >= A_v_min
  - {name: Stirrup spacing, clause: "8.4", when: A_fv > 0 or A_v > 0, otherwise: No stirrups., require: s <= s_max}
validity:
  - require: A_fv == 0 or A_v == 0
    text: stirrups are of FRP (A_fv) or of steel (A_v). Give one of the two.
    outside: refuse
    field: A_v
