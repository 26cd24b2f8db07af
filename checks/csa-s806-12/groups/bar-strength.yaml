steps:
  - f_fu: {text: "Design tensile strength, with no environmental factor", formula: f_fu_star}
