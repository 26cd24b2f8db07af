steps:
  - when: P_u < 0
    text: The load is a tension
    steps:
      - phi_P_nt: {text: Design strength in tension, formula: 0.90 * f_y * A_st}
