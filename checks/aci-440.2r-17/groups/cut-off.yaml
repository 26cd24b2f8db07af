# Where the FRP may stop. The check gives l_d first.
inputs:
  l_e: {text: Length past the point where the FRP is first needed, range: any}
  phi_M_n_existing: {text: Design strength of the existing section, kind: moment}
steps:
  - use: rupture-modulus
  - M_cr: {text: Cracking moment, range: non-negative, formula: f_r * I_g / y_t}
  - M_end:
      text: Factored moment above which the FRP is needed
      clause: 14.1.2
      cases:
        - {when: given(phi_M_n_existing), formula: "min(M_cr, phi_M_n_existing)"}
        - {formula: M_cr}
limits:
  - {name: Development, clause: 14.1.2, require: l_e >= l_d, rated: no}
