# Needs rho_g, the tie spacing s_max and, for a spiral, its stress f_sp.
inputs:
  bars: {text: Number of longitudinal bars, kind: count, symbol: n_b}
  bars_per_face: {text: Bars along each face of width b, kind: count, symbol: n_w, default: bars / 4 + 1}
  d_edge: {text: Distance from the face to the bar centres, kind: length, symbol: d'}
  d_bv: {text: Diameter of the ties or spiral}
  A_bv: {text: Area of the tie or spiral bar, kind: area}
  s: {text: Spacing of the ties or pitch of the spiral}
  a_g: {text: Largest aggregate, kind: length, default: {SI: 20 mm, US: 0.75 in}}
  rho_min: {text: Least ratio of longitudinal bars, kind: percent, range: factor, default: 1 %}
  rho_max: {text: Greatest ratio of longitudinal bars, kind: percent, range: factor, default: 8 %}
steps:
  - s_clear:
      text: Least clear distance between bars
      cases:
        - {when: given(D), formula: (D - 2 * d_edge) * sin(180 deg / bars) - d_b}
        - formula: min((b - 2 * d_edge) / (bars_per_face - 1), (h - 2 * d_edge) / (bars / 2 - bars_per_face + 1)) - d_b
  - s_clear_min:
      text: Clear distance required
      formula: {SI: "max(1.5 * d_b, 4 * a_g / 3, 40 mm)", US: "max(1.5 * d_b, 4 * a_g / 3, 1.5 in)"}
  - bars_min:
      text: Least number of bars
      kind: count
      symbol: n_min
      cases:
        - {when: transverse == "spiral", formula: "6"}
        - {formula: "4"}
  - when: transverse == "spiral"
    text: Spiral
    steps:
      - D_ch: {text: Core diameter to the outside of the spiral, formula: D - 2 * d_edge + d_b + 2 * d_bv}
      - rho_s: {text: Volume ratio of the spiral, kind: percent, formula: 4 * A_bv * (D_ch - d_bv) / (D_ch**2 * s)}
      - rho_s_min: {text: Least volume ratio, kind: percent, formula: 0.45 * ((D / D_ch)**2 - 1) * fc / f_sp}
limits:
  - {name: Least bar ratio, require: rho_g >= rho_min, rated: no}
  - {name: Greatest bar ratio, require: rho_g <= rho_max, rated: no}
  - {name: Number of bars, require: bars >= bars_min, rated: no}
  - {name: Clear distance between bars, require: s_clear >= s_clear_min, rated: no}
  - {name: Tie spacing, when: transverse == "ties", otherwise: The column has a spiral., require: s <= s_max, rated: no}
  - name: Greatest spiral pitch
    when: transverse == "spiral"
    otherwise: The column has ties.
    require: {SI: s - d_bv <= 75 mm, US: s - d_bv <= 3 in}
    rated: no
  - name: Least spiral pitch
    when: transverse == "spiral"
    otherwise: The column has ties.
    require: {SI: "s - d_bv >= max(25 mm, 4 * a_g / 3)", US: "s - d_bv >= max(1 in, 4 * a_g / 3)"}
    rated: no
  - {name: Spiral ratio, when: transverse == "spiral", otherwise: The column has ties., require: rho_s >= rho_s_min, rated: no}
notes:
  - when: not given(D)
    text:
      SI: Tie corners are to hold every corner bar and alternate bar, with no free bar over 150 mm clear from a held one.
      US: Tie corners are to hold every corner bar and alternate bar, with no free bar over 6 in clear from a held one.
