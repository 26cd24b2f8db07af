steps:
  - C_E:
      clause: Table 6.2
      by: [fiber, exposure]
      table:
        carbon: {interior: 1.0, exterior: 0.9, aggressive: 0.9}
        glass: {interior: 0.8, exterior: 0.7, aggressive: 0.7}
        aramid: {interior: 0.9, exterior: 0.8, aggressive: 0.8}
