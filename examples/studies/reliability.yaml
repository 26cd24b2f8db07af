# reportgen calibrate reliability.yaml
format: 1
title: Flexural reliability of a GFRP beam
# Nominal strength against the unfactored moment. Without `resistance`, `demand` and `model_error`, the limit state is
# the member's whole code check, factors included.
reliability:
  project: reliability-beam.yaml
  member: B1
  resistance: flexure.M_n
  demand: service-moment.M_a
  model_error: {distribution: lognormal, bias: 1.07, cov: 0.15} # test over predicted in flexure-codes.yaml
# Assumed for the example. Use statistics that suit your materials and loads.
distributions:
  concrete.fc: {distribution: normal, bias: 1.15, cov: 0.12}
  bars.material.E_f: {distribution: normal, bias: 1.04, cov: 0.08}
  h: {distribution: normal, cov: 0.02}
  loads.dead: {distribution: normal, bias: 1.05, cov: 0.10}
  loads.live: {distribution: gumbel, cov: 0.25}
samples: 2000000
seed: 1
