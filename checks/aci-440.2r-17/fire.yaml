title: Fire
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The combination of ACI 562 was seen in a secondary source; the guide's own is recalled. The strengths that the
    materials keep are the engineer's, from ACI 216.1 or a thermal analysis.
inputs:
  k_steel: {text: Share of its strength that the steel keeps, kind: number, range: factor, symbol: "k_s,theta"}
  k_concrete: {text: Share of its strength that the concrete keeps, kind: number, range: factor, symbol: "k_c,theta"}
  M_n_existing: {text: Nominal moment of the existing section, kind: moment}
  V_n_existing: {text: Nominal shear strength of the existing section, kind: force}
steps:
  - k_fire:
      text: Share of its strength that the section keeps, at the least
      range: factor
      symbol: k_theta
      formula: min(k_steel, k_concrete)
  - M_n_fire: {text: Nominal moment in fire, range: positive, symbol: "M_n,theta", formula: k_fire * M_n_existing}
  - M_fire: {text: Moment in fire, clause: 9.2.1, formula: "max(M_DL + M_LL, 1.2 * M_DL + 0.5 * M_LL)"}
  - V_n_fire: {text: Nominal shear strength in fire, range: positive, symbol: "V_n,theta", formula: k_fire * V_n_existing}
  - V_fire: {text: Shear in fire, clause: 9.2.1, formula: "max(V_DL + V_LL, 1.2 * V_DL + 0.5 * V_LL)"}
limits:
  - {name: Flexure in fire, clause: 9.2.1, require: M_fire <= M_n_fire}
  - {name: Shear in fire, clause: 9.2.1, require: V_fire <= V_n_fire}
notes:
  - The FRP is taken as lost in a fire.
