title: Conditions for bonded FRP
evidence:
  formulas: secondary
  clauses: secondary
  note: Seen in a transcription of the guide's first chapters.
steps:
  - use: substrate
  - use: site-conditions
  - use: corner-radius
