format: 1
id: flow-regime
title: {en: Hydraulic radius and flow regime, uk: Гідравлічний радіус і режим руху, ru: Гидравлический радиус и режим движения}
text:
  en: The figure shows the cross-section of {{ section }} that carries {{ liquid }}. Base the Reynolds number on the hydraulic
    diameter, which is four hydraulic radii. The flow is laminar up to $Re_cr$, and turbulent above it.
  uk: На рисунку показано переріз {{ section }} тече {{ liquid }}. Число Рейнольдса визначати за гідравлічним діаметром,
    що дорівнює чотирьом гідравлічним радіусам. Режим вважати ламінарним, якщо $Re <= Re_cr$, інакше турбулентним.
  ru: На рисунке показано сечение {{ section }} течёт {{ liquid }}. Число Рейнольдса определять по гидравлическому диаметру,
    равному четырём гидравлическим радиусам. Режим считать ламинарным, если $Re <= Re_cr$, иначе турбулентным.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i12, oil-i30, oil-amg10]}
  section:
    options:
      pipe: {en: a full round pipe, uk: "круглої напірної труби, якою", ru: "круглой напорной трубы, по которой"}
      annulus: {en: a full annular passage between two pipes, uk: "напірного кільцевого каналу між двома трубами, яким", ru: "напорного кольцевого канала между двумя трубами, по которому"}
      duct: {en: a full rectangular duct, uk: "прямокутної напірної труби, якою", ru: "прямоугольной напорной трубы, по которой"}
      flume: {en: an open rectangular flume, uk: "відкритого прямокутного лотка, яким", ru: "открытого прямоугольного лотка, по которому"}
  T:  {is: temperature, draw: 10 .. 50 step 10}
  nu: {is: kinematic-viscosity, unit: mm^2/s, lookup: liquid.viscosity(T)}
  D:  {is: bore, symbol: D, draw: {"when section in [pipe, annulus]": [32, 40, 50, 65, 80, 100, 125, 150]}}
  d:
    is: diameter
    name: {en: outer diameter of the inner pipe, uk: зовнішній діаметр внутрішньої труби, ru: наружный диаметр внутренней трубы}
    draw: {when section == annulus: [20, 25, 32, 38, 45, 57, 73, 89]}
  b:  {is: width, unit: mm, draw: {"when section in [duct, flume]": 60 .. 200 step 10}}
  h:  {is: height, unit: mm, name: {en: height of the flow section, uk: висота живого перерізу, ru: высота живого сечения}, draw: {"when section in [duct, flume]": 30 .. 100 step 5}}
  Q:  {is: flow-rate, unit: [L/s, L/min], draw: [0.5 .. 4.9 step 0.1, 5.0 .. 16.0 step 0.5]}
  A:   {is: flow-area, unit: cm^2}
  chi: {is: flow-wetted-perimeter, unit: mm}
  R:   {is: flow-hydraulic-radius, unit: mm}
  v:   {is: mean-velocity}
  Re:  {is: reynolds-number}
  regime:
    name: {en: flow regime, uk: режим руху, ru: режим движения}
    options:
      laminar: {en: laminar, uk: ламінарний, ru: ламинарный}
      turbulent: {en: turbulent, uk: турбулентний, ru: турбулентный}
  v_cr: {is: mean-velocity, symbol: {en: v_cr, uk: v_кр, ru: v_кр}, name: {en: critical velocity, uk: критична швидкість, ru: критическая скорость}}
  Q_cr:
    is: flow-rate
    symbol: {en: Q_cr, uk: Q_кр, ru: Q_кр}
    name: {en: greatest flow rate of laminar flow, uk: найбільша витрата за ламінарного режиму, ru: наибольший расход при ламинарном режиме}

equations:
  A:
    when section == pipe: A = pi * D^2 / 4
    when section == annulus: A = pi * (D^2 - d^2) / 4
    otherwise: A = b * h
  chi:
    when section == pipe: chi = pi * D
    when section == annulus: chi = pi * (D + d)
    when section == duct: chi = 2 * (b + h)
    otherwise: chi = b + 2 * h
  R: R = A / chi
  continuity: Q = v * A
  Re: Re = 4 * v * R / nu
  regime:
    when Re <= Re_cr: regime = laminar
    otherwise: regime = turbulent
  v_cr: v_cr = Re_cr * nu / (4 * R)
  Q_cr: Q_cr = v_cr * A

possible:
  - when section == annulus: d < D

require:
  - when section == annulus: 0.3 * D <= d <= 0.75 * D
  - when section in [duct, flume]: b >= 1.2 * h
  - 0.2 m/s <= v <= 3 m/s
  - when section == flume: v <= 1.2 m/s
  - Re <= 2000 or Re >= 4000
  - when ask == critical: v_cr <= 3 m/s
  - when ask == critical and section == flume: v_cr <= 1.2 m/s

asks:
  regime: {find: [R, Re, regime]}
  critical: {find: [R, v_cr, Q_cr]}

mistakes:
  - id: radius-for-diameter
    instead-of: [Re, v_cr]
    use: [Re = v * R / nu, v_cr = Re_cr * nu / R]
    hint:
      en: Check which length the Reynolds number is based on.
      uk: Перевірте, за яким лінійним розміром визначено число Рейнольдса.
      ru: Проверьте, по какому линейному размеру определено число Рейнольдса.
  - id: geometric-radius
    when: section == pipe
    instead-of: R
    use: R = D / 2
    hint:
      en: The hydraulic radius is not the radius of the pipe.
      uk: Гідравлічний радіус не дорівнює радіусу труби.
      ru: Гидравлический радиус не равен радиусу трубы.
  - id: one-wall
    when: section == annulus
    instead-of: chi
    use: chi = pi * D
    hint: {en: The liquid wets both pipes., uk: Рідина змочує обидві труби., ru: Жидкость смачивает обе трубы.}
  - id: dry-lid
    when: section == duct
    instead-of: chi
    use: chi = b + 2 * h
    hint: {en: A full duct is wetted all round., uk: У напірній трубі змочені всі стінки., ru: В напорной трубе смочены все стенки.}
  - id: free-surface
    when: section == flume
    instead-of: chi
    use: chi = 2 * (b + h)
    hint:
      en: The free surface is not part of the wetted perimeter.
      uk: Вільна поверхня не входить до змоченого периметра.
      ru: Свободная поверхность не входит в смоченный периметр.

figure:
  - size: {width: 55, height: 42}
  - group:
      when: section in [pipe, annulus]
      parts:
        - circle: {at: [0, 0], radius: 2, fill: liquid}
        - circle: {when: section == annulus, at: [0, 0], radius: 1, fill: white}
        - line: {path: [[-2.3, 0], [2.3, 0]], style: axis}
        - line: {path: [[0, -2.3], [0, 2.3]], style: axis}
        - dimension: {from: [0, -2], to: [0, 2], x: 2.9, label: D}
        - dimension: {when: section == annulus, from: [0, -1], to: [0, 1], x: -2.9, label: d}
  - group:
      when: section in [duct, flume]
      parts:
        - tank: {when: section == duct, from: [0, 0], to: [5, 2.5], level: 2.5, closed: yes}
        - tank: {when: section == flume, from: [0, 0], to: [5, 3.4], level: 2.5}
        - dimension: {from: [0, 0], to: [5, 0], y: -0.9, label: b}
        - dimension: {from: [5, 0], to: [5, 2.5], x: 5.9, label: h}
