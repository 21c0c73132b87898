format: 1
id: pump-euler-head
title: {en: Head of an impeller, uk: Напір робочого колеса, ru: Напор рабочего колеса}
text:
  - en: Liquid enters the impeller of a centrifugal pump radially, without swirl. Take the
      outlet velocity triangle as for infinitely many thin blades; the pump’s head is Euler’s head for that triangle times
      {{ sigma }} and {{ eta_h }}.
    uk: Рідина входить у робоче колесо відцентрового насоса радіально, без закручування. Трикутник
      швидкостей на виході будувати як для нескінченної кількості тонких лопатей; напір насоса дорівнює теоретичному
      напору за Ейлером, помноженому на {{ sigma }} і {{ eta_h }}.
    ru: Жидкость входит в рабочее колесо центробежного насоса радиально, без закрутки. Треугольник
      скоростей на выходе строить как для бесконечного числа тонких лопастей; напор насоса равен теоретическому напору
      по Эйлеру, умноженному на {{ sigma }} и {{ eta_h }}.
  - when: ask != radial and beta2 < 89.5 deg
    en: The blades curve backwards.
    uk: Лопаті загнуті назад.
    ru: Лопасти загнуты назад.
  - when: ask == radial or 89.5 deg <= beta2 <= 90.5 deg
    en: The blades end radially, at right angles to the rim.
    uk: Лопаті на виході радіальні, тобто перпендикулярні до обода.
    ru: Лопасти на выходе радиальные, то есть перпендикулярны ободу.
  - when: ask != radial and beta2 > 90.5 deg
    en: The blades curve forwards.
    uk: Лопаті загнуті вперед.
    ru: Лопасти загнуты вперёд.
  - when: ask in [flow, capacity]
    en: Neglect leakage.
    uk: Витоками знехтувати.
    ru: Утечками пренебречь.

quantities:
  n:  {is: rotational-speed, draw: [960, 1450, 2900]}
  D2: {is: pump-impeller, draw: 130 .. 400 step 5}
  b2:
    is: width
    name: {en: width of the impeller at its outlet, uk: ширина колеса на виході, ru: ширина колеса на выходе}
    unit: mm
    draw: 8 .. 36 step 1
  beta2:
    is: angle
    symbol: β_2
    name: {en: blade angle at the outlet, uk: кут лопаті на виході, ru: угол лопасти на выходе}
    within: 0 .. 180
    draw: {when ask == radial: 90, when ask == forward: 115 .. 155 step 5, otherwise: 20 .. 32 step 1}
  w2:
    is: mean-velocity
    symbol: w_2
    name: {en: relative velocity at the outlet, uk: відносна швидкість на виході, ru: относительная скорость на выходе}
    draw: 3.0 .. 12.0 step 0.1
  sigma:
    symbol: σ
    name: {en: factor for the finite number of blades, uk: коефіцієнт впливу скінченної кількості лопатей, ru: коэффициент влияния конечного числа лопастей}
    draw: 0.72 .. 0.86 step 0.01
  eta_h:
    is: efficiency
    symbol: {en: η_h, uk: η_г, ru: η_г}
    name: {en: hydraulic efficiency, uk: гідравлічний ККД, ru: гидравлический КПД}
    draw: 80 .. 92 step 1
  Q:  {is: pump-flow}
  u2: {is: mean-velocity, symbol: u_2, name: {en: blade speed at the outlet, uk: колова швидкість на виході, ru: окружная скорость на выходе}}
  c_u:
    is: mean-velocity
    symbol: c_u2
    name: {en: tangential component of the absolute velocity, uk: колова складова абсолютної швидкості, ru: окружная составляющая абсолютной скорости}
  H: {is: pump-head}

equations:
  u2: u2 = pi * D2 * n
  continuity: Q = pi * D2 * b2 * w2 * sin(beta2)
  triangle:
    caption: {en: from the velocity triangle, uk: з трикутника швидкостей, ru: из треугольника скоростей}
    when ask == radial: c_u = u2
    otherwise: c_u = u2 - w2 * cos(beta2)
  euler:
    caption: {en: from Euler’s equation, uk: з рівняння Ейлера, ru: из уравнения Эйлера}
    use: H = sigma * eta_h * u2 * c_u / g

require:
  - 15 m/s <= u2 <= 40 m/s
  - 0.08 * u2 <= w2 * sin(beta2) <= 0.17 * u2
  - c_u >= 0.6 * u2
  - 0.04 * D2 <= b2 <= 0.12 * D2

asks:
  head: {find: [u2, c_u, H]}
  flow: {give: [Q], find: [u2, w2, H]}
  capacity: {give: [H], find: [u2, w2, Q]}
  radial: {find: [u2, c_u, H]}
  forward: {find: [u2, c_u, H]}

explain:
  - before: euler
    say:
      en: The liquid enters without swirl, so Euler’s equation keeps only its term for the outlet.
      uk: Рідина входить у колесо без закручування, тому в рівнянні Ейлера залишається лише доданок для виходу.
      ru: Жидкость входит в колесо без закрутки, поэтому в уравнении Эйлера остаётся только слагаемое для выхода.

