format: 1
id: fluid-density
title: {en: Density and specific weight, uk: Густина та питома вага рідини, ru: Плотность и удельный вес жидкости}
text:
  - en: A liquid stands in {{ vessel }}. Its sizes are measured inside.
    uk: Рідину налито {{ vessel }}. Розміри посудини внутрішні.
    ru: Жидкость налита в {{ vessel }}. Размеры сосуда внутренние.
  - when: ask != weight
    en: The vessel has been weighed empty, and again with the liquid.
    uk: Посудину зважили двічі — порожньою та з рідиною.
    ru: Сосуд взвесили дважды — пустым и с жидкостью.

quantities:
  vessel:
    options:
      drum: {en: an upright cylindrical drum, uk: у вертикальну циліндричну бочку, ru: вертикальную цилиндрическую бочку}
      box: {en: a rectangular tank, uk: в прямокутний бак, ru: прямоугольный бак}
  scales: {options: [mass, weight]}
  D:   {is: diameter, symbol: D, unit: [mm, cm], draw: {when vessel == drum: 350 .. 700 step 10}}
  a:   {is: length, symbol: a, draw: {when vessel == box: 0.50 .. 0.90 step 0.05}}
  b:   {is: width, draw: {when vessel == box: 0.25 .. 0.45 step 0.05}}
  h:   {is: depth, name: {en: depth of the liquid, uk: глибина рідини, ru: глубина жидкости}, draw: 0.40 .. 0.90 step 0.02}
  rho: {is: density, draw: 700 .. 1260 step 10}
  m0:
    is: fluid-mass
    name: {en: mass of the empty vessel, uk: маса порожньої посудини, ru: масса пустого сосуда}
    draw: {when scales == mass: 14 .. 36 step 1}
  m1: {is: fluid-mass, name: {en: mass with the liquid, uk: маса посудини з рідиною, ru: масса сосуда с жидкостью}}
  G0:
    is: fluid-weight
    name: {en: weight of the empty vessel, uk: вага порожньої посудини, ru: вес пустого сосуда}
    draw: {when scales == weight: 140 .. 360 step 10}
  G1: {is: fluid-weight, name: {en: weight with the liquid, uk: вага посудини з рідиною, ru: вес сосуда с жидкостью}, digits: 4}
  rho_w:
    is: density
    symbol: {en: ρ_w, uk: ρ_в, ru: ρ_в}
    name: {en: density of water at 4 °C, uk: густина води за 4 °C, ru: плотность воды при 4 °C}
    draw: 1000
  V:     {is: fluid-volume}
  m:     {is: fluid-mass}
  G:     {is: fluid-weight}
  gamma: {symbol: γ, unit: kN/m^3, name: {en: specific weight, uk: питома вага, ru: удельный вес}}
  delta: {symbol: δ, name: {en: relative density, uk: відносна густина, ru: относительная плотность}}

equations:
  V:
    when vessel == drum: V = pi * D^2 / 4 * h
    otherwise: V = a * b * h
  density-defined: rho = m / V
  G: G = m * g
  m1: {when scales == mass: m1 = m0 + m}
  G1: {when scales == weight: G1 = G0 + G}
  gamma: gamma = rho * g
  delta: delta = rho / rho_w

asks:
  properties: {give: [m1, G1], find: [rho, gamma, delta]}
  depth: {give: [m1, G1], find: [gamma, V, h]}
  weight: {find: [gamma, m, G]}

mistakes:
  - id: vessel-counted
    instead-of: [m1, G1]
    use: [{when scales == mass: m1 = m}, {when scales == weight: G1 = G}]
    hint:
      en: The second weighing includes the vessel itself.
      uk: Результат другого зважування враховує й саму посудину.
      ru: Результат второго взвешивания включает и сам сосуд.
  - id: mass-for-weight
    instead-of: gamma
    use: gamma = rho
    hint:
      en: Specific weight is the weight of a unit volume, not its mass.
      uk: Питома вага — це вага одиниці об’єму, а не її маса.
      ru: Удельный вес — это вес единицы объёма, а не её масса.
  - id: diameter-as-radius
    when: vessel == drum
    instead-of: V
    use: V = pi * D^2 * h
    hint: {en: Check the area of the bottom., uk: Перевірте площу дна., ru: Проверьте площадь дна.}

figure:
  - size: {height: 44}
  - tank: {from: [0, 0], to: [3.4, 4.6], level: 3.7, label: rho}
  - dimension: {from: [3.4, 0], to: [3.4, 3.7], x: 4.3, label: h, side: right}
  - group:
      when: vessel == drum
      parts:
        - face: {at: [7.6, 2], shape: circle, height: 3.4}
        - dimension: {from: [0, 0], to: [3.4, 0], y: -0.9, label: D}
  - face: {when: vessel == box, at: [7.6, 2], shape: rectangle, height: 2, width: 3.4, along: b, across: a}
  - dimension: {when: vessel == box, from: [0, 0], to: [3.4, 0], y: -0.9, label: a}
  - label: {at: [7.6, 4.6], text: {en: top view, uk: вигляд зверху, ru: вид сверху}}
