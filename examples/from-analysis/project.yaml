# Members from a workbook, and their forces from an analysis table.
#   reportgen build examples/from-analysis/project.yaml
#
# forces.csv is made up in the layout of ETABS, not exported from it. It holds the closed-form forces of two equal
# continuous spans under uniform load (L2/B1 and L2/B2) and of a simple span (L2/B3). No member takes the rows of
# Roof/B1, and a warning counts them.
format: 1
project: {name: Parking deck from an analysis model, number: EX-07, revision: A, date: 2026-12-21}
units: SI
code: ACI 440.11-22

materials:
  C35: {kind: concrete, fc: 35 MPa}
  G60: {kind: frp-bar, fiber: glass, f_fu_star: 1000 MPa, E_f: 60 GPa}

schedules:
  - file: members.xlsx
    sheet: Beams
    defaults:
      kind: frp-beam
      concrete: C35
      exposure: exterior
      cover: 40 mm
      bars: {material: G60}
      top_bars: {material: G60}
      stirrups: {material: G60, legs: 2}
      omit: {deflection: Deflections are taken from the analysis model.}

force_tables:
  - file: forces.csv
    cases:
      dead: Dead + SDL
      live: Live
