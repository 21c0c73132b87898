format: 1
id: plate-inclined-cover
title: {en: Force on a flat cover, uk: Сила тиску на плоску кришку, ru: Сила давления на плоскую крышку}
text:
  - en: A flat cover, the {{ shape }} shown, closes an opening in the wall of {{ tank }} tank of {{ liquid }}. Outside it is
      the atmosphere. C is the cover’s centroid, and D the centre of pressure.
    uk: Отвір у стінці {{ tank }} резервуара з {{ liquid.ins }} закрито плоскою кришкою у формі {{ shape.gen }}. Ззовні на
      неї діє атмосферний тиск. Точка C — центр ваги кришки, D — центр тиску.
    ru: Отверстие в стенке {{ tank }} резервуара с {{ liquid.ins }} закрыто плоской крышкой в форме {{ shape.gen }}. Снаружи
      на неё действует атмосферное давление. Точка C — центр тяжести крышки, D — центр давления.
  - when: tank == closed
    en: D is where the whole force $F$ acts, the air’s share included. A vacuum is a negative gauge pressure.
    uk: У точці D прикладено всю силу $F$, з урахуванням тиску повітря. Вакуум уважати від’ємним надлишковим тиском.
    ru: В точке D приложена вся сила $F$, с учётом давления воздуха. Вакуум считать отрицательным избыточным давлением.
  - when: shape in [circle, square]
    en: The cover’s second moment of area is $I_c = k_I * a^4$.
    uk: Центральний момент інерції кришки $I_c = k_I * a^4$.
    ru: Центральный момент инерции крышки $I_c = k_I * a^4$.
  - when: shape in [ellipse, rectangle, triangle]
    en: The cover’s second moment of area is $I_c = k_I * b * a^3$.
    uk: Центральний момент інерції кришки $I_c = k_I * b * a^3$.
    ru: Центральный момент инерции крышки $I_c = k_I * b * a^3$.
  - when: ask == depth
    en: The cover’s bolts can take a pressure force of at most {{ F }}, which limits the depth $h_c$. The answers refer to
      that limit.
    uk: Болти кришки витримують силу тиску не більше ніж {{ F }}, що обмежує глибину $h_c$. Розрахунок виконати для цього
      граничного випадку.
    ru: Болты крышки выдерживают силу давления не более {{ F }}, что ограничивает глубину $h_c$. Расчёт выполнить для этого
      предельного случая.
  - when: ask == pressure
    en: The cover’s bolts can take a pressure force of at most {{ F }}, which limits the pressure $p0$. The answers refer to
      that limit.
    uk: Болти кришки витримують силу тиску не більше ніж {{ F }}, що обмежує тиск $p0$. Розрахунок виконати для цього
      граничного випадку.
    ru: Болты крышки выдерживают силу давления не более {{ F }}, что ограничивает давление $p0$. Расчёт выполнить для этого
      предельного случая.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i12, glycerine], usual: water}
  shape: {table: sections, from: [circle, ellipse, square, rectangle, triangle]}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p0:
    is: surface-pressure
    unit: [kPa, kgf/cm^2]
    draw: {when tank == closed: [-15 .. -4 step 1, 5 .. 40 step 1], otherwise: 0}
  h_c: {is: centroid-depth, draw: {when liquid == water or tank == closed: 1.0 .. 5.0 step 0.1, otherwise: 0.8 .. 1.8 step 0.1}}
  a:
    is: length
    symbol: a
    name: {en: size of the cover along the slope, uk: висота кришки в площині стінки, ru: высота крышки в плоскости стенки}
    draw: 0.50 .. 1.60 step 0.05
  b:
    is: width
    name: {en: width of the cover, uk: ширина кришки, ru: ширина крышки}
    draw: {"when shape in [ellipse, rectangle, triangle]": 0.40 .. 1.20 step 0.05}
  alpha: {is: angle, draw: [30, 45, 50, 60, 75, 90]}
  k_I: {is: section-moment-factor, lookup: shape.moment}
  p_c: {is: centroid-pressure}
  A:   {is: area, name: {en: area of the cover, uk: площа кришки, ru: площадь крышки}}
  F:   {is: pressure-force}
  I_c: {is: second-moment}
  e:   {is: eccentricity}

equations:
  hydrostatics:
    when tank == closed: p_c = p0 + rho * g * h_c
    otherwise: p_c = rho * g * h_c
  b:
    when shape in [circle, square]: b = a
  A:
    when shape == circle: A = pi * a^2 / 4
    when shape == ellipse: A = pi * a * b / 4
    when shape == square: A = a^2
    when shape == rectangle: A = a * b
    otherwise: A = a * b / 2
  plane-force: F = p_c * A
  I_c:
    when shape in [circle, square]: I_c = k_I * a^4
    otherwise: I_c = k_I * b * a^3
  e: e = rho * g * I_c * sin(alpha) / F

possible:
  - p_atm + p0 > liquid.vapour(T)

