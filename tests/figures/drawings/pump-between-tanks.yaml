figure:
  - tank: {from: [0, 0], to: [3.2, 2.2], level: 1.7}
  - tank: {from: [7, 4.6], to: [10, 7.2], level: 6.6}
  - pipe: {id: p, path: [[1.2, 0.7], [1.2, 3.3], [5.8, 3.3], [5.8, 5.3], [7, 5.3]], flow: Q}
  - filter: {on: p, at: 0}
  - pump: {on: p, at: [2.6, 3.3]}
  - valve: {on: p, at: [5.8, 4.3], kind: gate}
  - dimension: {from: [3.2, 1.7], to: [10, 6.6], x: 10.8, label: z}
charts:
  - chart:
      x: {quantity: Q, to: 0.9 * sqrt(H0 / B)}
      y: H
      y2: eta
      parts:
        - curve: {y: H0 - B * Q^2, label: H}
        - curve: {y: 0.78 * Q / (18 L/s) * (2 - Q / (18 L/s)), on: y2, label: eta}
        - curve: {y: z + S * Q^2, label: {en: system, uk: мережа, ru: сеть}, style: dashed, only: solution}
        - point: {at: [Q, H], label: A, only: solution}
