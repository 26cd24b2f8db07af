title: Axial load with bending, wrap not counted
evidence:
  formulas: derived
  clauses: none
  note: >
    No rule for a jacket under bending is known here, so this is strain compatibility of the existing section with the
    standard's stress block and resistance factors. It is a lower bound for the wrapped column.
inputs:
  A_st: {text: Area of the longitudinal steel, kind: area}
steps:
  - use: column-section
  - use: concrete-factor
  - use: steel-factor
  - use: stress-block
  - use: column-bar-area
  - use: column-rows
  - use: column-accidental
  - P_r_max:
      text: Greatest factored axial resistance without the wrap
      formula: alpha_e * (alpha_1 * phi_c * fc * (A_g - A_st) + phi_s * f_y * A_st)
  - when: P_f < 0
    text: The load is a tension
    steps:
      - P_rt: {text: Factored resistance in tension, formula: phi_s * f_y * A_st}
  - use: column-eccentricity
  - when: bending
    text: Strength at the eccentricity of the load
    steps:
      - c:
          text: Neutral axis at the eccentricity of the load
          solve: P_r == P_f * M_r / M_f
          between: [0, 20000 * y_g]
          steps:
            - a: {text: Depth of the stress block, formula: "min(beta_1 * c, 2 * y_g)"}
            - use: column-net-block
            - f_s: {text: "Stress in each row, compression positive", kind: stress, formula: "max(min(E_s * eps_cu * (c - d_i) / c, f_y), -f_y)"}
            - P_r:
                text: Factored axial resistance at that eccentricity
                formula: alpha_1 * phi_c * fc * (A_c - sum(A_h)) + phi_s * sum(A_i * f_s)
            - M_r:
                text: Factored moment resistance at that eccentricity
                formula: alpha_1 * phi_c * fc * (Q_c - sum(A_h * (y_g - d_i))) + phi_s * sum(A_i * f_s * (y_g - d_i))
limits:
  - {name: Axial load with a moment, when: bending, otherwise: No moment acts., require: P_f <= P_r_max}
  - {name: Axial load and bending, when: bending, otherwise: No moment acts., require: M_f <= M_r}
  - {name: Axial tension, when: P_f < 0 and not bending, otherwise: Applies to tension with no moment., require: -P_f <= P_rt}
  - {name: Axial strength, when: not bending, otherwise: A moment acts., require: P_f <= P_r_max}
validity:
  - {require: f_y <= 500 MPa, text: CSA A23.3 counts steel up to 500 MPa. Give that as the yield strength.}
notes:
  - when: bending
    text: Where a moment acts, no gain from the wrap is counted. A column that fails here may pass by ACI 440.2R.
