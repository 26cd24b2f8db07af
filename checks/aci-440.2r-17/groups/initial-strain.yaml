# The existing section is taken as cracked and elastic when the FRP is bonded. Compression bars are ignored.
steps:
  - n_s: {text: Modular ratio of the bars, formula: E_s / E_c}
  - branch:
      - when: given(b_flange) and n_s * A_s * (d - h_flange) > b_flange * h_flange**2 / 2
        text: The elastic axis is in the web
        steps:
          - A_o: {text: Area of the flange overhangs, formula: (b_flange - b) * h_flange}
          - c_cr:
              text: Elastic neutral axis of the existing section
              formula: (sqrt((A_o + n_s * A_s)**2 + b * (A_o * h_flange + 2 * n_s * A_s * d)) - A_o - n_s * A_s) / b
          - I_cr:
              text: Cracked moment of inertia
              range: positive
              formula: (b_flange * c_cr**3 - (b_flange - b) * (c_cr - h_flange)**3) / 3 + n_s * A_s * (d - c_cr)**2
      - steps:
          - rho_s:
              text: Steel ratio
              cases:
                - {when: given(b_flange), formula: A_s / (b_flange * d)}
                - {formula: A_s / (b * d)}
          - c_cr:
              text: Elastic neutral axis of the existing section
              formula: (sqrt(2 * rho_s * n_s + (rho_s * n_s)**2) - rho_s * n_s) * d
          - I_cr:
              text: Cracked moment of inertia
              range: positive
              formula: n_s * A_s * (d - c_cr) * (d - c_cr / 3)
  - eps_bi:
      text: Strain in the substrate when the FRP is bonded
      clause: 10.2.3
      kind: strain
      formula: M_install * (d_f - c_cr) / (I_cr * E_c)
validity:
  - require: not (given(M_install) or given(M_DL)) or M_install * n_s * (d - c_cr) / I_cr <= f_y
    text: The bars yield under the moment at installation, so the initial strain is not elastic.
