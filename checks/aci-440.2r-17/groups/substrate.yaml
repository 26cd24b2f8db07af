# For work that relies on bond: flexure and shear. Confinement needs contact only.
inputs:
  scheme: {text: Wrapping scheme, choices: [full-wrap, u-wrap, two-sides, none]}
limits:
  - name: Substrate strength
    clause: 1.2.1.4
    when: not given(scheme) or scheme != "none"
    otherwise: No FRP for shear.
    require: {SI: fc >= 17 MPa, US: fc >= 2500 psi}
    rated: no
  - name: Pull-off strength
    clause: 1.2.1.4
    when: given(f_pull) and (not given(scheme) or scheme != "none")
    otherwise: Not given; to be confirmed on site wherever FRP is bonded.
    require: {SI: f_pull >= 1.4 MPa, US: f_pull >= 200 psi}
    rated: no
notes:
  - when: not given(f_pull) and (not given(scheme) or scheme != "none")
    text:
      SI: Confirm on site that the prepared concrete has a pull-off strength of 1.4 MPa or more.
      US: Confirm on site that the prepared concrete has a pull-off strength of 200 psi or more.
