figure:
  - cylinder: {from: [1, 0], to: [1, 3.4], width: 1, closed: no, piston: 0.7}
  - cylinder: {from: [6, 0], to: [6, 3.4], width: 3, closed: no, piston: 0.55, rod: 1}
  - pipe: {path: [[1.5, 0.5], [4.5, 0.5]]}
  - body: {path: [[4.8, 4.25], [7.2, 5.2]], label: G}
  - arrow: {to: [1, 4.25], direction: down, label: F}
  - dimension: {from: [0.5, 1.5], to: [1.5, 1.5], kind: diameter, label: d}
  - dimension: {from: [4.5, 1.1], to: [7.5, 1.1], kind: diameter, label: D}
  - ground: {from: [0, 0], to: [8, 0]}
