title: Load-deflection by moment-curvature (after Kheyroddin and Maleki)
evidence:
  formulas: derived
  clauses: none
  note: >
    Strain compatibility and virtual work, with Bischoff's tension stiffening and the 0.8 M_cr that Bischoff and Gross
    advise. Compared with Kheyroddin and Maleki's finite-element beams, to which no constant was fitted.
inputs:
  reinforcement: {text: Tension bars, choices: [frp, steel], default: frp}
  A_f: {text: Area of the tension bars}
  E_f: {text: Modulus of the tension bars}
  A_s: {text: Area of other tension bars, kind: area}
  eps_su: {text: Rupture strain of steel, kind: strain, range: factor, default: "0.05"}
  eps_cu: {default: "0.0035"}
  restraint: {text: Share of the cracking moment left by shrinkage restraint, kind: number, range: factor, symbol: k_cr, default: "0.8"}
steps:
  - use: elastic-beam
  - M_cr: {text: Cracking moment, range: positive, formula: restraint * f_r * I_g / y_t}
  - l_P:
      text: Midspan moment over the total load
      cases:
        - {when: support == "simple" and given(a_load), formula: a_load / 2}
        - {when: support == "simple" and loading == "uniform", formula: L / 8}
      otherwise: covers a simple span under uniform load or two equal loads
  - b_c:
      text: Width of the compression zone
      cases:
        - {when: not given(b_flange), formula: b}
        - {when: k * d <= h_flange, formula: b_flange}
      otherwise: covers a compression zone that is rectangular
  - f_p:
      text: Greatest bar stress
      by: [reinforcement]
      table: {frp: f_fu_star, steel: f_y}
  - eps_r:
      text: Rupture strain of the bars
      kind: strain
      by: [reinforcement]
      table: {frp: f_p / E_f, steel: eps_su}
  # The concrete follows a parabola of slope E_c up to fc, then a plateau.
  - eps_0: {text: Concrete strain at peak stress, kind: strain, formula: 2 * fc / E_c}
  - c_u:
      text: Depth of the neutral axis at failure
      solve: alpha_u * fc * b_c * c_u == A_f * f_u
      between: [0, d]
      steps:
        - eps_u: {text: "Concrete strain at crushing or bar rupture", kind: strain, formula: "min(eps_cu, eps_r * c_u / (max(d_i) - c_u))"}
        - eta_u: {text: Strain over that at peak stress, formula: eps_u / eps_0}
        - alpha_u:
            text: Mean concrete stress over its strength
            cases: [{when: eta_u <= 1, formula: eta_u - eta_u**2 / 3}, {formula: 1 - 1 / (3 * eta_u)}]
        - f_u: {text: Bar stress at failure, formula: "min(E_f * eps_u * (d - c_u) / c_u, f_p)"}
  - beta_u:
      text: Depth of the concrete force over that of the axis
      cases:
        - {when: eta_u <= 1, formula: (4 - eta_u) / (12 - 4 * eta_u)}
        - {formula: (6 * eta_u**2 - 4 * eta_u + 1) / (12 * eta_u**2 - 4 * eta_u)}
  - M_max: {text: Moment at failure, formula: "max(A_f * f_u * (d - beta_u * c_u), M_cr)"}
  - P_max: {text: Total load at failure, formula: M_max / l_P}
  - P_cr: {text: Total load at cracking, formula: M_cr / l_P}
  - P: {text: Total load, formula: M_a / l_P}
  - when: P <= P_max
    text: The beam has not failed
    steps:
      - kappa_g: {text: Midspan curvature if uncracked, formula: M_a / (E_c * I_g)}
      - delta_g:
          text: Bending deflection if uncracked
          symbol: Delta_g
          cases:
            - {when: given(a_load), formula: kappa_g * (3 * L**2 - 4 * a_load**2) / 24}
            - {formula: 5 * kappa_g * L**2 / 48}
      - G_c: {text: Shear modulus for a Poisson's ratio of 0.2, kind: modulus, formula: E_c / 2.4}
      - branch:
          - when: M_a > M_cr
            text: The section is cracked
            steps:
              - use: cracked-curvature
              # A cracked length carries its shear in the compression zone.
              - delta_v:
                  text: Shear deflection
                  symbol: Delta_v
                  formula: 1.2 * M_a * (1 + (h / (k * d) - 1) * (1 - r)**2) / (G_c * b * h)
          - text: The section is uncracked
            steps:
              - delta_c: {text: Added by cracking, symbol: Delta_c, formula: 0 mm}
              - delta_v: {text: Shear deflection, symbol: Delta_v, formula: 1.2 * M_a / (G_c * b * h)}
      - delta_i: {text: Immediate deflection, symbol: Delta_i, formula: delta_g + delta_c + delta_v}
limits:
  - {name: Moment below failure, require: M_a <= M_max}
validity:
  - require: not given(A_s)
    outside: refuse
    text: this model covers one kind of tension bar. Give steel bars as A_f and E_f, with reinforcement = steel.
  - require: 0.004 <= rho_f <= 0.04
    outside: flag
    text: The reinforcement ratio is outside that of the beams compared, 0.4% to 4%.
  - require: L >= 9 * h
    outside: flag
    text: The span is shorter than that of the beams compared, 9 depths. Shear deflection may be underestimated.
notes:
  - Short-term, first loading and flexural failure only, with no safety or environmental factors and no top bars.
figures:
  - title: "Advisory: load against deflection, up to failure"
    vary: M_a
    between: [0, M_max]
    x: delta_i
    y: P
    marks: [P_cr, delta_code]
