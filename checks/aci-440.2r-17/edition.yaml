title: ACI 440.2R-17
members: [strengthened-beam, wrapped-column]
combinations: aci-318
not_covered:
  - Seismic strengthening (chapter 13 of the 2017 edition)
  - FRP anchors (ACI PRC-440.2-23)
  - ACI CODE-440.13
inputs:
  plies: {text: Number of plies, kind: count, symbol: n}
  t_f: {text: Thickness of one ply, kind: length}
  w_f: {text: Width of the FRP, kind: length}
  r_c: {text: Radius of the wrapped corners, kind: length, range: non-negative}
  D: {text: Diameter of a circular section, kind: length}
  M_LL: {text: Service live load moment, kind: moment, range: non-negative}
  T_g: {text: Glass transition temperature, kind: temperature, range: any}
  T_service: {text: Highest service temperature, kind: temperature, range: any, symbol: T_s}
