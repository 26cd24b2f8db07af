steps:
  - use: gross-section
  - f_r:
      empirical: {SI: 0.62 * lambda_c * sqrt(fc), US: 7.5 * lambda_c * sqrt(fc)}
