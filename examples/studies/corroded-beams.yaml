# reportgen compare corroded-beams.yaml
format: 1
title: Corroded lap splices in beams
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
  # Shayanfar and Ghalehnovi's model needs C_II, which the table lacks: its rows are reported as not computed.
  - {check: research/corroded-splice, value: R, for_each: model}
