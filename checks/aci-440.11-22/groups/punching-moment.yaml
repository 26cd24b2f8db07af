steps:
  - use: punching-eccentric-shear
  - when: eccentric
    text: Stresses on the critical section
    steps:
      - v_V: {text: Shear stress from the force, kind: concrete_stress, formula: V_u / (b_o * d)}
      - v_max:
          text: Greatest shear stress on the critical section
          kind: concrete_stress
          cases:
            - {when: position == "interior", formula: v_V + v_m}
            - when: hogging
              text: at the inner face or, reversed, at the free edge
              formula: max(v_V + v_m, v_m * (b_1 - c_in) / c_in - v_V)
            - {formula: v_V + v_m}
      - phi_v_n: {text: Design shear stress, kind: concrete_stress, formula: phi_V_n / (b_o * d)}
limits:
  - name: Punching with moment
    when: eccentric
    otherwise: Applies to a moment at an interior column or a rectangular edge column.
    require: v_max <= phi_v_n
