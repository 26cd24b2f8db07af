# Uncracked concrete section, bars ignored.
steps:
  - branch:
      - when: given(b_flange) or given(b_tension)
        steps:
          - A_top: {text: Overhangs on the compression side, formula: (b_flange - b) * h_flange, symbol: A_oc}
          - A_bottom: {text: Overhangs on the tension side, formula: (b_tension - b) * h_tension, symbol: A_ot}
          - y_t:
              text: Centroid to the tension face
              formula: >
                (b * h**2 / 2 + A_top * (h - h_flange / 2) + A_bottom * h_tension / 2) / (b * h + A_top + A_bottom)
          - I_g:
              text: Gross moment of inertia
              formula: >
                b * h * (h**2 / 12 + (h / 2 - y_t)**2)
                + A_top * (h_flange**2 / 12 + (h - h_flange / 2 - y_t)**2)
                + A_bottom * (h_tension**2 / 12 + (y_t - h_tension / 2)**2)
      - steps:
          - y_t: {text: Centroid to the tension face, formula: h / 2}
          - I_g: {text: Gross moment of inertia, formula: b * h**3 / 12}
