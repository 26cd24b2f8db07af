validity:
  - require: d_f <= h + plies * t_f
    text: the FRP cannot lie below the tension face. Give the depth of its centroid from the compression face.
    outside: refuse
  - require: given(d_f) or w_f <= b_tension
    text: The FRP is wider than the tension face. If it turns up the sides, give d_f, the depth of its centroid.
  # What does not fit on the face is shared between the two sides. The last term allows for rounding.
  - require: not given(d_f) or w_f <= b_tension or d_f <= h + plies * t_f - (w_f - b_tension)**2 / (4 * w_f) + h / 200
    text: The FRP is wider than the tension face, and d_f is deeper than its centroid once it turns up the sides.
  - {require: d_f > h / 2, text: FRP is covered in the tension half of the section only.}
