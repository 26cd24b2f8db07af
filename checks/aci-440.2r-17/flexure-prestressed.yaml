title: Flexure of a prestressed section with bonded FRP
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    The strand's curve, φ and the service limits are recalled, as is design example 16.5. The stresses of a section that
    cracks in service are derived.
inputs:
  M_a: {default: M_DL + M_LL, symbol: M_s}
  f_py: {text: Yield strength of the strand, kind: stress, default: 0.85 * f_pu}
steps:
  - use: existing-prestressed
  - use: strengthening-limit
  - use: laminate
  - use: rupture-modulus
  - M_cr: {text: Cracking moment, formula: (f_r + P_e / A_g) * I_g / y_t + P_e * e}
  - eps_bi:
      text: Strain in the substrate when the FRP is bonded
      clause: "10.3"
      kind: strain
      cases:
        - when: M_install <= M_cr
          text: uncracked
          formula: (M_install - P_e * e) * (d_f - h + y_t) / (E_c * I_g) - P_e / (E_c * A_g)
      otherwise: the section is cracked when the FRP is bonded; give eps_bi from a cracked analysis
  - use: balanced-state
  - eps_pb: {text: Strand strain at that depth, kind: strain, formula: "min(eps_pi + eps_cu * (d_p - c_b) / c_b, 0.035)"}
  - f_pb:
      text: Strand stress at that depth
      cases:
        - {when: eps_pb <= eps_py, formula: E_p * eps_pb}
        - formula:
            SI: min(f_pu - 0.276 MPa / (eps_pb - eps_p0), E_p * eps_pb)
            US: min(f_pu - 0.04 ksi / (eps_pb - eps_p0), E_p * eps_pb)
  - T_b: {text: Tension to be balanced at that depth, formula: A_ps * f_pb + T_sb + A_f * E_f * eps_fd}
  - use: failure-mode
  - c:
      text: Neutral axis of the strengthened section
      clause: "10.3"
      solve: C_c + C_s == T_p + T_s + T_f
      between: [0, c_max]
      steps:
        - use: strengthened-forces
        - eps_pnet: {text: Net tensile strain at the strand, kind: strain, formula: eps_c * (d_p - c) / c}
        - eps_ps: {text: Strand strain, clause: "10.3", kind: strain, formula: "min(eps_pi + eps_pnet, 0.035)"}
        - f_ps:
            text: Strand stress
            clause: "10.3"
            cases:
              - {when: eps_ps <= eps_py, formula: E_p * eps_ps}
              - formula:
                  SI: min(f_pu - 0.276 MPa / (eps_ps - eps_p0), E_p * eps_ps)
                  US: min(f_pu - 0.04 ksi / (eps_ps - eps_p0), E_p * eps_ps)
        - T_p: {text: Force in the strand, formula: A_ps * f_ps}
  - M_np: {text: Contribution of the strand, formula: T_p * (d_p - y_c)}
  - M_ns:
      text: Contribution of the tension bars
      cases:
        - {when: given(A_s), formula: T_s * (d - y_c)}
        - {text: none, formula: "0"}
  - use: frp-moment
  - M_n:
      text: Nominal moment
      clause: "10.3"
      cases:
        - {when: given(A_s_top) and A_s_top > 0, formula: M_np + M_ns + C_s * (y_c - d_top) + psi_f * M_nf}
        - {formula: M_np + M_ns + psi_f * M_nf}
  - phi:
      clause: "10.3"
      cases:
        - {when: eps_ps >= 0.013, formula: "0.90"}
        - {when: eps_ps <= 0.010, formula: "0.65"}
        - {formula: 0.65 + 0.25 * (eps_ps - 0.010) / 0.003}
  - phi_M_n: {formula: phi * M_n}
  - use: prestressed-service
  - f_pss_max: {text: Allowed stress in the strand, clause: "10.3", formula: "min(0.82 * f_py, 0.74 * f_pu)"}
  - f_cs_max: {text: Allowed stress in the concrete, clause: "10.3", kind: concrete_stress, formula: 0.45 * fc}
  - use: creep-limit
  - use: substrate
  - use: site-conditions
limits:
  - {name: Flexural strength, clause: "10.3", require: M_u <= phi_M_n}
  - {name: Strand service stress, clause: "10.3", require: f_pss <= f_pss_max}
  - {name: Steel service stress, clause: Eq. 10.2.8a, when: A_s > 0, otherwise: No bars beside the strand., require: f_ss <= 0.80 * f_y}
  - {name: Concrete service stress, clause: "10.3", require: f_cs <= f_cs_max}
notes:
  - The strand is bonded and fully developed at the section. Unbonded tendons are not covered.
  - when: not given(f_py)
    text: The strand is taken as stress-relieved. For low-relaxation strand, give f_py as 0.90 f_pu.
