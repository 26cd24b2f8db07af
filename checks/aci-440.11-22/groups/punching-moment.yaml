steps:
  - use: punching-eccentric-shear
  - when: M_sc > 0 and eccentric
    steps:
      - v_max:
          text: Greatest shear stress on the critical section
          kind: concrete_stress
          cases:
            - when: position == "edge" and hogging
              text: at the inner face or, reversed, at the free edge
              formula: max(V_u / (b_o * d) + v_m, v_m * (b_1 - c_in) / c_in - V_u / (b_o * d))
            - {formula: V_u / (b_o * d) + v_m}
      - phi_v_n: {text: Design shear stress, kind: concrete_stress, formula: phi_V_n / (b_o * d)}
limits:
  - name: Punching with moment
    when: M_sc > 0 and eccentric
    otherwise: Applies to a moment at an interior column or a rectangular edge column.
    require: v_max <= phi_v_n
