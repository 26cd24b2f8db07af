title: Flexure
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: >
    That φ_c sits inside the stress block was seen in a secondary source. The margin that lets rupture govern is
    doubtful, as is the use of the gross section for M_cr. The resistance under rupture is derived.
inputs:
  accept_rupture: {text: Rupture may govern if the resistance has a margin, kind: flag, default: yes}
  rupture_margin: {text: Least resistance over demand where rupture governs, kind: number, symbol: k_rup, default: "1.6"}
steps:
  - use: flexural-resistance
  - use: cracking-moment
  - when: slab
    steps:
      - use: slab-minimum
limits:
  - {name: Flexural strength, require: M_f <= M_r, clause: 8.4.1}
  # c/d >= 7 / (7 + 2000 eps_fu), multiplied through by d.
  - name: Least depth of the neutral axis
    clause: 8.4.1.4
    when: c_u >= c_b or not accept_rupture
    otherwise: Rupture governs, so the margin against rupture applies instead.
    require: c_u >= c_b
    rated: no
  - name: Margin against rupture
    clause: "8.2"
    when: c_u < c_b and accept_rupture
    otherwise: Applies where rupture governs and is accepted.
    require: rupture_margin * M_f <= M_r
  - name: Minimum resistance
    clause: 8.4.2.1
    when: not given(M_f) or M_f > 0
    otherwise: No moment acts.
    require: 1.5 * M_cr <= M_r
  - {name: Slab bar area, clause: 8.4.2.3, when: slab, otherwise: Applies to slabs., require: A_f >= A_ts_min}
  - {name: Slab bar spacing, clause: 8.4.2.3, when: slab, otherwise: Applies to slabs., require: s_bar <= s_ts_max}
