steps:
  - use: environment
  - f_fb:
      text: Design strength of the bend
      clause: 20.2.2.4
      range: positive
      cases:
        - {when: given(f_fb_star), formula: C_E * f_fb_star}
        # ASTM D7957's 60% is of its own least force, which is 580 MPa for a No. 8, the largest bar that is bent.
        - text: no tested value, so the least that ASTM D7957 allows
          formula: C_E * 0.6 * min(f_fuv_star, 580 MPa)
  - f_fv: {text: Stirrup stress, clause: 20.2.2.6, range: positive, formula: "min(f_fb, 0.005 * E_fv)"}
validity:
  - require: not given(E_fv) or E_fv >= 44.8 GPa
    text: The stirrups are less stiff than ASTM D7957 allows (44.8 GPa, 6500 ksi), so the code does not cover them.
