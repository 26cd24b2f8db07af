title: Slenderness
evidence:
  formulas: unconfirmed
  clauses: none
  note: The limits are those of ACI 318, as recalled.
inputs:
  slender_sway: {default: "22"}
  slender_base: {default: "34"}
  slender_cap: {default: "40"}
steps:
  - use: column-slenderness
limits:
  - {name: Slenderness, require: k_e * l_u / r_g <= slender_max, kind: number, rated: no}
