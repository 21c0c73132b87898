format: 1
title: {en: Roughness by age, uk: Шорсткість залежно від віку, ru: Шероховатость в зависимости от возраста}
source: {en: Made up, uk: Вигадані дані, ru: Вымышленные данные}
argument: {name: {en: age in years, uk: вік у роках, ru: возраст в годах}, symbol: n}
at: [0, 10, 20]
columns:
  roughness: {is: wall-roughness}
rows:
  steel: {name: {en: steel, uk: сталь, ru: сталь}, roughness: [0.1, 0.3, 0.5]}
