title: Axial load with bending
evidence:
  formulas: secondary
  clauses: unconfirmed
  note: >
    P_o, its caps and φ were seen in an open program. The strain limit is unconfirmed, and the slenderness limits are
    doubtful, so they are inputs. The stress block at rupture is derived.
steps:
  - use: column-slenderness
  - use: column-frp-area
  - use: design-strength
  - P_o: {text: "Nominal axial strength, with the bars counted as concrete", clause: 22.4.2, formula: 0.85 * fc * A_g}
  - use: column-accidental
  - phi_c: {text: Strength reduction factor in compression, clause: Table 21.2.2, range: factor, formula: "0.65"}
  - phi_P_n_max: {text: Greatest design axial strength, clause: 22.4.2, formula: phi_c * alpha_e * P_o}
  - when: P_u < 0
    text: The load is a tension
    steps:
      - phi_P_nt: {text: Design strength in tension, formula: 0.55 * f_fu * A_f}
  - eps_cu: {formula: "0.003"}
  - beta_1:
      formula:
        SI: min(max(0.85 - 0.05 * (fc - 28 MPa) / (7 MPa), 0.65), 0.85)
        US: min(max(0.85 - 0.05 * (fc - 4000 psi) / (1000 psi), 0.65), 0.85)
  - use: column-frp-section
  - use: column-eccentricity
  - when: bending
    text: Strength at the eccentricity of the load
    steps:
      - c:
          text: Neutral axis at the eccentricity of the load
          solve: P_n == P_u * M_n / M_u
          between: [-20000 * y_g, 2 * y_g / beta_1]
          steps:
            - use: column-frp-strains
            - use: column-block
            - P_n: {text: Nominal axial strength, formula: 0.85 * fc * A_c - sum(A_i * f_i)}
            - M_n: {text: Nominal moment, kind: moment, formula: 0.85 * fc * Q_c + sum(A_i * f_i * (d_i - y_g))}
      - phi:
          clause: Table 21.2.2
          cases:
            - {when: eps_ft >= eps_fu, formula: "0.55"}
            - {when: eps_ft <= 0.8 * eps_fu, formula: phi_c}
            - {formula: 0.55 + (phi_c - 0.55) * (1 - eps_ft / eps_fu) / 0.2}
      - phi_P_n: {text: Design axial strength at that eccentricity, formula: phi * P_n}
      - phi_M_n: {text: Design moment strength at that eccentricity, formula: phi * M_n}
limits:
  - {name: Axial strength, require: P_u <= phi_P_n_max, clause: 22.4.2}
  - {name: Axial load and bending, when: bending, otherwise: No moment acts., require: M_u <= phi_M_n}
  - {name: Axial tension, when: P_u < 0 and not bending, otherwise: Applies to tension with no moment., require: -P_u <= phi_P_nt}
  - name: Bar strain under axial load
    clause: 10.3.2
    when: bending and P_u > 0.10 * fc * A_g
    otherwise: Applies with a moment, where P_u exceeds a tenth of f'_c A_g.
    require: eps_ft <= 0.01
    rated: no
  - {name: Slenderness, require: k_e * l_u / r_g <= slender_max, kind: number, rated: no}
clauses: {alpha_e: 22.4.2, slender_max: "6.2", Slenderness: "6.2"}
notes:
  - Bars in compression count as concrete.
