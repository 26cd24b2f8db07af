validity:
  - require: d_f <= h + plies * t_f
    text: the FRP cannot lie below the tension face. Give the depth of its centroid from the compression face.
    outside: refuse
  - require: given(d_f) or w_f <= b_tension
    text: The FRP is wider than the tension face. If it turns up the sides, give d_f, the depth of its centroid.
  - {require: d_f > h / 2, text: FRP is covered in the tension half of the section only.}
