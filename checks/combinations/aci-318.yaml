title: ACI 318-19
evidence: >-
  The strength factors are those of ACI 318 and the service factors those of ASCE 7 for allowable stress design. Neither
  was compared with its standard. Wind is at strength level.
same_as: {wearing_surface: dead}
strength:
  - 1.4D
  - 1.2D + 1.6L + (0.5Lr or 0.5S or 0.5R)
  - 1.2D + (1.6Lr or 1.6S or 1.6R) + (1.0L or 0.5W)
  - 1.2D + 1.0W + 1.0L + (0.5Lr or 0.5S or 0.5R)
  - 0.9D + 1.0W
service:
  - D + L
  - D + (Lr or S or R)
  - D + (0.75Lr or 0.75S or 0.75R) + 0.75L
  - D + 0.6W
  - D + 0.45W + 0.75L + (0.75Lr or 0.75S or 0.75R)
  - 0.6D + 0.6W
