# A rectangle b by h, bent in the direction of h, or a circle of diameter D.
inputs:
  b: {text: Width of the section}
  h: {text: Depth in the direction of bending}
  D: {text: Diameter of a circular section, kind: length}
  transverse: {text: Transverse reinforcement, choices: [ties, spiral], default: ties}
  P_u: {text: "Factored axial load, compression positive", kind: force, range: any}
steps:
  - A_g:
      text: Gross area
      cases:
        - {when: given(D), formula: pi * D**2 / 4}
        - {formula: b * h}
validity:
  - require: not (given(D) and (given(b) or given(h)))
    text: a column is circular (D) or rectangular (b and h). Give one shape.
    outside: refuse
    field: D
