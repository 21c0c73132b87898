figure:
  - pipe: {id: p, path: [[0, 0], [4, 0], [4, 2], [8, 2]], label: [l, d], flow: Q}
  - valve: {on: p, at: 0.25}
