title: Development of hooked bars
evidence:
  formulas: none
  clauses: none
  note: No formula of this code is known, so the engineer gives the length.
inputs:
  l_bhf: {text: "Development length of the hook, from tests or the maker", kind: length}
limits:
  - {name: Hook embedment, require: l_bhf <= l_hook}
notes:
  - No formula for hooks is built in for this code. Give l_bhf from tests or from the maker's data.
