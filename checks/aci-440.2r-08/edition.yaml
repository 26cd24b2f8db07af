title: ACI 440.2R-08
extends: aci-440.2r-17
members: [strengthened-beam, wrapped-column]
combinations: aci-318
not_covered:
  - Seismic strengthening (chapter 13 of the 2017 edition)
  - FRP anchors (ACI PRC-440.2-23)
  - ACI CODE-440.13
# For the steps and limits of the groups that it takes from the 2017 edition.
clauses:
  C_E: Table 9.1
  f_fu: Eq. 9-3
  eps_fu: Eq. 9-4
  l_df: Eq. 13-2
  Service temperature: 1.3.3
  Corner radius: 6.4.2.1
  Substrate strength: 1.3.4
  Pull-off strength: 1.3.4
