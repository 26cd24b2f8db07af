title: Axial load with bending
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    Recalled only. The standard's slenderness limits are not known here, so the defaults are those recalled for
    ACI CODE-440.11-22. The margin against rupture is that for beams. The stress block at rupture is derived.
inputs:
  rupture_margin: {text: Least resistance over load where the bars rupture first, kind: number, symbol: k_rup, default: "1.6"}
steps:
  - use: column-slenderness
  - use: column-frp-area
  - use: fibres
  - use: concrete-factor
  - use: bar-factor
  - use: bar-strength
  - use: stress-block
  - P_ro: {text: Factored resistance to a concentric load, clause: 8.4.3, formula: alpha_1 * phi_c * fc * (A_g - A_f)}
  - use: column-accidental
  - P_r_max: {text: Greatest factored axial resistance, clause: 8.4.3, formula: alpha_e * P_ro}
  - when: P_f < 0
    text: The load is a tension
    steps:
      - P_rt: {text: Factored resistance in tension, formula: phi_f * f_fu * A_f}
  - use: column-frp-section
  - use: column-eccentricity
  - when: bending
    text: Strength at the eccentricity of the load
    steps:
      - c:
          text: Neutral axis at the eccentricity of the load
          solve: P_r == P_f * M_r / M_f
          between: [-20000 * y_g, 2 * y_g / beta_1]
          steps:
            - use: column-frp-strains
            - use: column-net-block
            - P_r:
                text: Factored axial resistance at that eccentricity
                formula: alpha_1 * phi_c * fc * (A_c - sum(A_h)) - phi_f * sum(A_i * f_i)
            - M_r:
                text: Factored moment resistance at that eccentricity
                formula: alpha_1 * phi_c * fc * (Q_c - sum(A_h * (y_g - d_i))) + phi_f * sum(A_i * f_i * (d_i - y_g))
limits:
  - {name: Axial strength, require: P_f <= P_r_max, clause: 8.4.3}
  - {name: Axial load and bending, clause: 8.4.3, when: bending, otherwise: No moment acts., require: M_f <= M_r}
  - name: Margin against rupture
    clause: "8.2"
    when: bending and c < c_b
    otherwise: Applies where the bars rupture first under a moment.
    require: rupture_margin * M_f <= M_r
  - {name: Axial tension, when: P_f < 0 and not bending, otherwise: Applies to tension with no moment., require: -rupture_margin * P_f <= P_rt}
  - {name: Slenderness, require: k_e * l_u / r_g <= slender_max, kind: number, rated: no}
clauses: {alpha_e: 8.4.3}
notes:
  - Bars in compression carry nothing, and the concrete that they displace is deducted.
