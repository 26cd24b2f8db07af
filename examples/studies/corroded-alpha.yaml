# reportgen calibrate corroded-alpha.yaml
format: 1
title: The factor for corroded splices in beams
tests:
  file: corroded-splice-beams.csv
  source: Shihata's nine beams, as tabulated by Moodi, Sohrabi and Mousavi.
  label: specimen
  columns:
    c_over_db: {column: c_over_db}
    mass_loss: {column: mass_loss_percent, unit: "%"}
    R_test: {column: relative_bond}
  measured: R_test
models:
  - {check: research/corroded-splice, value: R, name: moodi}
fit:
  constants: {alpha: [0, 10]}
  objective: total-error
  folds: 9
seed: 1
