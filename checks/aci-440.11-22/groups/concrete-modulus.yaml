steps:
  - use: glass-only
  - E_c:
      empirical: {SI: 4700 * sqrt(fc), US: 57000 * sqrt(fc)}
