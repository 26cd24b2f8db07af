steps:
  - f_cs_max: {text: Allowed stress in the concrete, clause: Eq. 10-7, kind: concrete_stress, formula: 0.45 * fc}
