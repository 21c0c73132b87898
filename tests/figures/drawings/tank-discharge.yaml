figure:
  - tank: {from: [0, 0], to: [3.4, 5], level: 3.9, closed: yes, label: rho}
  - gauge: {at: [1.2, 5], vacuum: p_m < 0, label: p_m}
  - pipe: {id: p, path: [[3.4, 0.8], [10, 0.8]], label: [l, d], flow: Q, jet: yes}
  - valve: {on: p, at: 0.55, label: zeta}
  - dimension: {from: [3.4, 3.9], to: [3.4, 0.8], x: 4.3, label: h}
