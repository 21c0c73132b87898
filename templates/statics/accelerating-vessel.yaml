format: 1
id: statics-accelerating-vessel
title: {en: Liquid in an accelerating tank, uk: Рідина в баку під час прискореного руху, ru: Жидкость в баке при ускоренном движении}
text:
  - en: An open rectangular tank of {{ liquid }}, of length {{ l }} and width {{ b }}, {{ motion }}. The liquid is at rest relative
      to the tank, and does not spill. Use gauge pressures.
    uk: Відкритий прямокутний бак з {{ liquid.ins }}, завдовжки {{ l }} і завширшки {{ b }}, {{ motion }}. Рідина нерухома
      відносно бака й не виливається. Сили визначати за надлишковим тиском.
    ru: Открытый прямоугольный бак с {{ liquid.ins }}, длиной {{ l }} и шириной {{ b }}, {{ motion }}. Жидкость неподвижна
      относительно бака и не выливается. Силы определять по избыточному давлению.
  - when: ask == hoist
    en: During the motion, a load cell under the bottom shows that the liquid presses on it with {{ F }}.
    uk: Під час руху датчик під дном показує, що рідина тисне на нього із силою {{ F }}.
    ru: Во время движения датчик под дном показывает, что жидкость давит на него с силой {{ F }}.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i30, glycerine], usual: water}
  motion:
    options:
      speeding: {en: speeds up uniformly along a level road, uk: розганяється зі сталим прискоренням на горизонтальній дорозі, ru: разгоняется с постоянным ускорением на горизонтальной дороге}
      braking: {en: brakes uniformly on a level road, uk: гальмує зі сталим сповільненням на горизонтальній дорозі, ru: тормозит с постоянным замедлением на горизонтальной дороге}
      rising: {en: is raised with a constant upward acceleration, uk: "піднімають зі сталим прискоренням, напрямленим угору", ru: "поднимают с постоянным ускорением, направленным вверх"}
      sinking: {en: is lowered with a constant downward acceleration, uk: "опускають зі сталим прискоренням, напрямленим униз", ru: "опускают с постоянным ускорением, направленным вниз"}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  l:   {is: length, draw: 1.6 .. 4.0 step 0.2}
  b:   {is: width, draw: 0.8 .. 2.0 step 0.1}
  h:   {is: depth, name: {en: depth at rest, uk: глибина рідини в нерухомому баку, ru: глубина жидкости в неподвижном баке}, draw: 0.70 .. 1.60 step 0.05}
  a:
    symbol: a
    unit: m/s^2
    name: {en: size of the acceleration, uk: модуль прискорення, ru: модуль ускорения}
    draw: 1.2 .. 4.5 step 0.1
  theta:
    is: angle
    symbol: θ
    name: {en: slope of the surface, uk: кут нахилу вільної поверхні, ru: угол наклона свободной поверхности}
    tolerance: [2 %, 0.3 deg]
  h1:  {is: depth, name: {en: depth at the left wall, uk: глибина біля лівої стінки, ru: глубина у левой стенки}}
  F1:  {is: pressure-force, name: {en: force on the left wall, uk: сила тиску на ліву стінку, ru: сила давления на левую стенку}}
  p:   {is: gauge-pressure, name: {en: gauge pressure on the bottom, uk: надлишковий тиск на дно, ru: избыточное давление на дно}}
  F:   {is: pressure-force, name: {en: force on the bottom, uk: сила тиску на дно, ru: сила давления на дно}}

equations:
  relative-rest-surface: {"when motion in [speeding, braking]": theta = atan(a / g)}
  volume-kept:
    when motion == speeding: h1 = h + l / 2 * tan(theta)
    when motion == braking: h1 = h - l / 2 * tan(theta)
  relative-rest-pressure:
    when motion == rising: p = rho * (g + a) * h
    when motion == sinking: p = rho * (g - a) * h
  plane-force 1:
    when motion in [speeding, braking]: F1 = rho * g * h1^2 * b / 2
    otherwise: F1 = p * h * b / 2
  plane-force: {"when motion in [rising, sinking]": F = p * l * b}

require:
  - l / 2 * tan(theta) <= 0.7 * h  # the whole bottom stays wet

asks:
  surface: {when: "motion in [speeding, braking]", find: [theta, h1, F1]}
  acceleration: {when: "motion in [speeding, braking]", give: [h1], find: [theta, a, F1]}
  bottom: {when: "motion in [rising, sinking]", find: [p, F, F1]}
  hoist: {when: "motion in [rising, sinking]", give: [F], find: [p, a, F1]}

