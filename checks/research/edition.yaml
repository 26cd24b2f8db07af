title: Research models
advisory: yes
constants: SI
inputs:
  loading:
    text: Distribution of the load
    choices: [uniform, point, two-point, other]
    default: uniform
  a_load: {text: "Support to each of two equal loads, in place of a uniform load", kind: length, symbol: a}
  delta_code: {text: Code value, kind: length, range: any, symbol: Delta_code}
