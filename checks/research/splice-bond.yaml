title: Bond of spliced GFRP bars (Rakhshanimehr, Esfahani and Mousavi)
evidence:
  formulas: published
  clauses: none
  note: >
    u and u_aci give the nine ratios of Amirkabir J. Civil Eng. 45(2), 2013, within 0.022, with the cover inferred and
    f_R taken from the printed products 0.03 f_R. The CSA S6-00 form is unconfirmed and misses the printed ratios.
inputs:
  L_d: {text: Splice length, kind: length}
  top_bar: {default: no}
  surface: {text: Bar surface, choices: [ribbed, sand-coated, grooved, helically-wrapped]}
  A_tr: {text: Area of the steel stirrup legs at one splice, kind: area, range: non-negative, default: 0 mm^2}
  f_yt: {text: Yield strength of the stirrups, kind: stress}
  s: {text: Stirrup spacing along the splice}
  f_fr: {text: Bar stress to develop, kind: stress}
  d_cs: {text: Lesser of cover to the bar centre and two thirds of the spacing, kind: length, default: C}
  phi_b: {text: Fitted factor on the ACI bond strength, kind: number, default: "0.59"}
  k_4: {text: Bar surface factor of CSA S6, kind: number, default: "0.8"}
steps:
  - u_0: {text: Reference bond stress, kind: concrete_stress, empirical: 0.083 * sqrt(fc)}
  - alpha:
      text: Bar location factor, the authors' and CSA's
      range: positive
      cases: [{when: top_bar, formula: "1.3"}, {formula: "1.0"}]
  - branch:
      - when: A_tr > 0
        text: Stirrups confine the splice
        steps:
          - f_R:
              text: Fitted surface factor
              range: non-negative
              by: [surface]
              table: {ribbed: 7.0, sand-coated: 5.67, grooved: 2.67, helically-wrapped: 1.0}
          - q_tr: {text: Confining stress, kind: stress, formula: A_tr * f_yt / (s * d_b)}
          - k_tr: {text: Stirrup term, formula: 0.03 * f_R * q_tr / (1 MPa)}
          - K_tr: {text: Stirrup index of CSA S6, kind: length, empirical: A_tr * f_yt / (10.5 * s)}
      - text: No stirrups along the splice
        steps:
          - k_tr: {text: Stirrup term, formula: "0"}
          - K_tr: {text: Stirrup index of CSA S6, formula: 0 mm}
  - u:
      text: Bond strength
      kind: concrete_stress
      formula: (u_0 / alpha) * (phi_b * (4 + 0.3 * C / d_b + 100 * d_b / L_d) + k_tr)
  - alpha_aci:
      text: Bar location factor of ACI
      range: positive
      cases: [{when: top_bar, formula: "1.5"}, {formula: "1.0"}]
  - u_aci:
      text: Bond strength behind ACI 440.1R-06 (Wambeke and Shield)
      kind: concrete_stress
      formula: (u_0 / alpha_aci) * (4 + 0.3 * min(C / d_b, 3.5) + 100 * d_b / L_d)
  - f_cr: {text: Cracking strength of CSA S6, kind: concrete_stress, empirical: 0.4 * sqrt(fc)}
  - u_csa:
      text: Bond strength by CSA S6-00
      kind: concrete_stress
      cases:
        - when: A_tr > 0
          formula: f_cr * min(d_cs + K_tr * E_f / E_s, 2.5 * d_b) / (0.45 * pi * d_b * alpha * k_4)
        - formula: f_cr * min(d_cs, 2.5 * d_b) / (0.45 * pi * d_b * alpha * k_4)
  - f_fe: {text: Bar stress that the splice develops, formula: 4 * u * L_d / d_b}
  # Each length solves f_fr = 4 u L / d_b. At low stress the first two turn negative, hence ACI's least length.
  - L_req:
      text: Splice length for the bar stress
      formula: max(d_b * (alpha * f_fr / (4 * u_0) - 100 * phi_b) / (phi_b * (4 + 0.3 * C / d_b) + k_tr), 20 * d_b)
  - L_req_aci:
      text: The same by the ACI bond strength
      formula: max(d_b * (alpha_aci * f_fr / (4 * u_0) - 100) / (4 + 0.3 * min(C / d_b, 3.5)), 20 * d_b)
  - L_req_csa: {text: The same by the CSA bond strength, formula: f_fr * d_b / (4 * u_csa)}
limits:
  - {name: Splice length, require: L_req <= L_d}
# The paper prints these for its own 13 beams only.
validity:
  - {require: fiber == "glass", outside: flag, text: The model was fitted to glass bars.}
  - {require: 38 MPa <= fc <= 72 MPa, outside: flag, text: "The concrete strength is outside the authors' tests, 38 to 72 MPa."}
  - {require: 10 mm <= d_b <= 16 mm, outside: flag, text: "The bar diameter is outside the authors' tests, 10 to 16 mm."}
  - require: 18 <= L_d / d_b <= 33.4
    outside: flag
    text: The splice length is outside the authors' tests, 18 to 33 bar diameters.
  - {require: C <= 3.5 * d_b, outside: flag, text: The model credits cover beyond the 3.5 bar diameters that ACI allows.}
  - require: q_tr <= 25.2 MPa
    outside: flag
    text: The stirrups are heavier than in any of the authors' splitting failures. The bars may pull out first.
  - require: A_tr == 0 or surface != "sand-coated"
    outside: flag
    text: The authors' own sand-coated bars pulled out and gained nothing from stirrups. The factor comes from Aly's tests.
notes:
  - The factors were set so that 22% of tests fall below the prediction. No length includes a code's lap factor of 1.3.
