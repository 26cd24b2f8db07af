extends: aci-440.2r-17/end-anchorage
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: Recalled only. This edition may clamp the FRP's full design strength, so that is the default.
inputs:
  f_fu_l: {text: Design strength of the FRP to be anchored, kind: stress, symbol: "f_fu,l"}
  clamp_full_strength: {text: The U-wraps clamp the FRP's design strength, kind: flag, default: yes}
change:
  T_a:
    cases:
      - {when: clamp_full_strength, formula: A_fl * f_fu_l}
      - {formula: A_fl * f_fe_l}
clauses:
  V_peel: 13.1.2
  A_f_anchor: Eq. 13-1
  End anchorage: Eq. 13-1
  End peeling: 13.1.2
