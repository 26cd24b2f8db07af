inputs:
  N_f: {text: "Factored axial force, tension positive", kind: force, range: any, default: 0 kN}
steps:
  - d_v:
      text: Effective shear depth
      clause: 8.4.4.4
      cases:
        - {when: given(h), formula: "max(0.9 * d, 0.72 * h)"}
        - formula: 0.9 * d
