# For FRP that turns a corner.
limits:
  - name: Corner radius
    clause: 6.4.2.1
    when: given(r_c) and not given(D)
    otherwise: Corners that are wrapped are to be confirmed on site.
    require: {SI: r_c >= 13 mm, US: r_c >= 0.5 in}
    rated: no
notes:
  - when: not given(r_c) and not given(D)
    text:
      SI: Confirm on site that every corner that the FRP turns is rounded to a radius of 13 mm or more.
      US: Confirm on site that every corner that the FRP turns is rounded to a radius of 0.5 in or more.
