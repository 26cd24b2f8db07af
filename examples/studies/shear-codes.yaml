# reportgen compare shear-codes.yaml
# The table is not included. Take it from the source below, and save it here with these headings.
format: 1
title: Shear strength of FRP beams without stirrups
tests:
  file: frp-shear-tests.csv
  source: Deyu Liang's compilation, github.com/hunter137/FRP-RC-Shear (MIT licence).
  columns:
    a_over_d: {column: a_over_d}
    b: {column: b_mm, unit: mm}
    d: {column: d_mm, unit: mm}
    fc: {column: fc_MPa, unit: MPa}
    rho: {column: rho_f_percent, unit: "%"}
    E_f: {column: E_f_GPa, unit: GPa}
    fiber: {column: fiber, words: {G: glass, C: carbon, A: aramid, B: basalt}}
    V_test: {column: V_test_kN, unit: kN}
  derived:
    A_f: rho * b * d
    h: 1.1 * d # not in the table; any h up to 1.25 d gives CSA's d_v = 0.9 d
    M_test: V_test * a_over_d * d
  drop_repeats: yes
  where: [a_over_d >= 2.5]
  measured: V_test
inputs: {phi_c: 1}
# CSA's resistance depends on the forces, and is taken here at those of the test.
models:
  - {name: ACI 440.1R-06, check: aci-440.1r-06/shear, value: V_c}
  - {name: ACI 440.1R-15, check: aci-440.1r-15/shear, value: V_c}
  - {name: ACI 440.11-22, check: aci-440.11-22/shear, value: V_c}
  - {name: CSA S806-02, check: csa-s806-02/shear, value: V_c, inputs: {V_f: V_test, M_f: M_test}}
  - {name: CSA S806-12, check: csa-s806-12/shear, value: V_c, inputs: {V_f: V_test, M_f: M_test}}
  - {name: "CSA S6:19", check: csa-s6-19/shear, value: V_c, inputs: {V_f: V_test, M_f: M_test, a_g: 20 mm}}
