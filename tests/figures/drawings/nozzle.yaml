figure:
  - tank: {from: [0, 0], to: [4, 5.4], level: 4.4, closed: yes, gas: p0, label: rho}
  - nozzle: {at: [4, 1.2], shape: outlet, label: d, flow: Q}
  - line: {path: [[0, 1.2], [5.4, 1.2]], style: axis}
  - dimension: {from: [0, 4.4], to: [0, 1.2], x: -0.7, label: H}
