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
  D: {text: Diameter of a circular section, kind: length}
  M_LL: {text: Service live load moment, kind: moment, range: non-negative}
  T_g: {text: Glass transition temperature, kind: temperature, range: any}
  T_service: {text: Highest service temperature, kind: temperature, range: any, symbol: T_s}
  f_pull: {text: Pull-off strength of the substrate, kind: concrete_stress}
  # The existing beam
  A_s: {text: Area of the tension bars, kind: area}
  A_s_top: {text: Area of the compression bars, kind: area, range: non-negative, default: 0 mm^2, symbol: A'_s}
  d_top: {text: Depth of the compression bars, kind: length, symbol: d'}
  A_ps: {text: Area of bonded strand, kind: area}
  d_p: {text: Depth of the strand, kind: length}
  f_pe: {text: Effective prestress after losses, kind: stress}
  f_pu: {text: Tensile strength of the strand, kind: stress}
  E_p: {text: Strand modulus, kind: modulus, default: {SI: 196500 MPa, US: 28500 ksi}}
  d_f: {text: Depth of the FRP, kind: length, default: h}
  M_install: {text: Moment acting when the FRP is bonded, kind: moment, range: non-negative, default: M_DL, symbol: M_i}
  V_DL: {text: Service dead load shear, kind: force, range: non-negative}
  V_LL: {text: Service live load shear, kind: force, range: non-negative}
  storage: {text: "The live load is sustained, as in storage", kind: flag, default: no}
