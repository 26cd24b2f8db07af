steps:
  - use: design-strength
  - f_fs_max: {text: Limit on sustained stress, clause: 24.6.2, formula: 0.30 * f_fu}
