# The rectangular block and the parabola give different forces at the crushing strain, so a solve that switches between
# them can have two roots or none. The mode and the block are settled first, which leaves one root:
# - where both would balance, crushing is taken: it has the lower FRP strain and the deeper axis;
# - where neither would (weak concrete, far past the parabola's peak), the rectangular block acts at the FRP's limit.
steps:
  - eps_c0: {text: Concrete strain at peak stress, kind: strain, range: factor, symbol: eps'_c, formula: 1.7 * fc / E_c}
  - branch:
      - when: T_b > C_b
        text: The concrete crushes before the FRP reaches its limit
        steps:
          - mode: {text: Failure mode, formula: '"crushing"'}
          - block: {text: Stress block, formula: '"rectangular"'}
          - c_max: {text: Deepest that the neutral axis can be, formula: h}
      - text: The FRP reaches its limit before the concrete crushes
        steps:
          - mode:
              text: Failure mode
              cases:
                - {when: eps_fd < 0.9 * eps_fu, formula: '"debonding"'}
                - {formula: '"rupture"'}
          - x_b: {text: Crushing strain over the strain at peak stress, formula: eps_cu / eps_c0}
          - branch:
              - when: given(b_flange) and c_b > h_flange
                text: That axis is in the web
                steps:
                  - x_wb: {text: The same ratio under the flange, formula: x_b * (c_b - h_flange) / c_b}
                  - C_pb:
                      text: Force of the parabola at the balanced depth
                      formula: >
                        fc * (b_flange * c_b * (x_b - x_b**2 / 3)
                        - (b_flange - b) * (c_b - h_flange) * (x_wb - x_wb**2 / 3))
              - steps:
                  - C_pb:
                      text: Force of the parabola at the balanced depth
                      cases:
                        - {when: given(b_flange), formula: fc * b_flange * c_b * (x_b - x_b**2 / 3)}
                        - {formula: fc * b * c_b * (x_b - x_b**2 / 3)}
          - block:
              text: Stress block
              cases:
                - {when: "C_pb >= max(T_b, 0)", formula: '"parabolic"'}
                - {text: the parabola is too far past its peak to balance, formula: '"rectangular"'}
          - c_max: {text: Deepest that the neutral axis can be, formula: c_b}
