format: 1
id: statics-buoyancy
title: {en: A floating pontoon, uk: Плавання понтона, ru: Плавание понтона}
text:
  - en: "{{ hull }} pontoon with vertical sides floats level in {{ water }} water, with a load on its deck."
    uk: "{{ hull }} понтон із вертикальними бортами плаває без крену в {{ water }} воді. На його палубі лежить вантаж."
    ru: "{{ hull }} понтон с вертикальными бортами плавает без крена в {{ water }} воде. На его палубе лежит груз."
  - when: ask == capacity
    en: Find the force and the draught with the load {{ m }}. Under the greatest allowed load, the deck must stay {{ f }} above the water.
    uk: Силу й осадку визначити для вантажу {{ m }}. За найбільшого допустимого вантажу палуба має залишатися на висоті {{ f }} над водою.
    ru: Силу и осадку определить для груза {{ m }}. При наибольшем допустимом грузе палуба должна оставаться на высоте {{ f }} над водой.

quantities:
  hull:
    options:
      box: {en: A rectangular, uk: Прямокутний, ru: Прямоугольный}
      round: {en: A round, uk: Круглий, ru: Круглый}
  water:
    options:
      fresh: {en: fresh, uk: прісній, ru: пресной}
      sea: {en: sea, uk: морській, ru: морской}
  rho: {is: density, name: {en: density of the water, uk: густина води, ru: плотность воды}, draw: {when water == fresh: 1000, otherwise: 1025}}
  l:   {is: length, draw: {when hull == box: 5.0 .. 9.0 step 0.5}}
  b:   {is: width, draw: {when hull == box: 3.0 .. 4.4 step 0.2}}
  D:   {is: diameter, symbol: D, unit: m, draw: {when hull == round: 4.0 .. 7.0 step 0.2}}
  H:   {is: height, symbol: H, name: {en: height of the sides, uk: висота борту, ru: высота борта}, draw: 0.9 .. 1.4 step 0.1}
  f:
    is: height
    symbol: f
    name: {en: least freeboard, uk: найменша висота надводного борту, ru: наименьшая высота надводного борта}
    draw: [0.20, 0.25, 0.30]
  m0:  {is: fluid-mass, unit: [t, kg], name: {en: mass of the pontoon, uk: маса понтона, ru: масса понтона}, draw: 2.5 .. 6.0 step 0.1}
  m:   {is: fluid-mass, unit: t, name: {en: mass of the load, uk: маса вантажу, ru: масса груза}, draw: 4.0 .. 20.0 step 0.5}
  F:   {is: force, symbol: {en: F_A, uk: P_А, ru: P_А}, name: {en: buoyant force, uk: архімедова сила, ru: архимедова сила}}
  V:   {is: volume, name: {en: displaced volume, uk: об’єм витісненої води, ru: объём вытесненной воды}}
  A:   {is: area, name: {en: area of the bottom, uk: площа днища, ru: площадь днища}}
  y:   {is: depth, symbol: y, name: {en: draught, uk: осадка, ru: осадка}}
  m_max:
    is: fluid-mass
    symbol: m_max
    unit: t
    name: {en: greatest allowed mass of the load, uk: найбільша допустима маса вантажу, ru: наибольшая допустимая масса груза}

equations:
  floating-balance: F = (m0 + m) * g
  archimedes-principle: F = rho * g * V
  A:
    when hull == box: A = l * b
    otherwise: A = pi * D^2 / 4
  y: y = V / A
  floating-balance 2: m_max = rho * A * (H - f) - m0

possible:
  - y < H

require:
  - 0.3 * H <= y <= 0.95 * (H - f)
  # Stable, with the centre of gravity anywhere up to 0.5 m above the deck
  - when hull == box: b^2 / (12 * y) + y / 2 >= H + 0.5 m
  - when hull == round: D^2 / (16 * y) + y / 2 >= H + 0.5 m

asks:
  draught: {find: [F, V, y]}
  load: {give: [y], find: [V, F, m]}
  capacity: {find: [F, y, m_max]}

mistakes:
  - id: weightless-pontoon
    instead-of: [floating-balance, floating-balance 2]
    use: [F = m * g, m_max = rho * A * (H - f)]
    hint:
      en: The water carries the pontoon as well as the load.
      uk: Вода утримує не лише вантаж, а й сам понтон.
      ru: Вода удерживает не только груз, но и сам понтон.
  - id: no-freeboard
    instead-of: floating-balance 2
    use: m_max = rho * A * H - m0
    hint:
      en: Part of the side must stay above the water.
      uk: Частина борту має залишатися над водою.
      ru: Часть борта должна оставаться над водой.
  - id: diameter-as-radius
    when: hull == round
    instead-of: A
    use: A = pi * D^2
    hint: {en: Check the area of the bottom., uk: Перевірте площу днища., ru: Проверьте площадь днища.}

figure:
  - size: {height: 48}
  - liquid: {path: [[0, -2.5], [11, -2.5], [11, 1.2], [8.5, 1.2], [8.5, 0], [2.5, 0], [2.5, 1.2], [0, 1.2]]}
  - level: {at: [0.6, 1.2]}
  - body: {path: [[2.5, 0], [8.5, 2.1]], fill: white, label: m0}
  - body: {path: [[4.5, 2.1], [6.5, 3.3]], label: m}
  - dimension: {from: [2.5, 0], to: [2.5, 1.2], x: 1.8, label: y}
  - dimension: {when: ask == capacity, from: [8.5, 0], to: [8.5, 2.1], x: 9.3, label: H, side: right, nudge: [0, -2]}
  - dimension: {when: hull == box, from: [2.5, 0], to: [8.5, 0], y: -2.1, label: l}
  - dimension: {when: hull == round, from: [2.5, 0], to: [8.5, 0], y: -2.1, label: D}
  - label: {at: [10.2, -1.2], text: rho}
  - arrow: {only: solution, from: [5.5, -1.2], to: [5.5, 0], label: F, side: right, nudge: [0.5, -2.5]}
