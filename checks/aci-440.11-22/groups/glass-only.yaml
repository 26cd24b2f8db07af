# What the code excludes.
validity:
  - require: fiber == "glass"
    text: ACI CODE-440.11-22 covers glass bars only. For other fibres use ACI 440.1R-15 or a CSA code.
    outside: refuse
  - require: lambda_c == 1
    text: ACI CODE-440.11-22 excludes lightweight concrete.
    outside: refuse
  - require: {SI: fc >= 21 MPa, US: fc >= 3000 psi}
    text: ACI CODE-440.11-22 needs concrete of at least 21 MPa (3000 psi).
    outside: refuse
  - require: not given(E_f) or E_f >= 44.8 GPa
    text: The bars are less stiff than ASTM D7957 allows (44.8 GPa, 6500 ksi), so the code does not cover them.
notes:
  - Bars are to be solid, round GFRP bars to ASTM D7957.
