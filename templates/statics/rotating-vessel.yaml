format: 1
id: statics-rotating-vessel
title: {en: Liquid in a rotating vessel, uk: Рідина в обертовій посудині, ru: Жидкость во вращающемся сосуде}
text:
  - en: An open cylindrical vessel of {{ liquid }} turns steadily about its vertical axis, and the liquid turns with it.
      None spills, and the whole bottom stays covered. The dashed line is the level at rest.
    uk: Відкрита циліндрична посудина з {{ liquid.ins }} рівномірно обертається навколо своєї вертикальної осі разом із рідиною.
      Рідина не виливається, дно не оголюється. Штриховою лінією показано рівень у стані спокою.
    ru: Открытый цилиндрический сосуд с {{ liquid.ins }} равномерно вращается вокруг своей вертикальной оси вместе с жидкостью.
      Жидкость не выливается, дно не обнажается. Штриховой линией показан уровень в состоянии покоя.
  - when: ask == brim
    en: The speed is such that the liquid just reaches the rim.
    uk: Частота обертання така, що рідина якраз досягає краю посудини.
    ru: Частота вращения такова, что жидкость как раз достигает края сосуда.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i30, glycerine], usual: water}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  D:   {is: diameter, symbol: D, unit: [mm, m], draw: 200 .. 800 step 20}
  h:   {is: depth, name: {en: depth at rest, uk: глибина рідини в стані спокою, ru: глубина жидкости в состоянии покоя}, draw: 0.24 .. 0.80 step 0.02}
  n:   {is: rotational-speed, draw: 50 .. 220 step 5}
  omega: {symbol: ω, unit: rad/s, name: {en: angular velocity, uk: кутова швидкість, ru: угловая скорость}}
  z:   {is: height, symbol: z, name: {en: height of the paraboloid, uk: висота параболоїда, ru: высота параболоида}}
  h1:  {is: depth, name: {en: depth at the wall, uk: глибина біля стінки, ru: глубина у стенки}}
  h0:  {is: depth, name: {en: depth on the axis, uk: глибина на осі, ru: глубина на оси}}
  p:
    is: gauge-pressure
    name:
      en: gauge pressure on the bottom at the wall
      uk: надлишковий тиск на дно біля стінки
      ru: избыточное давление на дно у стенки

equations:
  omega: omega = 2 * pi * n
  relative-rest-surface: z = omega^2 * D^2 / (8 * g)
  volume-kept 1: h1 = h + z / 2
  volume-kept 0: h0 = h - z / 2
  hydrostatics: p = rho * g * h1

require:
  - 0.35 * h <= z <= 1.4 * h

asks:
  surface: {find: [z, h0, p]}
  brim: {give: [h1], find: [z, n, p]}
  filling: {give: [h0], find: [z, h, p]}

explain:
  - before: relative-rest-surface
    say:
      en: The surface is a paraboloid, whose rise at the radius r is ω²r²/2g; at the wall, r is half of $D$.
      uk: Вільна поверхня — параболоїд, що на радіусі r піднімається на ω²r²/2g; біля стінки r дорівнює половині $D$.
      ru: Свободная поверхность — параболоид, который на радиусе r поднимается на ω²r²/2g; у стенки r равен половине $D$.

mistakes:
  - id: revolutions-as-radians
    instead-of: omega
    use: omega = n
    hint:
      en: The angular velocity is in radians per second, not in revolutions.
      uk: Кутову швидкість вимірюють у радіанах за секунду, а не в обертах.
      ru: Угловую скорость измеряют в радианах в секунду, а не в оборотах.
  - id: diameter-as-radius
    instead-of: relative-rest-surface
    use: z = omega^2 * D^2 / (2 * g)
    hint:
      en: The equation of the surface takes the distance from the axis.
      uk: У рівняння вільної поверхні підставляють відстань від осі.
      ru: В уравнение свободной поверхности подставляют расстояние от оси.
  - id: vertex-at-rest-level
    instead-of: [volume-kept 1, volume-kept 0]
    use: [h1 = h + z, h0 = h]
    hint:
      en: As the liquid rises at the wall, it falls on the axis.
      uk: Коли рідина піднімається біля стінки, на осі вона опускається.
      ru: Когда жидкость поднимается у стенки, на оси она опускается.

figure:
  - size: {height: 58}
  - liquid: {path: [[0, 0], [4.4, 0], [4.4, 4.6], {to: [0, 4.6], parabola: [2.2, 2]}]}
  - tank: {when: ask != brim, from: [0, 0], to: [4.4, 5.3]}
  - tank: {when: ask == brim, from: [0, 0], to: [4.4, 4.6]}
  - line: {path: [[0, 3.3], [4.4, 3.3]], style: dashed}
  - line: {path: [[2.2, -0.3], [2.2, 6.2]], style: axis}
  - line: {path: [[1.4, 5.9], {to: [3, 5.9], through: [2.2, 5.6]}], arrow: yes}
  - label: {at: [3.4, 6.1], text: n}
  - label: {at: [3.3, 1], text: rho}
  - dimension: {from: [0, 0], to: [0, 3.3], x: -0.7, label: h}
  - dimension: {from: [0, 0], to: [0, 4.6], x: -1.7, label: h1}
  - dimension: {from: [4.4, 0], to: [2.2, 2], x: 5.2, label: h0, side: right}
  - dimension: {from: [2.2, 2], to: [4.4, 4.6], x: 5.2, label: z, side: right}
  - dimension: {from: [0, 0], to: [4.4, 0], y: -1, label: D}
