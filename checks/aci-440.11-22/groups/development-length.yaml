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
      symbol: psi_t
      clause: 25.4.2.5
      range: positive
      cases:
        - {when: top_bar, formula: "1.5"}
        - {formula: "1.0"}
  - l_d:
      clause: Eq. 25.4.2.4
      empirical:
        SI: max(alpha * d_b * (f_fr / (0.083 * min(sqrt(fc), 8.3)) - 340) / (13.6 + min(C / d_b, 3.5)), 20 * d_b, 300)
        US: max(alpha * d_b * (f_fr / min(sqrt(fc), 100) - 340) / (13.6 + min(C / d_b, 3.5)), 20 * d_b, 12)
