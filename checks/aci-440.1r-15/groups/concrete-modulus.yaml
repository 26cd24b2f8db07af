steps:
  - E_c:
      empirical: {SI: 4700 * sqrt(fc), US: 57000 * sqrt(fc)}
validity:
  - require: lambda_c == 1
    text: The formulas for modulus and shear are for normal-weight concrete.
