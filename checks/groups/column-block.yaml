# The part of the section within depth a of the compression face.
steps:
  - branch:
      - when: given(D)
        steps:
          - theta_a: {text: Half the angle of the compressed segment, kind: angle, formula: acos(1 - 2 * a / D)}
          - A_c: {text: Area in compression (angle in radians), formula: D**2 * (2 * theta_a - sin(2 * theta_a)) / 8}
          - Q_c: {text: Its first moment about the centroid, formula: D**3 * sin(theta_a)**3 / 12}
      - steps:
          - A_c: {text: Area in compression, formula: b * a}
          - Q_c: {text: Its first moment about the centroid, formula: A_c * (h - a) / 2}
