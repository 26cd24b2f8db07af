# The section's elastic properties, by the formulas that both deflection papers take from ACI.
steps:
  - E_c: {empirical: 4700 * sqrt(fc)}
  - use: cracked-inertia
  - use: gross-section
  - f_r: {empirical: 0.62 * lambda_c * sqrt(fc)}
validity:
  - require: a_load <= L / 2
    text: the two loads cannot be farther from their supports than half the span L.
    outside: refuse
  - {require: lambda_c == 1, text: The research models are for normal-weight concrete., outside: flag}
