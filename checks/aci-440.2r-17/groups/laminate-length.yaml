steps:
  - l_df:
      text: Development length of the FRP
      clause: Eq. 14.1.3
      kind: length
      range: positive
      empirical: {SI: sqrt(plies * E_f * t_f / sqrt(fc)), US: 0.057 * sqrt(plies * E_f * t_f / sqrt(fc))}
