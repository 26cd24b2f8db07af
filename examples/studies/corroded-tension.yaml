# reportgen compare corroded-tension.yaml
format: 1
title: Corroded bars in tension specimens
tests:
  file: corroded-bond-tension-tests.csv
  source: 58 specimens, as tabulated by Moodi, Sohrabi and Mousavi.
  label: specimen
  columns:
    c_over_db: {column: c_over_db}
    mass_loss: {column: mass_loss_percent, unit: "%"}
    R_test: {column: relative_bond}
  measured: R_test
inputs: {specimen: tension}
models:
  # Shayanfar and Ghalehnovi's model needs C_II, which the table lacks: its rows are reported as not computed.
  - {check: research/corroded-splice, value: R, for_each: model}
