# The guide's formula is for a concentric load.
limits:
  - name: Unbalanced moment
    when: M_sc > 0 or position != "interior" and not given(M_sc)
    otherwise: The load is concentric.
    require: M_sc >= 0
validity:
  - require: M_sc == 0 and (position == "interior" or given(M_sc))
    text: Moment transfer is not covered. Check it separately or, at an edge or corner that has none, give it as 0.
    limits: [Unbalanced moment]
