figure:
  - liquid: {path: [[0, 0], [4, 0], {to: [6.4, 2.4], around: [4, 2.4]}, [6.4, 4.4], [0, 4.4]], label: rho}
  - wall: {path: [[0, 0], [4, 0]], hatch: below}
  - wall: {path: [[6.4, 2.4], [6.4, 5]], hatch: right}
  - plate: {path: [[4, 0], {to: [6.4, 2.4], around: [4, 2.4]}]}
  - level: {at: [2.4, 4.4]}
  - line: {path: [[4, 0], [4, 2.4], [6.4, 2.4]], style: axis}
  - dimension: {from: [4, 2.4], to: {from: [4, 2.4], direction: -30, distance: 2.4}, kind: radius, label: R}
  - dimension: {from: [1, 0], to: [1, 4.4], label: h}
  - group:
      only: solution
      parts:
        - pressure-body: {path: [[4, 0], {to: [6.4, 2.4], around: [4, 2.4]}, [6.4, 4.4], [4, 4.4]], label: V}
        - point: {id: C, at: {from: [4, 2.4], direction: -58, distance: 2.4}, hidden: yes}
        - arrow: {from: C, direction: -58, label: F}
        - angle: {at: C, to: -58, label: theta}
