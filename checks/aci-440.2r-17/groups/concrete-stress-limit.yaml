steps:
  - f_cs_max: {text: Allowed stress in the concrete, clause: 10.2.8, kind: concrete_stress, formula: 0.60 * fc}
