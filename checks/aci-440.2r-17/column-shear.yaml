# A jacket sized for confinement often holds more than shear can use: the excess is left out, and is no fault.
extends: aci-440.2r-17/shear
title: Shear with the wrap
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: As the shear check, with the wrap counted only up to the limit on all shear reinforcement.
inputs:
  scheme: {default: full-wrap}
steps:
  - use: substrate
  - phi_V_n_max:
      text: Design strength with all the shear reinforcement that may count
      clause: 11.4.3
      formula: phi * (V_c + V_s + psi_f * (V_s_max - V_s))
change:
  Shear strength: {require: "V_u <= min(phi_V_n, phi_V_n_max)"}
  Total shear reinforcement: null
