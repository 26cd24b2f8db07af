steps:
  - k_2:
      text: Concrete density factor
      clause: "9.3"
      range: positive
      cases:
        - {when: lambda_c >= 1, formula: "1.0"}
        - {when: lambda_c >= 0.85, formula: "1.2"}
        - formula: "1.3"
