format: 1
id: plate-end-wall
title: {en: Force on the end wall of a trough, uk: Сила тиску на торцеву стінку лотка, ru: Сила давления на торцевую стенку лотка}
text:
  - en: An open trough is filled to the brim with {{ liquid }}. Its vertical end wall is {{ shape }}. C is the wall’s
      centroid, and D the centre of pressure.
    uk: Відкритий лоток по вінця заповнено {{ liquid.ins }}. Його вертикальна торцева стінка має форму {{ shape }}.
      Точка C — центр ваги стінки, D — центр тиску.
    ru: Открытый лоток до краёв заполнен {{ liquid.ins }}. Его вертикальная торцевая стенка имеет форму {{ shape }}.
      Точка C — центр тяжести стенки, D — центр давления.
  - when: shape == trapezoid
    en: For a trapezoid, $h_c = h * (B + 2 * b) / (3 * (B + b))$ and $I_c = h^3 * (B^2 + 4 * B * b + b^2) / (36 * (B + b))$.
    uk: Для трапеції $h_c = h * (B + 2 * b) / (3 * (B + b))$, $I_c = h^3 * (B^2 + 4 * B * b + b^2) / (36 * (B + b))$.
    ru: Для трапеции $h_c = h * (B + 2 * b) / (3 * (B + b))$, $I_c = h^3 * (B^2 + 4 * B * b + b^2) / (36 * (B + b))$.
  - when: shape == semicircle
    en: For a semicircle, $h_c = 4 * h / (3 * pi)$ and $I_c = 0.11 * h^4$.
    uk: Для півкруга $h_c = 4 * h / (3 * pi)$, $I_c = 0.11 * h^4$.
    ru: Для полукруга $h_c = 4 * h / (3 * pi)$, $I_c = 0.11 * h^4$.
  - when: ask == depth
    en: The welds of the wall can take at most {{ F }}, which limits the depth $h$. The answers refer to that limit.
    uk: Зварні шви стінки витримують не більше ніж {{ F }}, що обмежує глибину $h$. Розрахунок виконати для цього граничного
      випадку.
    ru: Сварные швы стенки выдерживают не более {{ F }}, что ограничивает глубину $h$. Расчёт выполнить для этого
      предельного случая.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i12, oil-i30, glycerine], usual: water}
  shape:
    options:
      trapezoid: {en: an isosceles trapezoid, uk: рівнобічної трапеції, ru: равнобедренной трапеции}
      semicircle: {en: a semicircle whose radius is the depth, uk: "півкруга, радіус якого дорівнює глибині", ru: "полукруга, радиус которого равен глубине"}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  h:
    is: depth
    name: {en: depth of the liquid, uk: глибина рідини, ru: глубина жидкости}
    draw: {when liquid == water: 0.50 .. 2.50 step 0.02, otherwise: 0.40 .. 1.20 step 0.02}
  B:
    is: width
    symbol: B
    name: {en: width at the top, uk: ширина по верху, ru: ширина по верху}
    draw: {when shape == trapezoid: 1.4 .. 5.0 step 0.1}
  b:
    is: width
    name: {en: width at the bottom, uk: ширина по дну, ru: ширина по дну}
    draw: {when shape == trapezoid: 0.5 .. 2.5 step 0.1}
  A:   {is: area, name: {en: area of the wall, uk: площа стінки, ru: площадь стенки}}
  h_c: {is: centroid-depth}
  F:   {is: pressure-force}
  I_c: {is: second-moment}
  h_D: {is: depth, symbol: h_D, name: {en: depth of the centre of pressure, uk: глибина занурення центра тиску, ru: глубина погружения центра давления}}

equations:
  A:
    when shape == trapezoid: A = (B + b) * h / 2
    otherwise: A = pi * h^2 / 2
  h_c:
    when shape == trapezoid: h_c = h * (B + 2 * b) / (3 * (B + b))
    otherwise: h_c = 4 * h / (3 * pi)
  plane-force:  # to find the depth, the area and the centroid's depth are written in terms of it
    when ask == depth and shape == trapezoid: F = rho * g * h^2 * (B + 2 * b) / 6
    when ask == depth: F = 2 * rho * g * h^3 / 3
    otherwise: F = rho * g * h_c * A
  I_c:
    when shape == trapezoid: I_c = h^3 * (B^2 + 4 * B * b + b^2) / (36 * (B + b))
    otherwise: I_c = 0.11 * h^4
  h_D: h_D = h_c + I_c / (h_c * A)

require:
  - when shape == trapezoid: 1.4 * b <= B <= b + 3 * h

asks:
  force: {find: [F, h_D]}
  depth: {give: [F], find: [h, h_D]}

mistakes:
  - id: mid-depth
    instead-of: plane-force
    use: F = rho * g * h / 2 * A
    hint:
      en: The wall narrows downwards, so its centroid is not at half the depth.
      uk: Стінка звужується донизу, тому її центр ваги лежить не на половині глибини.
      ru: Стенка сужается книзу, поэтому её центр тяжести лежит не на половине глубины.
  - id: two-thirds
    instead-of: h_D
    use: h_D = 2 * h / 3
    hint:
      en: The centre of pressure is at two thirds of the depth only on a rectangular wall.
      uk: На двох третинах глибини центр тиску лежить лише для прямокутної стінки.
      ru: На двух третях глубины центр давления лежит только у прямоугольной стенки.

figure:
  - size: {width: 90}
  - group:
      when: shape == trapezoid
      parts:
        - liquid: {path: [[1.4, 0], [4.6, 0], [6, 3], [0, 3]]}
        - wall: {path: [[0, 3], [1.4, 0], [4.6, 0], [6, 3]]}
        - dimension: {from: [0, 3], to: [6, 3], y: 3.8, label: B}
        - dimension: {from: [1.4, 0], to: [4.6, 0], y: -0.9, label: b}
  - group:
      when: shape == semicircle
      parts:
        - liquid: {path: [[0, 3], {to: [6, 3], through: [3, 0]}]}
        - wall: {path: [[0, 3], {to: [6, 3], through: [3, 0]}]}
  - line: {path: [[3, -0.25], [3, 3.3]], style: axis}
  - level: {at: [1, 3]}
  - label: {at: [1.5, 1.9], text: rho}
  - point: {at: [3, 1.7], label: C, side: left}
  - point: {at: [3, 1.1], label: D, side: left}
  - dimension: {from: [3, 1.7], to: [3.8, 3], x: 3.8, label: h_c, side: right}
  - dimension: {from: [3, 1.1], to: [6, 3], x: 6.5, label: h_D, side: right}
  - dimension: {from: [3, 0], to: [0, 3], x: -0.6, label: h}
  - group:
      only: solution
      parts:
        - plate: {path: [[9.4, 0], [9.4, 3]]}
        - pressure-diagram: {path: [[9.4, 3], [9.4, 0]], level: 3, wet: left, scale: 0.55}
        - arrow: {from: [9.4, 1.1], to: [10.5, 1.1], label: F, side: above}
