steps:
  - f_fs_max:
      text: Allowed sustained and cyclic stress in the FRP
      clause: Table 10.2.9
      by: [fiber]
      table: {carbon: 0.55 * f_fu, aramid: 0.30 * f_fu, glass: 0.20 * f_fu}
limits:
  - {name: Creep rupture and fatigue, clause: Table 10.2.9, require: f_fs <= f_fs_max}
notes:
  - The whole service moment is taken as sustained or cyclic in the FRP's stress limit.
