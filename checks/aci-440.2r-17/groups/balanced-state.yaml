# The state in which the concrete crushes just as the FRP reaches its limit. The check then gives T_b, the force that
# the reinforcement asks of the concrete in that state.
steps:
  - c_b: {text: Neutral axis if both limits are reached together, formula: d_f * eps_cu / (eps_cu + eps_fd + eps_bi)}
  - C_b:
      text: Force of the rectangular block at that depth
      cases:
        - when: given(b_flange)
          formula: alpha_1u * fc * (b * beta_1u * c_b + (b_flange - b) * min(beta_1u * c_b, h_flange))
        - formula: alpha_1u * fc * b * beta_1u * c_b
  - T_sb:
      text: Net tension in the bars at that depth
      cases:
        - when: given(A_s) and given(A_s_top) and A_s_top > 0
          formula: >
            A_s * min(E_s * eps_cu * (d - c_b) / c_b, f_y)
            - A_s_top * max(min(E_s * eps_cu * (c_b - d_top) / c_b, f_y), -f_y)
        - when: given(A_s)
          formula: A_s * min(E_s * eps_cu * (d - c_b) / c_b, f_y)
        - when: given(A_s_top) and A_s_top > 0
          formula: -A_s_top * max(min(E_s * eps_cu * (c_b - d_top) / c_b, f_y), -f_y)
        - {when: A_s == 0, formula: 0 kN}
