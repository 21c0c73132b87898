format: 1
id: plate-rectangular-gate
title: {en: Force on a rectangular gate, uk: Сила тиску на прямокутний щит, ru: Сила давления на прямоугольный щит}
text:
  - en: A flat rectangular gate closes an opening in the wall of {{ tank }} tank of {{ liquid }}. Outside the gate is the
      atmosphere. C is the gate’s centroid, and D the centre of pressure.
    uk: Плоский прямокутний щит перекриває отвір у стінці {{ tank }} резервуара з {{ liquid.ins }}. Ззовні на щит діє
      атмосферний тиск. Точка C — центр ваги щита, D — центр тиску.
    ru: Плоский прямоугольный щит перекрывает отверстие в стенке {{ tank }} резервуара с {{ liquid.ins }}. Снаружи на щит
      действует атмосферное давление. Точка C — центр тяжести щита, D — центр давления.
  - when: tank == closed
    en: D is where the whole force $F$ acts, the air’s share included.
    uk: У точці D прикладено всю силу $F$, з урахуванням тиску повітря.
    ru: В точке D приложена вся сила $F$, с учётом давления воздуха.
  - when: ask == depth
    en: The gate’s fastenings can take a pressure force of at most {{ F }}, which limits the depth $h0$. The answers refer
      to that limit.
    uk: Кріплення щита витримує силу тиску не більше ніж {{ F }}, що обмежує глибину $h0$. Розрахунок виконати для цього
      граничного випадку.
    ru: Крепление щита выдерживает силу давления не более {{ F }}, что ограничивает глубину $h0$. Расчёт выполнить для этого
      предельного случая.
  - when: ask == width
    en: The gate’s fastenings can take a pressure force of at most {{ F }}, which limits the width $b$. The answers refer to
      that limit.
    uk: Кріплення щита витримує силу тиску не більше ніж {{ F }}, що обмежує ширину $b$. Розрахунок виконати для цього
      граничного випадку.
    ru: Крепление щита выдерживает силу давления не более {{ F }}, что ограничивает ширину $b$. Расчёт выполнить для этого
      предельного случая.
  - when: ask == pressure
    en: The gate’s fastenings can take a pressure force of at most {{ F }}, which limits the pressure $p0$. The answers
      refer to that limit.
    uk: Кріплення щита витримує силу тиску не більше ніж {{ F }}, що обмежує тиск $p0$. Розрахунок виконати для цього
      граничного випадку.
    ru: Крепление щита выдерживает силу давления не более {{ F }}, что ограничивает давление $p0$. Расчёт выполнить для
      этого предельного случая.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i30], usual: water}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p0:
    is: surface-pressure
    unit: [kPa, kgf/cm^2]
    draw: {when tank == closed: 4 .. 40 step 1, otherwise: 0}
  h0:
    is: depth
    name: {en: depth of the top edge, uk: глибина занурення верхньої кромки, ru: глубина погружения верхней кромки}
    draw: {when liquid == water or tank == closed: 0.5 .. 4.0 step 0.1, otherwise: 0.3 .. 1.0 step 0.1}
  a:
    is: length
    symbol: a
    name: {en: length of the gate along the wall, uk: довжина щита вздовж стінки, ru: длина щита вдоль стенки}
    draw: {when liquid == water: 0.8 .. 3.0 step 0.1, otherwise: 0.6 .. 1.4 step 0.1}
  b:     {is: width, name: {en: width of the gate, uk: ширина щита, ru: ширина щита}, draw: 0.6 .. 2.5 step 0.1}
  alpha: {is: angle, draw: [30, 40, 45, 50, 60, 70, 90]}
  h_c:   {is: centroid-depth}
  p_c:   {is: centroid-pressure}
  A:     {is: area, name: {en: area of the gate, uk: площа щита, ru: площадь щита}}
  F:     {is: pressure-force}
  I_c:   {is: second-moment}
  e:     {is: eccentricity}

equations:
  h_c: h_c = h0 + a / 2 * sin(alpha)
  hydrostatics:
    when tank == closed: p_c = p0 + rho * g * h_c
    otherwise: p_c = rho * g * h_c
  A: A = a * b
  plane-force: F = p_c * A
  I_c: I_c = b * a^3 / 12
  e: e = rho * g * I_c * sin(alpha) / F

possible:
  - p_atm + p0 > liquid.vapour(T)

