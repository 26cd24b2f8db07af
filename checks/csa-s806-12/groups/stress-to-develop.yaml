inputs:
  f_f: {text: Bar stress at flexural failure, kind: stress}
steps:
  - use: fibres
  - use: bar-strength
  - f_fr:
      text: Stress to develop
      range: positive
      cases:
        - {when: given(f_f) and given(f_fu_star), formula: "min(f_f, f_fu)"}
        - {when: given(f_f), formula: f_f}
        - formula: f_fu
