steps:
  - use: environment
  - f_fuv: {text: Design strength of the straight stirrup bar, clause: Eq. 6.2a, formula: C_E * f_fuv_star}
  - f_fb:
      text: Design strength of the bend
      clause: Eq. 6.2.1
      range: positive
      cases:
        - when: given(f_fb_star)
          text: not above the maker's value
          formula: min((0.05 * r_b / d_bv + 0.3) * f_fuv, f_fuv, C_E * f_fb_star)
        - formula: min((0.05 * r_b / d_bv + 0.3) * f_fuv, f_fuv)
  - f_fv: {text: Stirrup stress, clause: Eq. 8.2d, range: positive, formula: "min(0.004 * E_fv, f_fb)"}
