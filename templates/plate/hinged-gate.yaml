format: 1
id: plate-hinged-gate
title: {en: Force to open a hinged gate, uk: Зусилля для відкривання поворотного щита, ru: Усилие для открытия поворотного щита}
text:
  - en: A thin uniform rectangular gate, hinged along its top edge O, closes an outlet in the sloping wall of an open tank of
      {{ liquid }}. Outside it is the atmosphere. A cable at the lower edge pulls {{ cable }}, and just starts to open the gate.
      D is the centre of pressure, and the width $b$ is at right angles to the drawing. Neglect friction.
    uk: Тонкий однорідний прямокутний щит із шарніром O на верхній кромці перекриває отвір у похилій стінці відкритого
      резервуара з {{ liquid.ins }}. Ззовні на щит діє атмосферний тиск. Трос тягне за нижню кромку {{ cable }}, і щит
      починає відкриватися. Точка D — центр тиску; ширина $b$ перпендикулярна до площини рисунка. Тертям знехтувати.
    ru: Тонкий однородный прямоугольный щит с шарниром O на верхней кромке перекрывает отверстие в наклонной стенке открытого
      резервуара с {{ liquid.ins }}. Снаружи на щит действует атмосферное давление. Трос тянет за нижнюю кромку {{ cable }},
      и щит начинает открываться. Точка D — центр давления; ширина $b$ перпендикулярна плоскости рисунка. Трением пренебречь.
  - when: ask == width
    en: The winch can pull the cable with at most {{ F_t }}, which limits the width $b$. The answers refer to that limit.
    uk: Лебідка натягує трос із силою не більше ніж {{ F_t }}, що обмежує ширину $b$. Розрахунок виконати для цього
      граничного випадку.
    ru: Лебёдка натягивает трос с силой не более {{ F_t }}, что ограничивает ширину $b$. Расчёт выполнить для этого
      предельного случая.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i12], usual: water}
  cable:
    options:
      vertical: {en: vertically upwards, uk: вертикально вгору, ru: вертикально вверх}
      normal: {en: at right angles to the gate, uk: перпендикулярно до щита, ru: перпендикулярно щиту}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  h0:
    is: depth
    name: {en: depth of the hinge, uk: глибина занурення шарніра, ru: глубина погружения шарнира}
    draw: {when liquid == water: 0.4 .. 2.5 step 0.1, otherwise: 0.3 .. 1.0 step 0.1}
  a:
    is: length
    symbol: a
    name: {en: length of the gate along the wall, uk: довжина щита вздовж стінки, ru: длина щита вдоль стенки}
    draw: 0.8 .. 2.4 step 0.1
  b:     {is: width, name: {en: width of the gate, uk: ширина щита, ru: ширина щита}, draw: 0.6 .. 2.0 step 0.1}
  alpha: {is: angle, draw: [30, 40, 45, 50, 60]}
  G:     {is: force, symbol: G, name: {en: weight of the gate, uk: вага щита, ru: вес щита}, draw: 1.0 .. 6.0 step 0.2}
  h_c:   {is: centroid-depth}
  F:     {is: pressure-force}
  l_D:
    is: length
    symbol: l_D
    name: {en: distance from the hinge to D, uk: відстань від шарніра до центра тиску, ru: расстояние от шарнира до центра давления}
  F_t:   {is: force, symbol: T, name: {en: pull of the cable, uk: сила натягу троса, ru: сила натяжения троса}}

equations:
  h_c: h_c = h0 + a / 2 * sin(alpha)
  plane-force: F = rho * g * h_c * a * b
  l_D: l_D = a / 2 + a^2 * sin(alpha) / (12 * h_c)
  moment-balance:
    when cable == vertical: F_t * a * cos(alpha) = F * l_D + G * a / 2 * cos(alpha)
    otherwise: F_t * a = F * l_D + G * a / 2 * cos(alpha)

require:
  - 0.6 kPa <= G / (a * b) <= 3.5 kPa  # a steel plate with its ribs

asks:
  force: {find: [F, l_D, F_t]}
  width: {give: [F_t], find: [l_D, F, b]}

explain:
  - before: moment-balance
    say:
      en: As the gate starts to open, it leaves its seat. Take moments about the hinge O, whose reaction then drops out. The
        cable opens the gate, and the pressure force and the weight close it.
      uk: На початку відкривання щит відривається від опори. Складаємо рівняння моментів відносно шарніра O, реакція якого до
        нього не входить. Трос відкриває щит, а сила тиску та вага закривають.
      ru: В начале открывания щит отрывается от опоры. Составляем уравнение моментов относительно шарнира O, реакция которого в
        него не входит. Трос открывает щит, а сила давления и вес закрывают.

