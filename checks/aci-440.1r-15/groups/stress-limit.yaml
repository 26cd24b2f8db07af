steps:
  - use: design-strength
  - f_fs_max:
      text: Stress limit for creep rupture and fatigue
      clause: Table 7.4.1
      by: fiber
      table: {glass: 0.20 * f_fu, aramid: 0.30 * f_fu, carbon: 0.55 * f_fu}
