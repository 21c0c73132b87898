figure:
  - point: {id: foot, at: [4, 0], hidden: yes}
  - point: {id: low, at: {from: foot, direction: alpha, distance: 1.5}, hidden: yes}
  - point: {id: high, at: {from: low, direction: alpha, distance: 2.2}, hidden: yes}
  - point: {id: shore, at: {from: foot, direction: alpha, distance: 3.7 + 1.3 / sin(alpha)}, hidden: yes}
  - point: {id: roof, at: {from: shore, direction: alpha, distance: 1 / sin(alpha)}, hidden: yes}
  - liquid: {path: [[0, 0], foot, shore, [0, 3.7 * sin(alpha) + 1.3]], label: rho}
  - wall: {path: [[0, 0], foot, roof, [0, 3.7 * sin(alpha) + 2.3]], closed: yes}
  - level: {at: [1, 3.7 * sin(alpha) + 1.3]}
  - label: {at: [2.6, 3.7 * sin(alpha) + 1.8], text: p0}
  - plate: {path: [high, low], hinge: start}
  - dimension: {from: high, to: [3.4, 3.7 * sin(alpha) + 1.3], x: 3.4, label: h0}
  - angle: {at: foot, to: alpha, label: alpha}
  - face:
      at: {from: {from: low, direction: alpha, distance: 1.1}, direction: alpha - 90 deg, distance: 2.2}
      direction: alpha
      shape: shape
      height: 2.2
      width: 1.4
      along: a
      across: b
  - pressure-diagram: {path: [high, low], level: 3.7 * sin(alpha) + 2, wet: left, scale: 0.35, only: solution}
