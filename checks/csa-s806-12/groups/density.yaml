inputs:
  unit_weight: {text: Unit weight of the concrete, kind: unit_weight, symbol: gamma_c}
  density: {text: Density of the concrete, kind: density, symbol: rho_c, default: unit_weight * (101.97 kg/m^3) / (1 kN/m^3)}
