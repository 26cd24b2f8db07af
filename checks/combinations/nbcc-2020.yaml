title: NBCC 2020
evidence: >-
  The strength factors were seen in two programs that agree. The service factors are unconfirmed. Importance factors
  belong in the loads. For storage, equipment and service areas use nbcc-2020-storage.
same_as: {wearing_surface: dead, roof_live: live, rain: snow}
strength:
  - 1.4D
  - (1.25D or 0.9D) + 1.5L + (1.0S or 0.4W)
  - (1.25D or 0.9D) + 1.5S + (1.0L or 0.4W)
  - (1.25D or 0.9D) + 1.4W + (0.5L or 0.5S)
service:
  - D + L + (0.35S or 0.3W)
  - D + S + (0.35L or 0.3W)
  - D + W + (0.35L or 0.35S)
