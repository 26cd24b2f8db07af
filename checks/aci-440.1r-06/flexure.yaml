extends: aci-440.1r-15/flexure
evidence:
  formulas: published
  clauses: unconfirmed
  note: >
    M_n and φ reproduce a slab example by Nanni, De Luca and Jawaheri Zadeh, where most equation numbers were seen; those
    of M_n and the minimum area were not. The rule for flanges and layers is derived.
clauses: {phi: Eq. 8-7, A_f_min: Eq. 8-8, Flexural strength: Eq. 8-1, Minimum flexural bars: Eq. 8-8}
