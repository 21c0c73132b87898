figure:
  - tank: {from: [0, 0], to: [5, 5], level: 4.1, closed: yes, label: rho}
  - gauge: {at: [0, 3.3], direction: left, vacuum: p_m < 0, label: p_m}
  - point: {at: [3.4, 0.9], label: {text: x}}
  - line: {path: [[0, 3.3], [5, 3.3]], style: axis}
  - dimension: {from: [5, 3.3], to: [3.4, 0.9], x: 5.8, label: h}
