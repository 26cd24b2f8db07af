inputs:
  f_f: {text: Bar stress at flexural failure, kind: stress}
steps:
  - use: design-strength
  - f_fr:
      text: Stress to develop
      range: positive
      cases:
        - {when: given(f_f), formula: "min(f_f, f_fu)"}
        - {formula: f_fu}
  - alpha:
      text: Bar location factor
      range: positive
      cases:
        - {when: top_bar, formula: "1.5"}
        - {formula: "1.0"}
  # At low stress the bracket turns negative, so the floor of 20 diameters is part of the formula.
  - l_d:
      clause: Eq. 10.3a
      empirical:
        SI: max(d_b * (alpha * f_fr / (0.083 * sqrt(fc)) - 340) / (13.6 + min(C / d_b, 3.5)), 20 * d_b)
        US: max(d_b * (alpha * f_fr / sqrt(fc) - 340) / (13.6 + min(C / d_b, 3.5)), 20 * d_b)
validity:
  - require: l_d <= 100 * d_b
    text: The development length exceeds 100 bar diameters, beyond the tests that its formula was fitted to.
    outside: flag
