figure:
  - pipe: {id: suction, path: [[0, 0], [4.5, 0]], width: 0.5, label: d1, side: below}
  - pipe: {id: delivery, path: [[4.5, 0], [4.5, 5]], width: 0.36, label: d2, flow: Q}
  - pump: {at: [4.5, 0], radius: 0.85}
  - gauge: {on: suction, at: [1.8, 0], to: [1.8, 1], vacuum: p1 < 0, label: p1}
  - gauge: {on: delivery, at: [4.5, 3.2], to: [3.2, 3.2], label: p2}
  - dimension: {from: [1.8, 1], to: [3.2, 3.2], x: 0.5, label: z}
  - arrow: {to: [-0.1, 0], direction: right}
