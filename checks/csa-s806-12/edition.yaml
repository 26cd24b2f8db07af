title: CSA S806-12
constants: SI
members: [frp-beam, frp-slab, frp-column, frp-punching, strengthened-beam, wrapped-column]
combinations: nbcc-2020
not_covered:
  - Torsion
  - Prestressed FRP tendons
  - Seismic design
  - Slender columns
  - Deep beams and fire resistance
inputs:
  M_f: {text: Factored moment, kind: moment, range: non-negative}
  V_f: {text: Factored shear, kind: force, range: non-negative}
  M_r: {text: Factored moment resistance, kind: moment}
  V_r: {text: Factored shear resistance, kind: force}
  phi_c: {text: Resistance factor for concrete, kind: number, range: factor}
  phi_f: {text: Resistance factor for FRP bars, kind: number, range: factor}
  phi_s: {text: Resistance factor for steel bars, kind: number, range: factor}
  s_bar: {text: Centre spacing of the tension bars, kind: length}
  M_cr: {text: Cracking moment, kind: moment, range: non-negative}
  V_s: {text: Stirrup contribution, kind: force, range: non-negative}
# For the steps of shared groups.
clauses:
  f_fs: 7.1.2.2
  delta_i: 8.3.2
  delta_lt: 8.3.2
