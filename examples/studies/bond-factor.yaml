# reportgen calibrate bond-factor.yaml
format: 1
title: The factor on ACI's bond strength
checks: own
tests:
  file: gfrp-splices-unconfined.csv
  source: 16 splices without stirrups, as tabulated by Rakhshanimehr, Esfahani and Mousavi (2013).
  label: specimen
  columns:
    u_test: {column: u_test_MPa, unit: MPa}
    ratio: {column: printed_test_over_aci}
  derived: {u_aci: u_test / ratio}
  measured: u_test
models:
  - {check: own/factored-bond, value: u}
factor: {name: phi_b, between: [0.2, 1.2], probability: 22 %}
# The paper prints neither these splices' dimensions nor its coefficients of variation, so the scatter is put on the
# prediction itself. 7% is assumed: 12% on the concrete strength gives 6%, and the geometry the rest.
distributions:
  u_aci: {distribution: normal, cov: 0.07}
samples: 1000
seed: 1
