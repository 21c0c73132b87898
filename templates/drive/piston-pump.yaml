format: 1
id: drive-piston-pump
title: {en: Delivery and power of a piston pump, uk: Подача та потужність поршневого насоса, ru: Подача и мощность поршневого насоса}
text:
  - en: A {{ action }} piston pump, driven by a crank, delivers water. The displacement is the volume that the whole pump
      sweeps in one revolution of the crank.
    uk: Поршневий насос {{ action }} дії з кривошипним приводом подає воду. Робочий об’єм — це об’єм, який витісняють усі
      поршні насоса за один оберт кривошипа.
    ru: Поршневой насос {{ action }} действия с кривошипным приводом подаёт воду. Рабочий объём (объёмная постоянная) — это
      объём, вытесняемый всеми поршнями насоса за один оборот кривошипа.
  - when: action == double
    en: The rod passes through one of a cylinder’s two chambers; allow for its volume.
    uk: Шток проходить через одну з двох камер циліндра; його об’єм урахувати.
    ru: Шток проходит через одну из двух камер цилиндра; его объём учесть.
  - when: z > 1
    en: The cylinders are alike, and the figure shows one of them.
    uk: Циліндри однакові; на рисунку показано один із них.
    ru: Цилиндры одинаковы; на рисунке показан один из них.

quantities:
  action:
    options:
      single: {en: single-acting, uk: однобічної, ru: одностороннего}
      double: {en: double-acting, uk: двобічної, ru: двустороннего}
  stated: {options: [stroke, crank]}
  z:
    symbol: z
    name: {en: number of cylinders, uk: кількість циліндрів, ru: число цилиндров}
    draw:
      when action == single: [1, 2, 3]
      otherwise: [1, 2]
  D: {is: drive-piston, draw: 60 .. 160 step 10}
  d: {is: drive-rod, draw: {when action == double: [20, 25, 28, 32, 36, 40, 45, 50]}}
  R:
    is: radius
    unit: mm
    name: {en: crank radius, uk: радіус кривошипа, ru: радиус кривошипа}
    draw: {when stated == crank: 40 .. 125 step 5}
  s:
    is: length
    symbol: {en: s, uk: h, ru: S}
    unit: mm
    name: {en: piston stroke, uk: хід поршня, ru: ход поршня}
    draw: {when stated == stroke: 80 .. 250 step 10}
  n:     {is: rotational-speed, draw: 50 .. 200 step 5}
  eta_v: {is: drive-volumetric-efficiency, draw: 0.85 .. 0.95 step 0.01}
  H:     {is: pump-head, draw: 40 .. 250 step 5}
  rho:   {is: density, draw: 1000}
  eta:   {is: drive-pump-efficiency, draw: 0.68 .. 0.85 step 0.01}
  V:     {is: drive-displacement, unit: L}
  Q:     {is: drive-delivery, unit: [L/s, L/min, m^3/h]}
  Q_t:   {is: drive-delivery, unit: L/s, symbol: {en: Q_t, uk: Q_т, ru: Q_т}, name: {en: theoretical delivery, uk: теоретична подача, ru: теоретическая подача}}
  N:     {is: drive-pump-power}

equations:
  s:
    when stated == crank: s = 2 * R
  drive-swept-volume:
    when action == single: V = z * pi * D^2 / 4 * s
    otherwise: V = z * pi * (2 * D^2 - d^2) / 4 * s
  drive-delivery-formula: Q = V * n * eta_v
  Q_t: {when ask == theoretical: Q_t = V * n}
  pump-power: N = rho * g * Q * H / eta

possible:
  - when action == double: d < D
  - eta <= eta_v

require:
  - 0.8 * D <= s <= 2 * D
  - 0.3 m/s <= 2 * s * n <= 1 m/s  # the mean speed of the piston
  - when action == double: 0.3 * D <= d <= 0.4 * D
  - 0.8 <= eta / eta_v <= 0.93

asks:
  delivery: {find: [V, Q, N]}
  speed: {give: [Q], find: [V, n, N]}
  diameter: {give: [Q], find: [V, D, N]}
  head: {give: [N], find: [V, Q, H]}
  theoretical: {find: [V, Q_t]}

mistakes:
  - id: radius-for-stroke
    when: stated == crank
    instead-of: s
    use: s = R
    hint:
      en: How far does the piston travel while the crank makes half a turn?
      uk: Який шлях проходить поршень за пів оберту кривошипа?
      ru: Какой путь проходит поршень за пол-оборота кривошипа?
  - id: one-chamber
    when: action == double
    instead-of: drive-swept-volume
    use: V = z * pi * D^2 / 4 * s
    hint:
      en: A double-acting piston delivers on both strokes.
      uk: Поршень насоса двобічної дії подає рідину під час обох ходів.
      ru: Поршень насоса двустороннего действия подаёт жидкость при обоих ходах.
  - id: no-leakage
    instead-of: drive-delivery-formula
    use: Q = V * n
    hint:
      en: Leakage makes the real delivery less than the theoretical one.
      uk: Через витоки дійсна подача менша за теоретичну.
      ru: Из-за утечек действительная подача меньше теоретической.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.

figure:
  - size: {height: 52}
  - cylinder: {when: action == single, from: [0, 0], to: [4.6, 0], width: 2, piston: 0.6, rod: 0.35, closed: no}
  - cylinder: {when: action == double, from: [0, 0], to: [4.6, 0], width: 2, piston: 0.6, rod: 0.5}
  - circuit-line: {path: [[0.4, -3.7], [0.4, -1]]}
  - circuit-line: {path: [[0.4, 1], [0.4, 3.2]]}
  - arrow: {from: [0.4, 3.2], to: [0.4, 4.1], label: Q, side: right}
  - symbol: {at: [0.4, 1.9], kind: check}
  - symbol: {at: [0.4, -1.8], kind: check}
  - symbol: {at: [0.4, -3.7], kind: tank}
  - group:
      when: action == double
      parts:
        - circuit-line: {path: [[0.4, -2.8], [4.2, -2.8], [4.2, -1]], branch: yes}
        - circuit-line: {path: [[0.4, 2.8], [4.2, 2.8], [4.2, 1]], branch: yes}
        - symbol: {at: [4.2, 1.9], kind: check}
        - symbol: {at: [4.2, -1.8], kind: check}
        - dimension: {from: [5.1, -0.25], to: [5.1, 0.25], kind: diameter, label: d}
  - dimension: {from: [0, -1], to: [0, 1], x: -0.6, label: D}
  - circle: {at: [9, 0], radius: 1.1, style: axis}
  - line: {path: [[5.75, 0], [8.8, 1.08], [9, 0]], style: thick}
  - hinge: {at: [5.75, 0]}
  - hinge: {at: [8.8, 1.08]}
  - hinge: {at: [9, 0]}
  - line: {path: [[9.3, 1.5], {to: [10.45, 0.5], around: [9, 0]}], style: thin, arrow: yes, label: n}
  - dimension: {when: stated == crank, from: [9, 0], to: [9.85, -0.7], kind: radius, label: R, side: right, nudge: [2, -4]}
  - dimension: {when: stated == stroke, from: [7.9, 0], to: [10.1, 0], y: -1.9, label: s}
