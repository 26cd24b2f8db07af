steps:
  - use: cracked-section
  - I_cr:
      text: Cracked moment of inertia
      range: positive
      cases:
        - when: given(b_flange)
          formula: >
            (b_flange * (k * d)**3 - (b_flange - b) * max(k * d - h_flange, 0)**3) / 3
            + n_f * sum(A_i * (d_i - k * d)**2)
        - when: given(d_i)
          formula: b * d**3 * k**3 / 3 + n_f * sum(A_i * (d_i - k * d)**2)
        - formula: b * d**3 * k**3 / 3 + n_f * A_f * d**2 * (1 - k)**2
