# By ACI 318. The subscript u marks the rectangular block, which stands for concrete at its crushing strain.
steps:
  - E_c:
      empirical: {SI: 4700 * sqrt(fc), US: 57000 * sqrt(fc)}
  - eps_cu: {formula: "0.003"}
  - alpha_1u: {text: Intensity of the rectangular block, range: factor, formula: "0.85"}
  - beta_1u:
      text: Depth factor of the rectangular block
      range: factor
      formula:
        SI: min(max(0.85 - 0.05 * (fc - 28 MPa) / (7 MPa), 0.65), 0.85)
        US: min(max(0.85 - 0.05 * (fc - 4000 psi) / (1000 psi), 0.65), 0.85)
validity:
  - {require: lambda_c == 1, text: The modulus and the stress blocks are for normal-weight concrete.}
