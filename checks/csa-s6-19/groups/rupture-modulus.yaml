steps:
  - f_r: {text: Cracking strength of concrete, symbol: f_cr, clause: 8.4.1.8, empirical: 0.4 * lambda_c * sqrt(fc)}
