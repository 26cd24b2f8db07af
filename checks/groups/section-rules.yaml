# Sections that cannot exist.
validity:
  - require: d < h
    text: the effective depth must be less than the overall depth h.
    outside: refuse
  - require: A_f < b * d
    text: the bars take more area than the section has. Check the units of A_f, b and d.
    outside: refuse
  - require: b_flange >= b
    text: the flange cannot be narrower than the web b.
    outside: refuse
  - require: h_flange < h
    text: the flange must be thinner than the overall depth h.
    outside: refuse
  - require: given(A_i) and given(d_i) or not given(A_i) and not given(d_i)
    text: layers need both their areas A_i and their depths d_i.
    outside: refuse
    field: A_i
  - require: abs(sum(A_i) - A_f) <= 0.002 * A_f and abs(sum(A_i * d_i) - A_f * d) <= 0.004 * A_f * d
    text: A_f must be the total area of the layers, and d the depth of their centroid.
    outside: refuse
    field: A_i