require:
  - h_c >= 0.8 * a * sin(alpha)  # the whole cover is under the surface
  - p_c >= 0.8 * rho * g * a * sin(alpha)  # and is pressed outwards, even under a vacuum
  - when shape in [ellipse, rectangle]: a >= 1.15 * b  # as drawn
  - p_atm + p0 > 1.5 * liquid.vapour(T)
  - e >= 3 mm

asks:
  force: {find: [F, e]}
  depth: {give: [F], find: [h_c, e]}
  pressure: {when: tank == closed, give: [F], find: [p0, e]}

explain:
  - {before: e, say: plate-eccentricity}

mistakes:
  - id: no-surface-pressure
    when: tank == closed
    instead-of: hydrostatics
    use: p_c = rho * g * h_c
    hint:
      en: The pressure above the liquid acts on the cover too.
      uk: Не враховано тиск над поверхнею рідини.
      ru: Не учтено давление над поверхностью жидкости.
  - id: enclosing-rectangle
    when: shape in [circle, ellipse, triangle]
    instead-of: A
    use: A = a * b
    hint:
      en: Check the formula for the area of this shape.
      uk: Перевірте формулу площі цієї фігури.
      ru: Проверьте формулу площади этой фигуры.
  - id: vertical-wall
    when: alpha <= 60 deg
    instead-of: e
    use: e = rho * g * I_c / F
    hint:
      en: Distances to the centre of pressure are measured along the wall, which is inclined.
      uk: Відстані до центра тиску відлічують уздовж стінки, а вона похила.
      ru: Расстояния до центра давления отсчитывают вдоль стенки, а она наклонная.
  - id: surface-as-zero
    when: tank == closed
    instead-of: e
    use: e = I_c * sin(alpha) / (h_c * A)
    hint:
      en: In a closed tank, the centre of pressure is found from the piezometric plane, not from the surface.
      uk: У закритому резервуарі центр тиску шукають від п’єзометричної площини, а не від поверхні рідини.
      ru: В закрытом резервуаре центр давления ищут от пьезометрической плоскости, а не от поверхности жидкости.

figure:
  - size: {width: 90, height: 66}
  - point: {id: foot, at: [3.6, 0], hidden: yes}
  - point: {id: low, at: {from: foot, direction: alpha, distance: 1.7}, hidden: yes}
  - point: {id: middle, at: {from: low, direction: alpha, distance: 1.3}, hidden: yes}
  - point: {id: high, at: {from: low, direction: alpha, distance: 2.6}, hidden: yes}
  - point: {id: shore, at: {from: high, direction: alpha, distance: 1 / sin(alpha)}, hidden: yes}
  - point: {id: rim, at: {from: shore, direction: alpha, distance: 0.9 / sin(alpha)}, hidden: yes}
  - liquid: {path: [[0, 0], foot, shore, [0, 4.3 * sin(alpha) + 1]], label: rho}
  - wall: {path: [[0, 4.3 * sin(alpha) + 1.9], [0, 0], foot, rim], closed: tank == closed}
  - level: {at: [0.6, 4.3 * sin(alpha) + 1]}
  - label: {when: tank == closed, at: [2.4, 4.3 * sin(alpha) + 1.45], text: p0}
  - plate: {path: [high, low]}
  - angle: {at: foot, to: alpha, label: alpha, radius: 0.7}
  - face:
      {when: b < a, at: {from: middle, direction: alpha - 90 deg, distance: 3.2}, shape: shape, height: 2.6, width: 1.8, direction: alpha, along: a, across: b}
  - face:
      {when: b == a, at: {from: middle, direction: alpha - 90 deg, distance: 3.2}, shape: shape, height: 2.6, width: 2.6, direction: alpha, along: a, across: b}
  - face:
      {when: b > a, at: {from: middle, direction: alpha - 90 deg, distance: 3.5}, shape: shape, height: 2.6, width: 3.2, direction: alpha, along: a, across: b}
  - point: {when: shape != triangle, id: centroid, at: middle}
  - point: {when: shape == triangle, id: centroid, at: {from: low, direction: alpha, distance: 0.95}}
  - point: {id: centre, at: {from: centroid, direction: alpha, distance: -0.65}}
  - label: {at: {from: {from: centroid, direction: alpha, distance: 0.35}, direction: alpha - 90 deg, distance: 0.5}, text: C}
  - label: {at: {from: {from: centre, direction: alpha, distance: -0.35}, direction: alpha - 90 deg, distance: 0.5}, text: D}
  - dimension: {from: centre, to: centroid, offset: -1.1, label: e}
  - dimension: {from: centroid, to: [1.7, 4.3 * sin(alpha) + 1], x: 1.7, label: h_c}
  - group:
      only: solution
      parts:
        - pressure-diagram: {when: p0 == 0, path: [high, low], level: 4.3 * sin(alpha) + 1, wet: left, scale: 0.4}
        - pressure-diagram: {when: p0 > 0, path: [high, low], level: 4.3 * sin(alpha) + 3, wet: left, scale: 0.27}
        - pressure-diagram: {when: p0 < 0, path: [high, low], level: 4.3 * sin(alpha) + 0.5, wet: left, scale: 0.45}
