steps:
  - f_r: {clause: "8", empirical: 0.6 * lambda_c * sqrt(fc)}
