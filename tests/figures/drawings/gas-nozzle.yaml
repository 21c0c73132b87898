figure:
  - size: {height: 48}
  - wall: {path: [[5, 0], [1.5, 0], {to: [1.5, 3], through: [0, 1.5]}, [5, 3]], closed: yes}
  - gauge: {at: [2.6, 3], label: p0}
  - label: {at: [2.6, 1.5], text: [T, rho0]}
  - nozzle: {at: [5, 1.5], shape: conoidal, fill: gas, label: d, flow: Q_m}
  - label: {at: [7.4, 0.2], text: p_atm}
