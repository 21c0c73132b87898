figure:
  - tank: {from: [0, 2], to: [3.4, 6], level: 5.2, closed: yes, label: rho}
  - point: {at: [1.7, 4], label: {text: x}}
  - tube:
      path: [[3.4, 4], [5, 4], [5, 0], [6.4, 0], [6.4, 5.6]]
      columns: [{to: [5, 1.3]}, {to: [6.4, 3.4], fill: mercury}]
      label: p_atm
  - label: {at: [7.1, 0.1], text: rho_m, to: [6.4, 0.6]}
  - line: {path: [[1.7, 4], [3.4, 4]], style: axis}
  - dimension: {from: [3.4, 4], to: [5, 1.3], x: 4.2, label: h2}
  - dimension: {from: [5, 1.3], to: [6.4, 3.4], x: 7.3, label: h1}
