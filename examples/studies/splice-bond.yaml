# reportgen compare splice-bond.yaml
format: 1
title: Bond of spliced GFRP bars with stirrups
tests:
  file: gfrp-splice-beams.csv
  source: Rakhshanimehr, Esfahani and Mousavi, Amirkabir J. Civil Eng. 45(2), 2013. The cover and A_tr are inferred.
  label: specimen
  columns:
    surface: {column: surface}
    fc: {column: fc_MPa, unit: MPa}
    d_b: {column: d_b_mm, unit: mm}
    L_d: {column: splice_length_mm, unit: mm}
    s: {column: stirrup_spacing_mm, unit: mm}
    C: {column: C_mm_inferred, unit: mm}
    E_f: {column: E_f_GPa, unit: GPa}
    failure: {column: failure, words: {splitting: splitting, pullout: pullout}}
    u_test: {column: u_test_MPa, unit: MPa}
  where:
    - failure == "splitting"
    - s > 0
  measured: u_test
inputs: {A_tr: 50.3 mm^2, f_yt: 300 MPa, top_bar: no}
models:
  - {name: Rakhshanimehr et al., check: research/splice-bond, value: u}
  - {name: ACI 440.1R-06, check: research/splice-bond, value: u_aci}
  - {name: CSA S6-00, check: research/splice-bond, value: u_csa}
