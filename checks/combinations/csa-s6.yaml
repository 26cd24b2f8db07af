title: CSA S6:19
evidence: >-
  The factors were seen in one program. They are for normal traffic and cast-in-place concrete (ULS 1 to 4 and 9, SLS 1).
  Live load includes the dynamic allowance. Earth, water, ice, collision and earthquake loads are not covered.
strength:
  - (1.2D or 0.9D) + (1.5Ds or 0.65Ds) + 1.7L
  - (1.2D or 0.9D) + (1.5Ds or 0.65Ds) + 1.15K + 1.6L
  - (1.2D or 0.9D) + (1.5Ds or 0.65Ds) + 0.45W + 1.4L + 1.0K
  - (1.2D or 0.9D) + (1.5Ds or 0.65Ds) + 1.4W + 1.25K
  - (1.2D or 0.9D) + (1.5Ds or 0.65Ds) + 1.25K
  - 1.2D + 1.5Ds
  - 1.35D + 1.35Ds
service:
  - D + Ds + 0.9L + 0.8K
  - D + Ds + 0.8K
