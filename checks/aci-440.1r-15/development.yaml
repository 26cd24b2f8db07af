title: Development of straight bars
evidence:
  formulas: published
  clauses: unconfirmed
  note: l_d reproduces a worked example by Nanni, De Luca and Jawaheri Zadeh, written to the 2006 edition.
steps:
  - use: development-length
  - f_fe:
      text: Stress that the embedment can develop
      clause: Eq. 10.1c
      kind: stress
      empirical:
        SI: min(0.083 * sqrt(fc) / alpha * ((13.6 + min(C / d_b, 3.5)) * l_e / d_b + 340), f_fu)
        US: min(sqrt(fc) / alpha * ((13.6 + min(C / d_b, 3.5)) * l_e / d_b + 340), f_fu)
limits:
  - {name: Development length, require: l_d <= l_e, clause: Eq. 10.3a}
  - name: Development at the support
    clause: Eq. 10.3b
    when: simple_end and V_u > 0
    otherwise: Applies at a simple support or a point of inflection.
    require: l_d <= phi_M_n / V_u + l_a
