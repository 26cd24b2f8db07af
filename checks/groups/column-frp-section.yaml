# The edition gives f_fu, eps_cu, alpha_1 and beta_1 first.
inputs:
  A_b: {text: Area of one longitudinal bar}
steps:
  - eps_fu: {formula: f_fu / E_f}
  - use: column-rows
  - c_b: {text: Neutral axis at which the concrete crushes as the farthest row ruptures, formula: d * eps_cu / (eps_cu + eps_fu)}
validity:
  - require: A_f < 0.25 * A_g
    text: the bars take over a quarter of the section. Check the bars and the size of the section.
    outside: refuse
    field: A_b
notes:
  - The strength is taken at the eccentricity of the load, so the utilization is the same for P and for M.
