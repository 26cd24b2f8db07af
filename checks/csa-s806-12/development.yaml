title: Development of straight bars
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The form of l_d and k_3 were seen in a public program; the other factors and the caps were not. The rule at a
    simple support is derived from the rate at which bar force builds up.
steps:
  - use: development-length
limits:
  - {name: Development length, require: l_d <= l_e, clause: "9.3"}
  - name: Development at the support
    when: simple_end and V_f > 0
    otherwise: Applies at a simple support or a point of inflection.
    require: l_d <= M_r / V_f + l_a
