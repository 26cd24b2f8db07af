extends: csa-s806-12/flexure
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    This edition is not known to accept rupture at any margin, so by default the concrete must crush first. The
    resistance under rupture is derived.
inputs:
  accept_rupture: {default: no}
clauses: {M_r: "8", Flexural strength: "8", Least depth of the neutral axis: "8", Minimum resistance: "8"}
