# Problem 3 of Hoseini Vaez and Rezaei, on least-cost wrapped columns: circle, axial load.
# Run: reportgen design circle-axial.yaml
#
# From the paper: ACI 440.2R-08, the factored load of 3341.7 kN, the bounds on the section and the bars, and each
# sheet's strength, modulus and rupture strain. It does not print the rest, so its optima cannot be reproduced exactly.
format: 1
project: {name: "Least-cost column: circle, axial load", number: EX-D3}
units: SI
assumptions:
  - The strengths of concrete and steel, the cover, the ties and the ply thicknesses are assumed.
  - The prices are made up for this example. Costs are per metre of a short column.
  - The factored load is split so that the dead and the live load are equal.

materials:
  C30: {kind: concrete, fc: 30 MPa}
  Steel: {kind: steel-bar, f_y: 400 MPa}
  Carbon: {kind: frp-sheet, fiber: carbon, t_f: 0.167 mm, f_fu_star: 4900 MPa, eps_fu_star: 0.017, E_f: 230 GPa}
  Aramid: {kind: frp-sheet, fiber: aramid, t_f: 0.2 mm, f_fu_star: 3800 MPa, eps_fu_star: 0.023, E_f: 120 GPa}
  Glass: {kind: frp-sheet, fiber: glass, t_f: 0.17 mm, f_fu_star: 3900 MPa, eps_fu_star: 0.028, E_f: 70 GPa}

# Sheet is priced very low, so that a wrap can compete with a larger plain column.
prices:
  C30: 300 per m3
  Steel: 1.5 per kg
  Carbon: 1.5 per m2
  Aramid: 1.3 per m2
  Glass: 0.8 per m2

members:
  - id: C3
    kind: wrapped-column
    code: ACI 440.2R-08
    concrete: C30
    exposure: interior
    D: {from: 350 mm, to: 700 mm, step: 1 mm}
    cover: 40 mm
    bars:
      material: Steel
      count: {from: 6, to: 13}
      size: {one_of: [12 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 30 mm]}
    ties: {material: Steel, size: 10 mm, spacing: 190 mm}
    wrap:
      material: {one_of: [Carbon, Aramid, Glass]}
      plies: {from: 0, to: 10}
    forces:
      dead: {P: 1193.464 kN}
      live: {P: 1193.464 kN}
