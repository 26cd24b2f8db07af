# reportgen calibrate model-iii.yaml
format: 1
title: Model III, refitted to its own curve
tests:
  file: model-iii-points.csv
  source: Not tests. Points computed from Model III of Mousavi, Esfahani and Rakhshanimehr.
  columns:
    b: {column: b_mm, unit: mm}
    h: {column: h_mm, unit: mm}
    d: {column: d_mm, unit: mm}
    A_f: {column: A_f_mm2, unit: mm^2}
    fc: {column: fc_MPa, unit: MPa}
    E_f: {column: E_f_GPa, unit: GPa}
    rho_over_rho_b: {column: rho_over_rho_b}
    M_a: {column: M_a_kNm, unit: kN*m}
    I_point: {column: I_e_mm4, unit: mm^4}
  measured: I_point
# The three models share their form, so Model I serves as well, and shows the error before the fit.
models:
  - {check: research/effective-inertia, value: I_e, inputs: {model: model-i}}
fit:
  constants: {X_1: [-2, 5], X_2: [-2, 2], X_3: [0, 8], X_4: [0, 10], X_5: [0, 1], X_6: [0, 1.5]}
  objective: total-error
  folds: 3
seed: 1
