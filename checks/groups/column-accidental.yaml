steps:
  - alpha_e:
      text: Factor for accidental eccentricity
      range: factor
      by: [transverse]
      table: {ties: 0.80, spiral: 0.85}
