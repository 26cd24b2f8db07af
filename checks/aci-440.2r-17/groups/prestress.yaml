# Bonded seven-wire strand, Grade 250 or 270.
steps:
  - use: gross-section
  - A_g:
      text: Gross area
      cases:
        - {when: given(b_flange) or given(b_tension), formula: b * h + A_top + A_bottom}
        - {formula: b * h}
  - e: {text: Eccentricity of the strand, formula: d_p - (h - y_t)}
  - P_e: {text: Effective prestressing force, formula: A_ps * f_pe}
  - eps_pi:
      text: Strand strain when the concrete around it is unstressed
      kind: strain
      formula: f_pe / E_p + P_e / E_c * (1 / A_g + e**2 / I_g)
  - eps_py:
      text: End of the strand's elastic range
      kind: strain
      cases:
        - {when: 1850 MPa <= f_pu <= 1875 MPa, text: Grade 270, formula: "0.0086"}
        - {when: 1715 MPa <= f_pu <= 1730 MPa, text: Grade 250, formula: "0.0076"}
      otherwise: the stress-strain curve covers Grade 250 (1720 MPa) and Grade 270 (1860 MPa) strand only
  - eps_p0:
      text: Constant of the strand's curve
      kind: strain
      cases:
        - {when: f_pu >= 1850 MPa, formula: "0.007"}
        - {formula: "0.0064"}
validity:
  - {require: d_p < h, text: the strand must lie within the overall depth h., outside: refuse}
  - {require: f_pe <= 0.8 * f_pu, text: the effective prestress cannot exceed 0.8 f_pu. Give it after losses., outside: refuse}
