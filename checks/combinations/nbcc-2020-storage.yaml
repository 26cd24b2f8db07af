title: NBCC 2020, storage, equipment and service areas
evidence: >-
  As NBCC 2020, with each companion live load factor raised by 0.5. Secondary sources disagree on the factor beside
  snow, and the larger is used. The service factors are unconfirmed.
same_as: {wearing_surface: dead, roof_live: live, rain: snow}
strength:
  - 1.4D
  - (1.25D or 0.9D) + 1.5L + (1.0S or 0.4W)
  - (1.25D or 0.9D) + 1.5S + (1.5L or 0.4W)
  - (1.25D or 0.9D) + 1.4W + (1.0L or 0.5S)
service:
  - D + L + (0.35S or 0.3W)
  - D + S + (0.85L or 0.3W)
  - D + W + (0.85L or 0.35S)
