inputs:
  top_face: {text: The bars lie at the top, kind: flag}
steps:
  - d_c: {text: Cover to the centre of the outer bars, formula: c_c + d_b / 2}
  - C: {formula: "min(d_c, s_bar / 2)"}
  - when: top_face
    text: The bars lie at the top
    steps:
      - top_bar:
          formula: {SI: h - c_c - d_b > 300 mm, US: h - c_c - d_b > 12 in}
validity:
  - require: 2 * c_c + d_b <= h
    text: the bars and their cover do not fit in the depth. Check h and the cover.
    outside: refuse
    field: h
