format: 1
title: {en: "Test: hydraulics and water supply", uk: "Контрольна робота: гідравліка і водопостачання", ru: "Контрольная работа: гидравлика и водоснабжение"}
header:
  course: {en: Hydraulics and water supply, uk: Гідравліка і водопостачання, ru: Гидравлика и водоснабжение}
conventions: {Re_cr: 2320}
lookups: appendix

# In the order of a lecture course on farm water supply. No problem needs an iteration, which takes too long for a test.
problems:
  - pool:
      - {template: flow-regime}
      - {template: flow-bernoulli, ask: [pressure, loss, direction]}
    points: 2
  - pool:
      - {template: channel-uniform-flow}
      - {template: channel-best-section, ask: [size, slope]}
    points: 3
  - template: supply-darcy-seepage
    points: 2
  - template: supply-design-demand
    ask: [demand, fire]
    points: 2
  - pool:
      - {template: supply-tower-height}
      - {template: supply-long-pipe, ask: bore}
    points: 3
