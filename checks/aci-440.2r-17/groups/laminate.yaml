# Sheets or plates bonded to the tension face.
steps:
  - use: design-strength
  - A_f: {range: positive, formula: plies * t_f * w_f}
  - eps_db:
      text: Strain at which the FRP debonds
      clause: Eq. 10.1.1
      kind: strain
      range: factor
      empirical: {SI: 0.41 * sqrt(fc / (plies * E_f * t_f)), US: 0.083 * sqrt(fc / (plies * E_f * t_f))}
  - eps_fd: {text: Strain limit of the FRP, clause: Eq. 10.1.1, kind: strain, range: factor, formula: "min(eps_db, 0.9 * eps_fu)"}
  - use: laminate-length
  - use: laminate-rules