mistakes:
  - id: force-at-centroid
    instead-of: l_D
    use: l_D = a / 2
    hint:
      en: The force acts at the centre of pressure, which is below the centroid.
      uk: Силу тиску прикладено в центрі тиску, який лежить нижче за центр ваги.
      ru: Сила давления приложена в центре давления, который лежит ниже центра тяжести.
  - id: cable-arm
    when: cable == vertical
    instead-of: moment-balance
    use: F_t * a = F * l_D + G * a / 2 * cos(alpha)
    hint:
      en: A force’s arm is the perpendicular from the hinge to its line of action.
      uk: Плече сили — це перпендикуляр, опущений із шарніра на лінію її дії.
      ru: Плечо силы — это перпендикуляр, опущенный из шарнира на линию её действия.
  - id: hinge-depth
    instead-of: h_c
    use: h_c = h0
    hint:
      en: The pressure is taken at the centroid, not at the hinge.
      uk: Тиск беруть у центрі ваги щита, а не на рівні шарніра.
      ru: Давление берут в центре тяжести щита, а не на уровне шарнира.
  - id: no-weight
    instead-of: moment-balance
    use:
      when cable == vertical: F_t * a * cos(alpha) = F * l_D
      otherwise: F_t * a = F * l_D
    hint:
      en: The gate’s own weight has a moment about the hinge too.
      uk: Не враховано момент власної ваги затвора відносно шарніра.
      ru: Не учтён момент собственного веса затвора относительно шарнира.
  - id: depth-for-slant
    instead-of: l_D
    use: l_D = a / 2 + a^2 / (12 * h_c)
    hint:
      en: For the centre of pressure, measure the distance from the surface along the wall, and not vertically.
      uk: Для центра тиску відстань від поверхні відлічують уздовж стінки, а не по вертикалі.
      ru: Для центра давления расстояние от поверхности отсчитывают вдоль стенки, а не по вертикали.

figure:
  - point: {id: foot, at: [2.6, 0], hidden: yes}
  - point: {id: low, at: {from: foot, direction: alpha, distance: 1.5}, hidden: yes}
  - point: {id: high, at: {from: low, direction: alpha, distance: 3.4}, hidden: yes}
  - point: {id: shore, at: {from: high, direction: alpha, distance: 1.2 / sin(alpha)}, hidden: yes}
  - point: {id: rim, at: {from: shore, direction: alpha, distance: 0.5 / sin(alpha)}, hidden: yes}
  - liquid: {path: [[0, 0], foot, shore, [0, 4.9 * sin(alpha) + 1.2]]}
  - label: {at: [0.8, 0.6], text: rho}
  - wall: {path: [[0, 4.9 * sin(alpha) + 1.7], [0, 0], foot, low]}
  - wall: {path: [high, rim]}
  - level: {at: [0.8, 4.9 * sin(alpha) + 1.2]}
  - plate: {path: [high, low]}
  - hinge: {at: high, label: O, side: right, nudge: [1, 0]}
  - point: {id: centre, at: {from: low, direction: alpha, distance: 1.1}}
  - label: {at: {from: {from: centre, direction: alpha, distance: -0.35}, direction: alpha - 90 deg, distance: 0.5}, text: D}
  - point: {id: middle, at: {from: low, direction: alpha, distance: 1.7}, hidden: yes}
  - arrow: {to: middle, direction: down, label: G}
  - arrow: {when: cable == vertical, from: low, to: {from: low, direction: up, distance: 3.4 * sin(alpha) + 2}, label: F_t}
  - arrow: {when: cable == normal, from: low, to: {from: low, direction: alpha + 90 deg, distance: 2.4}, label: F_t}
  - dimension: {from: high, to: [2.3 + 4.9 * cos(alpha), 4.9 * sin(alpha) + 1.2], x: 2.3 + 4.9 * cos(alpha), label: h0}
  - dimension: {from: centre, to: high, offset: -1, label: l_D}
  - dimension: {from: low, to: high, offset: -1.7, label: a}
  - angle: {at: foot, to: alpha, label: alpha, radius: 0.7}
  - pressure-diagram: {only: solution, path: [high, low], level: 4.9 * sin(alpha) + 1.2, wet: left, scale: 0.35}
