figure:
  - tank: {from: [0, 0], to: [4, 5]}
  - liquid: {path: [[0, 0], [4, 0], [4, 4.3], {to: [0, 4.3], parabola: [2, 1.7]}]}
  - line: {path: [[2, -1], [2, 5.4]], style: axis}
  - line: {path: [[0, 3], [4, 3]], style: dashed}
  - line: {path: [[1.3, -0.4], {to: [2.7, -0.4], through: [2, -0.7]}], style: thin, arrow: yes, label: omega}
  - dimension: {from: [2, 1.7], to: [4, 4.3], x: 4.7, label: h}
  - dimension: {from: [2, 5], to: [4, 5], y: 5.3, label: R}
