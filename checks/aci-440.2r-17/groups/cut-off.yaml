# Where the FRP may stop. The check gives l_df first. Places are measured from the support, or from the end of the
# member, that this end of the FRP points to.
inputs:
  phi_M_n_existing: {text: Design strength of the existing section, kind: moment}
  x_cr: {text: Place where the factored moment reaches M_end, kind: length, range: any}
  x_0: {text: Place of the point of inflection, kind: length, range: non-negative}
  x_f: {text: Place where the FRP ends, kind: length, range: any}
  x_min: {text: Nearest place that FRP can reach, kind: length, range: non-negative, default: 0 mm}
  size_length: {text: The FRP's length is chosen here, kind: flag, default: no}
steps:
  - use: rupture-modulus
  - M_cr: {text: Cracking moment, range: non-negative, formula: f_r * I_g / y_t}
  - M_end:
      text: Factored moment above which the FRP is needed
      clause: 14.1.2
      cases:
        - {when: given(phi_M_n_existing), formula: "min(M_cr, phi_M_n_existing)"}
        - {formula: M_cr}
  - branch:
      - when: given(x_0)
        text: The moment changes sign beyond this end
        steps:
          - l_0: {text: Length needed past the point of inflection, clause: 14.1.2, formula: {SI: "max(d / 2, 150 mm)", US: "max(d / 2, 6 in)"}}
          - x_max: {text: Farthest place for the end of the FRP, formula: "min(x_cr - l_df, max(x_0 - l_0, x_min))"}
      - steps:
          - x_max: {text: Farthest place for the end of the FRP, formula: x_cr - l_df}
  - x_end:
      text: End of the FRP, or of its shortest ply
      cases:
        - when: not given(x_f) and size_length
          text: specified here
          formula: {SI: "max(floor(x_max / (25 mm)) * 25 mm, x_min)", US: "max(floor(x_max / (1 in)) * 1 in, x_min)"}
        - {formula: x_f}
  - l_e: {text: Length past the place where the FRP is first needed, range: any, formula: x_cr - x_end}
notes:
  - when: size_length and given(x_cr) and not given(x_f)
    text: The result relies on the length of the FRP, which was not given and is sized here. Show it on the drawings.
limits:
  - {name: Development, clause: 14.1.2, require: l_e >= l_df, rated: no}
  - name: Length past the inflection
    clause: 14.1.2
    when: given(x_0) and x_end > x_min
    otherwise: The moment does not change sign, or the FRP runs up to the support.
    require: x_0 - x_end >= l_0
    rated: no
