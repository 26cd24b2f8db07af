# reportgen compare flexure-codes.yaml
format: 1
title: Flexural strength of nine GFRP beams
tests:
  file: gfrp-flexure-beams.csv
  source: Mousavi, Esfahani and Rakhshanimehr. The bar areas are inferred, and two steel top bars are ignored.
  label: specimen
  columns:
    b: {column: b_mm, unit: mm}
    h: {column: h_mm, unit: mm}
    d: {column: d_mm, unit: mm}
    fc: {column: fc_MPa, unit: MPa}
    A_f: {column: A_f_mm2_inferred, unit: mm^2}
    E_f: {column: E_f_GPa, unit: GPa}
    f_fu_star: {column: f_fu_MPa, unit: MPa}
    shear_span: {column: shear_span_mm, unit: mm}
    P_test: {column: P_test_kN, unit: kN}
  derived: {M_test: P_test * shear_span / 2}
  measured: M_test
# Nominal strengths: no resistance factor and no environmental reduction.
inputs: {fiber: glass, C_E: 1, phi_c: 1, phi_f: 1}
models:
  - {name: ACI 440.1R-06, check: aci-440.1r-06/flexure, value: M_n}
  - {name: ACI 440.1R-15, check: aci-440.1r-15/flexure, value: M_n}
  - {name: ACI 440.11-22, check: aci-440.11-22/flexure, value: M_n}
  - {name: CSA S806-02, check: csa-s806-02/flexure, value: M_r}
  - {name: CSA S806-12, check: csa-s806-12/flexure, value: M_r}
  - {name: "CSA S6:19", check: csa-s6-19/flexure, value: M_r}
