format: 1
id: plate-vertical-wall
title: {en: Force on a vertical wall, uk: Сила тиску на вертикальну стінку, ru: Сила давления на вертикальную стенку}
text:
  - when: wall == lock
    en: A vertical rectangular gate closes a lock. The water in the lock stands $h$ above the level outside, which is at
      the gate’s lower edge.
    uk: Шлюз перекрито вертикальними прямокутними воротами. Вода в шлюзі стоїть на $h$ вище за рівень ззовні, який
      збігається з нижньою кромкою воріт.
    ru: Шлюз перекрыт вертикальными прямоугольными воротами. Вода в шлюзе стоит на $h$ выше уровня снаружи, который
      совпадает с нижней кромкой ворот.
  - when: wall == tank
    en: An open tank of {{ liquid }} has a vertical rectangular wall, with the atmosphere outside it.
    uk: Відкритий бак із {{ liquid.ins }} має вертикальну прямокутну стінку, на яку ззовні діє атмосферний тиск.
    ru: Открытый бак с {{ liquid.ins }} имеет вертикальную прямоугольную стенку, на которую снаружи действует атмосферное давление.
  - en: The width $b$ is at right angles to the drawing. The force of the gauge pressure acts at the point D.
    uk: Ширина $b$ перпендикулярна до площини рисунка. Силу надлишкового тиску прикладено в точці D.
    ru: Ширина $b$ перпендикулярна плоскости рисунка. Сила избыточного давления приложена в точке D.
  - when: ask == depth
    en: The fastenings can take at most {{ F }}, which limits $h$. The answers refer to that limit.
    uk: Кріплення витримує не більше ніж {{ F }}, що обмежує $h$. Розрахунок виконати для цього граничного випадку.
    ru: Крепление выдерживает не более {{ F }}, что ограничивает $h$. Расчёт выполнить для этого предельного случая.

quantities:
  wall:
    options:
      lock: {en: lock gate, uk: ворота шлюзу, ru: ворота шлюза}
      tank: {en: wall of a tank, uk: стінка бака, ru: стенка бака}
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i12], usual: water}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  h:
    is: depth
    name: {en: wetted height, uk: висота змоченої частини, ru: высота смоченной части}
    draw: {when wall == lock: 3.0 .. 8.0 step 0.1, otherwise: 0.60 .. 2.00 step 0.05}
  b:   {is: width, draw: {when wall == lock: 6.0 .. 20.0 step 0.5, otherwise: 0.8 .. 3.0 step 0.1}}
  p:   {is: gauge-pressure, name: {en: gauge pressure at the lower edge, uk: надлишковий тиск біля нижнього краю, ru: избыточное давление на нижней кромке}}
  F:   {is: pressure-force}
  h_D: {is: depth, symbol: h_D, name: {en: depth of the centre of pressure, uk: глибина занурення центра тиску, ru: глубина погружения центра давления}}

equations:
  hydrostatics: p = rho * g * h
  plane-force: F = rho * g * b * h^2 / 2
  h_D:
    caption: {en: at the centroid of the triangular diagram, uk: за центром ваги трикутної епюри, ru: по центру тяжести треугольной эпюры}
    use: h_D = 2 * h / 3

require:
  - when wall == lock: liquid == water

asks:
  force: {find: [p, F, h_D]}
  depth: {give: [F], find: [h, p, h_D]}

explain:
  - before: plane-force
    say:
      en: The force is the pressure at the centroid, $rho * g * h / 2$, times the wetted area $b * h$.
      uk: Сила дорівнює добутку тиску в центрі ваги $rho * g * h / 2$ на змочену площу $b * h$.
      ru: Сила равна произведению давления в центре тяжести $rho * g * h / 2$ на смоченную площадь $b * h$.

mistakes:
  - id: bottom-pressure
    instead-of: plane-force
    use: F = rho * g * b * h^2
    hint:
      en: Take the pressure at the centroid of the wetted part, not at its lower edge.
      uk: Тиск беруть у центрі ваги змоченої частини, а не на її нижній кромці.
      ru: Давление берут в центре тяжести смоченной части, а не на её нижней кромке.
  - id: force-at-centroid
    instead-of: h_D
    use: h_D = h / 2
    hint:
      en: The centre of pressure is below the centroid.
      uk: Центр тиску лежить нижче за центр ваги.
      ru: Центр давления лежит ниже центра тяжести.

figure:
  - size: {height: 46}
  - liquid: {path: [[0, 0], [5.4, 0], [5.4, 4.2], [0, 4.2]]}
  - label: {at: [2.1, 3], text: rho}
  - level: {at: [1.9, 4.2]}
  - plate: {path: [[5.4, 0], [5.4, 4.9]]}
  - wall: {when: wall == tank, path: [[0, 4.9], [0, 0], [5.4, 0]]}
  - group:
      when: wall == lock
      parts:
        - wall: {path: [[0, 0], [5.4, 0]], hatch: below}
        - wall: {path: [[5.4, 0], [5.4, -1.2], [8.4, -1.2]], hatch: left}
        - liquid: {path: [[5.4, -1.2], [8.4, -1.2], [8.4, 0], [5.4, 0]]}
        - level: {at: [7.8, 0]}
  - point: {at: [5.4, 1.4], label: D, side: below-right, nudge: [0.6, 0]}
  - arrow: {only: ticket, from: [3.7, 1.4], to: [5.3, 1.4], label: F, side: above}
  - dimension: {from: [0.8, 0], to: [0.8, 4.2], label: h}
  - dimension: {from: [5.4, 1.4], to: [5.4, 4.2], x: 6.6, label: h_D, side: right}
  - pressure-diagram: {only: solution, path: [[5.4, 4.2], [5.4, 0]], level: 4.2, wet: left, values: [{at: [5.4, 0], of: p, side: above-left}], scale: 0.3}
