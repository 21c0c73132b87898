figure:
  - tank:
      from: [0, 0]
      to: [4, 5]
      level: 3.8
      closed: yes
      gas: {en: air, uk: повітря, ru: воздух}
      fill: light
      label: rho1
      layers: [{level: 2, label: rho2}]
  - piezometer: {at: [0, 0.6], direction: left, level: 4.6, fill: heavy, label: p_atm}
  - gauge: {at: [4, 4.4], direction: right, to: [5, 5.3], label: p_m}
  - nozzle: {at: [4, 1], jet: no, width: 0.3, fill: heavy}
  - jet: {from: [4, 1], to: [8, -1.2], width: 0.25, fill: heavy}
  - ground: {from: [3, -1.2], to: [9, -1.2]}
  - nozzle: {at: [1.6, 0], direction: down, shape: converging, fill: heavy, label: d}
  - dimension: {from: [4, 1], to: [8, -1.2], y: -1.9, label: x}
  - dimension: {from: [4, 2], to: [4, 2.3], x: 4.6, label: Δh}
