# Problem 2 of Hoseini Vaez and Rezaei, on least-cost wrapped columns: rectangle, axial load and moment.
# Run: reportgen design rectangle-bending.yaml
#
# From the paper: ACI 440.2R-08, the factored 1440.3 kN with 264.58 kN·m, the bounds on the section and the bars, and each
# sheet's strength, modulus and rupture strain. It does not print the rest, so its optima cannot be reproduced exactly.
format: 1
project: {name: "Least-cost column: rectangle, axial load and moment", number: EX-D2}
units: SI
assumptions:
  - The strengths of concrete and steel, the cover, the ties, the corner radius and the ply thicknesses are assumed.
  - The prices are made up for this example. Costs are per metre of a short column.
  - The factored forces are split so that the dead and the live load are equal.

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
  - id: C2
    kind: wrapped-column
    code: ACI 440.2R-08
    concrete: C30
    exposure: interior
    b: {from: 250 mm, to: 500 mm, step: 5 mm}
    h: {from: 250 mm, to: 500 mm, step: 5 mm}
    corner_radius: 30 mm
    cover: 40 mm
    bars:
      material: Steel
      count: {from: 8, to: 28, step: 4}  # shared equally by the four faces
      size: {one_of: [12 mm, 14 mm, 16 mm, 18 mm, 20 mm, 22 mm, 25 mm, 28 mm, 30 mm]}
    ties: {material: Steel, size: 10 mm, spacing: 190 mm}
    wrap:
      material: {one_of: [Carbon, Aramid, Glass]}
      plies: {from: 0, to: 10}
    forces:
      dead: {P: 514.393 kN, M: 94.493 kN*m}
      live: {P: 514.393 kN, M: 94.493 kN*m}
