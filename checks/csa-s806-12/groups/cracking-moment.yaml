steps:
  - use: gross-section
  - use: rupture-modulus
  - M_cr: {formula: f_r * I_g / y_t}