mistakes:
  - id: diameter-as-radius
    instead-of: u2
    use: u2 = 2 * pi * D2 * n
    hint:
      en: The blade speed is the angular velocity times the radius.
      uk: Колова швидкість — це добуток кутової швидкості на радіус.
      ru: Окружная скорость — это произведение угловой скорости на радиус.
  - id: sine
    when: ask != radial
    instead-of: triangle
    use: c_u = u2 - w2 * sin(beta2)
    hint:
      en: The blade angle is measured from the tangent, not from the radius.
      uk: Кут лопаті відлічують від дотичної, а не від радіуса.
      ru: Угол лопасти отсчитывают от касательной, а не от радиуса.
  - id: theoretical-head
    instead-of: euler
    use: H = u2 * c_u / g
    hint:
      en: The pump’s head is less than the theoretical one.
      uk: Дійсний напір насоса менший за теоретичний.
      ru: Действительный напор насоса меньше теоретического.
  - id: no-cosine
    when: ask != radial
    instead-of: triangle
    use: c_u = u2 - w2
    hint:
      en: Subtract only the circumferential component of the relative velocity.
      uk: Віднімати слід лише колову складову відносної швидкості.
      ru: Вычитать следует только окружную составляющую относительной скорости.

figure:
  - circle: {at: [0, 0], radius: 3}
  - circle: {at: [0, 0], radius: 1.1, style: thin}
  - line: {path: [[-0.5, -0.35], {to: [0.5, -0.35], through: [0, 0.61]}], style: thin, arrow: yes}
  - label: {at: [0, -0.1], text: n}
  - arrow: {from: [0, 3], to: [6, 3], label: u2, side: below}
  - dimension: {from: [-3, 0], to: [3, 0], y: -3.8, label: D2}
  - line: {path: [[0, 3], [-3.2, 3]], style: thin}
  - group:
      when: ask != radial and beta2 < 89.5 deg
      parts:
        - line: {path: [[0, 3], {to: [1.1, 0], through: [1.22, 1.6]}]}
        - line: {path: [[2.598, 1.5], {to: [0.55, -0.953], through: [1.996, -0.257]}]}
        - line: {path: [[2.598, -1.5], {to: [-0.55, -0.953], through: [0.776, -1.857]}]}
        - line: {path: [[0, -3], {to: [-1.1, 0], through: [-1.22, -1.6]}]}
        - line: {path: [[-2.598, -1.5], {to: [-0.55, 0.953], through: [-1.996, 0.257]}]}
        - line: {path: [[-2.598, 1.5], {to: [0.55, 0.953], through: [-0.776, 1.857]}]}
        - arrow: {from: [0, 3], to: [-2.4, 4.45], label: w2, side: above}
        - arrow: {from: [0, 3], to: [3.6, 4.45], label: c_2, side: below}
        - line: {path: [[-2.4, 4.45], [3.6, 4.45], [6, 3]], style: dashed}
        - angle: {at: [0, 3], from: 149, to: 180, radius: 1.7, label: beta2}
        - dimension: {only: solution, from: [0, 3], to: [3.6, 4.45], y: 5.5, label: c_u}
  - group:
      when: ask == radial or 89.5 deg <= beta2 <= 90.5 deg
      parts:
        - line: {path: [[0, 3], [0, 1.1]]}
        - line: {path: [[2.6, 1.5], [0.95, 0.55]]}
        - line: {path: [[2.6, -1.5], [0.95, -0.55]]}
        - line: {path: [[0, -3], [0, -1.1]]}
        - line: {path: [[-2.6, -1.5], [-0.95, -0.55]]}
        - line: {path: [[-2.6, 1.5], [-0.95, 0.55]]}
        - arrow: {from: [0, 3], to: [0, 5], label: w2, side: above-left}
        - arrow: {from: [0, 3], to: [6, 5], label: c_2, side: right, nudge: [2, 1]}
        - line: {path: [[0, 5], [6, 5], [6, 3]], style: dashed}
        - angle: {at: [0, 3], from: 90, to: 180, radius: 0.9, label: beta2}
        - dimension: {only: solution, from: [0, 3], to: [6, 5], y: 6, label: c_u}
  - group:
      when: ask != radial and beta2 > 90.5 deg
      parts:
        - line: {path: [[0, 3], {to: [-0.55, 0.95], through: [-0.55, 2]}]}
        - line: {path: [[2.6, 1.5], {to: [0.55, 0.95], through: [1.46, 1.48]}]}
        - line: {path: [[2.6, -1.5], {to: [1.1, 0], through: [2.01, -0.52]}]}
        - line: {path: [[0, -3], {to: [0.55, -0.95], through: [0.55, -2]}]}
        - line: {path: [[-2.6, -1.5], {to: [-0.55, -0.95], through: [-1.46, -1.48]}]}
        - line: {path: [[-2.6, 1.5], {to: [-1.1, 0], through: [-2.01, 0.52]}]}
        - arrow: {from: [0, 3], to: [1.9, 4.9], label: w2, side: above-left}
        - arrow: {from: [0, 3], to: [7.9, 4.9], label: c_2, side: right, nudge: [2, 1]}
        - line: {path: [[1.9, 4.9], [7.9, 4.9], [6, 3]], style: dashed}
        - angle: {at: [0, 3], from: 45, to: 180, radius: 0.9, label: beta2}
        - dimension: {only: solution, from: [0, 3], to: [7.9, 4.9], y: 6, label: c_u}
  - group:  # the impeller in section
      when: ask in [flow, capacity]
      parts:
        - line: {path: [[7.8, -3], [7.8, 3]], style: thick}
        - line: {path: [[7.1, 3], [7, 1.6], {to: [6.5, 1.1], around: [6.5, 1.6]}, [6.2, 1.1]]}
        - line: {path: [[7.1, -3], [7, -1.6], {to: [6.5, -1.1], around: [6.5, -1.6]}, [6.2, -1.1]]}
        - line: {path: [[7.1, 3], [7.8, 3]], style: thin}
        - line: {path: [[7.1, -3], [7.8, -3]], style: thin}
        - body: {path: [[7.8, -0.25], [8.8, 0.25]]}
        - arrow: {to: [7, 0], direction: right, label: Q}
        - dimension: {from: [7.1, -3], to: [7.8, -3], y: -3.8, label: b2}
