title: Shrinkage and temperature bars
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: The inch-pound form was seen in a textbook on the 2006 edition; the SI constants are unconfirmed.
steps:
  - use: design-strength
  - rho_ts:
      text: Required ratio, on the gross area
      clause: Eq. 9.1
      formula:
        SI: min(max(0.0018 * (414 MPa / f_fu) * (E_s / E_f), 0.0014), 0.0036)
        US: min(max(0.0018 * (60 ksi / f_fu) * (E_s / E_f), 0.0014), 0.0036)
  - A_ts_min: {text: Required area, formula: rho_ts * b * h}
  - s_ts_max:
      text: Largest spacing
      clause: "9.1"
      formula: {SI: "min(3 * h, 300 mm)", US: "min(3 * h, 12 in)"}
limits:
  - {name: Shrinkage bar area, require: A_ts >= A_ts_min, clause: Eq. 9.1}
  - {name: Shrinkage bar spacing, require: s_ts <= s_ts_max, clause: "9.1"}
