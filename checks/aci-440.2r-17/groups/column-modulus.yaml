steps:
  - E_c:
      empirical: {SI: 4700 * sqrt(fc), US: 57000 * sqrt(fc)}
validity:
  - {require: lambda_c == 1, text: Columns are covered in normal-weight concrete only.}
