steps:
  - A_ts_min: {text: Least area in each direction of a slab, clause: 8.4.2.3, formula: "max(400 MPa / E_f, 0.0025) * b * h"}
  - s_ts_max: {text: Largest bar spacing in a slab, clause: 8.4.2.3, formula: "min(3 * h, 300 mm)"}
