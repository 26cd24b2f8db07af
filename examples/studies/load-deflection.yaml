# reportgen compare load-deflection.yaml
format: 1
title: Deflection of FRP beams above 25 kN
tests:
  file: finite-element-deflections.csv
  source: Finite-element results of Kheyroddin and Maleki, not tests. The section and the span are inferred.
  label: beam
  columns:
    material: {column: bars, words: {glass: glass, carbon: carbon, aramid: aramid, steel: steel}}
    A_f: {column: A_mm2, unit: mm^2}
    d: {column: d_mm_inferred, unit: mm}
    E_f: {column: E_GPa, unit: GPa}
    f_fu_star: {column: f_u_MPa, unit: MPa}
    load: {column: P_kN, unit: kN}
    delta_fe: {column: deflection_fe_mm, unit: mm}
  derived: {M_a: load * 767 mm / 2}
  where:
    - material != "steel"
    - load > 25 kN
  measured: delta_fe
inputs: {b: 150 mm, h: 250 mm, L: 2300 mm, a_load: 767 mm, fc: 41.6 MPa, E_c: 29500 MPa}
models:
  - {name: Moment-curvature, check: research/load-deflection, value: delta_i}
  - {name: No shear deflection, check: research/load-deflection, value: delta_i, inputs: {delta_v: 0 mm}}
  - name: No shear or restraint
    check: research/load-deflection
    value: delta_i
    inputs: {delta_v: 0 mm, restraint: 1}
  - {check: research/effective-inertia, value: delta_i, for_each: model}
