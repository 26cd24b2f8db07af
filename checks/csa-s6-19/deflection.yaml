extends: csa-s806-12/deflection
evidence:
  formulas: unconfirmed
  clauses: unconfirmed
  note: The method and time factors are those of CSA S806, with this code's concrete modulus and cracking strength.
notes:
  - >
    No deflection method or span ratio of CSA S6 is applied. Curvature is integrated as in CSA S806 and held to the
    span ratios shown. That does not replace the bridge code's check of vibration.
