figure:
  - tank: {from: [0, 0], to: [2, 4], level: 3.4}
  - pipe: {id: p, path: [[2, 0.8], [5, 0.8], [5, 0.8], [9, 0.8]], width: [0.45, 0.45, 1, 1], axis: yes}
  - pipe: {path: [[3.4, 0.8], [3.4, -0.8], [6, -0.8]], flow: Q2}
  - tube: {path: [[6.5, 0.8], [7.4, 0.8], [7.4, 3.4]], columns: [{to: [7.4, 2.7]}], front: yes, width: 0.16}
  - section: {on: p, at: [4.2, 0.8], label: 1}
  - section: {on: p, at: [8.4, 0.8], label: 2}
charts:
  - chart:
      only: solution
      height: 60
      x: l
      y: {label: H, unit: m}
      parts:
        - line: {path: [[0, z], [0, z - 1 m], [l / 2, z / 2], [l / 2, z / 3], [l, 2]], label: E}
        - line:
            path: [[0, z - 3 m], [l / 2, z / 2 - 2 m], [l / 2, z / 3 - 2 m], [l, -1]]
            style: dashed
            dots: yes
            label: p/ρg + z
