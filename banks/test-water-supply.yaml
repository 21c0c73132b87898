format: 1
title: {en: "Test: hydraulics and water supply", uk: "Контрольна робота: гідравліка і водопостачання", ru: "Контрольная работа: гидравлика и водоснабжение"}
header:
  course: {en: Hydraulics and water supply, uk: Гідравліка і водопостачання, ru: Гидравлика и водоснабжение}
conventions: {Re_cr: 2320}
lookups: appendix

# A problem has the same parts, and the same kind and amount of work, on every ticket.
# In the order of a lecture course on farm water supply. None needs an iteration, which takes too long for a test.
problems:
  - {template: flow-bernoulli, ask: pressure, points: 2}
  - {template: channel-uniform-flow, ask: flow, points: 3}
  - {template: supply-darcy-seepage, ask: flow, points: 2}
  - {template: supply-design-demand, ask: demand, points: 2}
  - {template: supply-tower-height, ask: height, points: 3}
