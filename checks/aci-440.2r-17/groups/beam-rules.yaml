# Sections that cannot exist.
validity:
  - {require: d < h, text: the effective depth must be less than the overall depth h., outside: refuse}
  - require: A_s < b * d
    text: the bars take more area than the section has. Check the units of A_s, b and d.
    outside: refuse
  - {require: b_flange >= b, text: the flange cannot be narrower than the web b., outside: refuse}
  - {require: h_flange < h, text: the flange must be thinner than the overall depth h., outside: refuse}
  - require: given(h_flange) or not given(b_flange)
    text: a flange needs its thickness as well as its width.
    outside: refuse
  - require: d_top < d
    text: the compression bars must lie above the tension bars. Measure from the compression face.
    outside: refuse