mistakes:
  - id: whole-length
    instead-of: volume-kept
    use:
      when motion == speeding: h1 = h + l * tan(theta)
      when motion == braking: h1 = h - l * tan(theta)
    hint:
      en: The liquid keeps its volume. Find the line about which the surface turns.
      uk: Об’єм рідини не змінюється. З’ясуйте, навколо якої лінії повертається вільна поверхня.
      ru: Объём жидкости не меняется. Выясните, вокруг какой линии поворачивается свободная поверхность.
  - id: inertia-reversed
    when: ask == bottom
    instead-of: relative-rest-pressure
    use:
      when motion == rising: p = rho * (g - a) * h
      when motion == sinking: p = rho * (g + a) * h
    hint:
      en: The inertia force is opposite to the acceleration.
      uk: Сила інерції спрямована протилежно до прискорення.
      ru: Сила инерции направлена противоположно ускорению.
  - id: bottom-pressure-on-wall
    instead-of: plane-force 1
    use:
      when motion in [speeding, braking]: F1 = rho * g * h1^2 * b
      otherwise: F1 = p * h * b
    hint:
      en: On a wall, take the pressure at the centroid of the wetted part.
      uk: Для стінки тиск беруть у центрі ваги її змоченої частини.
      ru: Для стенки давление берут в центре тяжести её смоченной части.

figure:
  - size: {height: 50}
  - tank: {from: [0, 0], to: [6.4, 4]}
  - group:
      when: motion in [speeding, braking]
      parts:
        - circle: {at: [1.2, -0.4], radius: 0.4}
        - circle: {at: [5.2, -0.4], radius: 0.4}
        - ground: {from: [-1, -0.8], to: [8, -0.8]}
        - line: {path: [[0, 2.3], [6.4, 2.3]], style: dashed}
        - dimension: {from: [6.4, 0], to: [6.4, 2.3], x: 7.1, label: h, side: right}
        - dimension: {from: [0, 4], to: [6.4, 4], y: 4.6, label: l}
        - arrow: {from: [7, 4], to: [8.6, 4], label: v, side: above}
  - group:
      when: motion == speeding
      parts:
        - liquid: {path: [[0, 0], [6.4, 0], [6.4, 1.2], [0, 3.4]], label: rho}
        - dimension: {from: [0, 0], to: [0, 3.4], x: -0.7, label: h1}
        - angle: {at: [3.2, 2.3], from: 161, to: 180, radius: 2.3, label: theta}
        - arrow: {from: [7, 3], to: [8.6, 3], label: a, side: above}
        - pressure-diagram: {only: solution, path: [[0, 0], [0, 3.4]], level: 3.4, wet: right, scale: 0.45}
  - group:
      when: motion == braking
      parts:
        - liquid: {path: [[0, 0], [6.4, 0], [6.4, 3.4], [0, 1.2]], label: rho}
        - dimension: {from: [0, 0], to: [0, 1.2], x: -0.7, label: h1}
        - angle: {at: [3.2, 2.3], to: 19, radius: 2.3, label: theta}
        - arrow: {from: [8.6, 3], to: [7, 3], label: a, side: above}
        - pressure-diagram: {only: solution, path: [[0, 0], [0, 1.2]], level: 1.2, wet: right, scale: 0.8}
  - group:
      when: motion in [rising, sinking]
      parts:
        - liquid: {path: [[0, 0], [6.4, 0], [6.4, 2.9], [0, 2.9]], label: rho}
        - level: {at: [4.8, 2.9]}
        - line: {path: [[0, 4], [3.2, 5.2], [6.4, 4]], style: thin}
        - line: {path: [[3.2, 5.2], [3.2, 6.2]]}
        - dimension: {from: [6.4, 0], to: [6.4, 2.9], x: 7.1, label: h, side: right}
        - dimension: {from: [0, 0], to: [6.4, 0], y: -1, label: l}
        - pressure-diagram: {only: solution, path: [[0, 0], [0, 2.9]], level: 2.9, wet: right, scale: 0.5}
  - arrow: {when: motion == rising, from: [7.1, 4], to: [7.1, 5.8], label: a, side: right}
  - arrow: {when: motion == sinking, from: [7.1, 5.8], to: [7.1, 4], label: a, side: right}
