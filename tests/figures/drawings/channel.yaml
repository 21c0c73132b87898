figure:
  - liquid: {path: [[0.5, 2], [2, 0], [6, 0], [7.5, 2]]}
  - wall: {path: [[-1, 2.8], [-0.1, 2.8], [2, 0], [6, 0], [8.1, 2.8], [9, 2.8]], hatch: below}
  - level: {at: [5.6, 2]}
  - dimension: {from: [2, 0], to: [6, 0], y: -1, label: b}
  - dimension: {from: [3.5, 0], to: [3.5, 2], label: h}
  - angle: {at: [6, 0], to: 53.13, label: theta}
  - circle: {at: [2.3, 2], radius: 0.4, fill: hatched, label: G}
  - spring: {from: [2.3, 2.4], to: [2.3, 3.8]}
  - hinge: {at: [2.3, 3.8], label: O}
