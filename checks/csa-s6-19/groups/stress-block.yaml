steps:
  - use: csa-s806-12/stress-block
