format: 1
id: plate-pressure-diagram
title: {en: Pressure diagram round a vessel, uk: Епюра тиску на стінки посудини, ru: Эпюра давления на стенки сосуда}
text:
  en: A closed vessel is partly filled with {{ liquid }}, with air above it. Draw the diagram of gauge pressure round its
    walls to scale, from the values at the corners. A vacuum is a negative gauge pressure.
  uk: Закриту посудину частково заповнено {{ liquid.ins }}, над рідиною — повітря. Побудувати в масштабі епюру надлишкового тиску на
    стінки посудини за його значеннями в кутових точках. Вакуум уважати від’ємним надлишковим тиском.
  ru: Закрытый сосуд частично заполнен {{ liquid.ins }}, над жидкостью — воздух. Построить в масштабе эпюру избыточного давления на
    стенки сосуда по его значениям в угловых точках. Вакуум считать отрицательным избыточным давлением.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i12, glycerine], usual: water}
  air:
    options:
      compressed: {en: compressed, uk: стиснене, ru: сжатый}
      rarefied: {en: rarefied, uk: розріджене, ru: разрежённый}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p0:
    is: surface-pressure
    unit: [kPa, kgf/cm^2]
    draw: {when air == compressed: 5 .. 40 step 1, otherwise: -25 .. -4 step 1}
  h1:  {is: depth, name: {en: depth of point 1, uk: глибина занурення точки 1, ru: глубина погружения точки 1}, draw: 0.6 .. 1.6 step 0.1}
  h2:  {is: height, name: {en: height of the sloping wall, uk: висота похилої стінки, ru: высота наклонной стенки}, draw: 0.6 .. 1.6 step 0.1}
  h3:  {is: height, name: {en: height of point 2 above the bottom, uk: висота точки 2 над дном, ru: высота точки 2 над дном}, draw: 0.8 .. 2.0 step 0.1}
  p_1: {is: gauge-pressure, name: {en: gauge pressure at point 1, uk: надлишковий тиск у точці 1, ru: избыточное давление в точке 1}}
  p_2: {is: gauge-pressure, name: {en: gauge pressure at point 2, uk: надлишковий тиск у точці 2, ru: избыточное давление в точке 2}}
  p_3: {is: gauge-pressure, unit: [kPa, kgf/cm^2], name: {en: gauge pressure at point 3, uk: надлишковий тиск у точці 3, ru: избыточное давление в точке 3}}
  h0:
    is: depth
    name:
      en: depth at which the pressure is atmospheric
      uk: глибина, на якій тиск дорівнює атмосферному
      ru: глубина, на которой давление равно атмосферному

equations:
  hydrostatics: p_1 = p0 + rho * g * h1
  hydrostatics 2: p_2 = p_1 + rho * g * h2
  hydrostatics 3: p_3 = p_2 + rho * g * h3
  h0:
    when air == rarefied: h0 = abs(p0) / (rho * g)

possible:
  - p_atm + p0 > liquid.vapour(T)

require:
  - p_3 >= 3 kPa
  - abs(p_1) >= 1 kPa and abs(p_2) >= 1 kPa  # so that the sign is never in doubt
  - p_atm + p0 > 1.5 * liquid.vapour(T)

asks:
  corners: {find: [p_1, p_2, p_3]}
  surface: {give: [p_3], find: [p_2, p_1, p0]}
  zero: {when: air == rarefied, give: [p_3], find: [p_2, p0, h0]}

mistakes:
  - id: no-surface-pressure
    instead-of: hydrostatics
    use: p_1 = rho * g * h1
    when: ask == corners
    hint:
      en: The pressure of the air is passed on to every point of the liquid.
      uk: Тиск повітря передається в усі точки рідини.
      ru: Давление воздуха передаётся во все точки жидкости.
  - id: height-as-depth
    instead-of: hydrostatics 2
    use: p_2 = p0 + rho * g * h2
    when: ask == corners
    hint:
      en: A point’s depth is measured from the surface.
      uk: Глибину точки відлічують від поверхні рідини.
      ru: Глубину точки отсчитывают от поверхности жидкости.
  - id: column-sign
    instead-of: hydrostatics 3
    use: p_3 = p_2 - rho * g * h3
    hint: {en: Pressure grows with depth., uk: З глибиною тиск зростає., ru: С глубиной давление растёт.}

# The heights and the pressures are to scale: the liquid is 5 deep, and the longest ordinate is 1.7.
figure:
  - size: {width: 90, height: 66}
  - size: {only: solution, width: 130, height: 90}
  - point: {id: first, at: [3.8, 5 * (h2 + h3) / (h1 + h2 + h3)], label: "1", side: above-left}
  - point: {id: second, at: [6, 5 * h3 / (h1 + h2 + h3)], label: "2", side: below-left}
  - point: {at: [6, 0], label: "3", side: above-left}
  - liquid: {path: [[0, 0], [6, 0], second, first, [3.8, 5], [0, 5]]}
  - wall: {path: [[0, 0], [6, 0], second, first, [3.8, 6.2], [0, 6.2]], closed: yes}
  - level: {at: [3, 5]}
  - label: {at: [1.9, 5.55], text: p0}
  - label: {at: [3.6, 0.45], text: rho}
  - dimension: {from: [2.2, 5], to: first, x: 2.2, label: h1}
  - dimension: {from: first, to: second, x: 2.2, label: h2}
  - dimension: {from: second, to: [2.2, 0], x: 2.2, label: h3}
  - group:
      only: solution
      parts:
        - line: {path: [{from: first, direction: left, distance: 3.8}, first], style: dashed}
        - pressure-diagram:
            path: [[0, 6.2], [0, 0], [6, 0], second, first, [3.8, 6.2], [0, 6.2]]
            level: 5 * p_3 / (p_3 - p0)
            surface: 5
            wet: right
            outside: yes
            scale: 0.34 * (p_3 - p0) / max(abs(p0), abs(p_3))
            values:
              - {at: [1.9, 6.2], of: p0}
              - {at: {from: first, direction: left, distance: 3.8}, of: p_1}
              - {at: second, of: p_2}
              - {at: [3, 0], of: p_3}
        - dimension: {when: air == rarefied and p_3 > 0, from: [0, 5], to: [0, 5 * p_3 / (p_3 - p0)], x: 0.6, label: h0, side: right}