require:
  - p_atm + p0 > liquid.vapour(T)
  - e >= 5 mm

asks:
  force: {find: [h_c, F, e]}
  depth: {give: [F], find: [h_c, h0]}
  width: {give: [F], find: [b, e]}
  pressure: {when: tank == closed, give: [F], find: [p0, e]}

explain:
  - {before: e, say: plate-eccentricity}

mistakes:
  - id: top-edge
    instead-of: h_c
    use: h_c = h0
    hint:
      en: The pressure is taken at the centroid, not at the top edge.
      uk: Тиск беруть у центрі ваги щита, а не на верхній кромці.
      ru: Давление берут в центре тяжести щита, а не на верхней кромке.
  - id: slope-as-depth
    when: alpha < 90 deg
    instead-of: h_c
    use: h_c = h0 + a / 2
    hint:
      en: Depth is measured vertically, and the gate is inclined.
      uk: Глибину відлічують по вертикалі, а щит похилий.
      ru: Глубину отсчитывают по вертикали, а щит наклонный.
  - id: no-surface-pressure
    when: tank == closed
    instead-of: hydrostatics
    use: p_c = rho * g * h_c
    hint:
      en: The pressure above the liquid acts on the gate too.
      uk: Не враховано тиск над поверхнею рідини.
      ru: Не учтено давление над поверхностью жидкости.
  - id: moment-axis
    when: a != b
    instead-of: I_c
    use: I_c = a * b^3 / 12
    hint:
      en: The second moment of area is taken about the horizontal axis.
      uk: Момент інерції беруть відносно горизонтальної осі.
      ru: Момент инерции берут относительно горизонтальной оси.

figure:
  - size: {height: 55}
  - point: {id: foot, at: [3.6, 0], hidden: yes}
  - point: {id: low, at: {from: foot, direction: alpha, distance: 1.7}, hidden: yes}
  - point: {id: high, at: {from: low, direction: alpha, distance: 3}, hidden: yes}
  - point: {id: shore, at: {from: high, direction: alpha, distance: 1.3 / sin(alpha)}, hidden: yes}
  - point: {id: rim, at: {from: shore, direction: alpha, distance: 0.9 / sin(alpha)}, hidden: yes}
  - liquid: {path: [[0, 0], foot, shore, [0, 4.7 * sin(alpha) + 1.3]], label: rho}
  - wall: {path: [[0, 4.7 * sin(alpha) + 2.2], [0, 0], foot, rim], closed: tank == closed}
  - level: {at: [0.8, 4.7 * sin(alpha) + 1.3]}
  - label: {when: tank == closed, at: [2.4, 4.7 * sin(alpha) + 1.75], text: p0}
  - plate: {path: [high, low]}
  - point: {id: centroid, at: {from: low, direction: alpha, distance: 1.5}}
  - point: {id: centre, at: {from: low, direction: alpha, distance: 0.7}}
  - label: {at: {from: {from: centroid, direction: alpha, distance: 0.35}, direction: alpha - 90 deg, distance: 0.5}, text: C}
  - label: {at: {from: {from: centre, direction: alpha, distance: -0.35}, direction: alpha - 90 deg, distance: 0.5}, text: D}
  - dimension: {from: centre, to: centroid, offset: -1.1, label: e}
  - dimension: {from: high, to: [2.6 + 3.5 * cos(alpha), 4.7 * sin(alpha) + 1.3], x: 2.6 + 3.5 * cos(alpha), label: h0}
  - face: {when: b < a, at: {from: centroid, direction: alpha - 90 deg, distance: 2.9}, shape: rectangle, height: 3, width: 1.7, direction: alpha, along: a, across: b}
  - face: {when: b == a, at: {from: centroid, direction: alpha - 90 deg, distance: 3.55}, shape: rectangle, height: 3, width: 3, direction: alpha, along: a, across: b}
  - face: {when: b > a, at: {from: centroid, direction: alpha - 90 deg, distance: 3.85}, shape: rectangle, height: 3, width: 3.6, direction: alpha, along: a, across: b}
  - angle: {at: foot, to: alpha, label: alpha, radius: 0.7}
  - pressure-diagram:
      {only: solution, when: tank == open, path: [high, low], level: 4.7 * sin(alpha) + 1.3, wet: left, scale: 0.4}
  - pressure-diagram:
      {only: solution, when: tank == closed, path: [high, low], level: 4.7 * sin(alpha) + 3, wet: left, scale: 0.3}
