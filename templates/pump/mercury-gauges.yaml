format: 1
id: pump-mercury-gauges
title: {en: Pump head from a mercury manometer, uk: Напір насоса за ртутним манометром, ru: Напор насоса по ртутному манометру}
text:
  - en: A centrifugal pump delivers water. An open mercury manometer is joined to its outlet (section 2).
    uk: Відцентровий насос подає воду. До його виходу (переріз 2) приєднано відкритий ртутний манометр.
    ru: Центробежный насос подаёт воду. К его выходу (сечение 2) присоединён открытый ртутный манометр.
  - when: inlet == dial
    en: A vacuum gauge shows the vacuum at the centre of the inlet (section 1).
    uk: Вакуумметр показує вакуум у центрі вхідного перерізу 1.
    ru: Вакуумметр показывает вакуум в центре входного сечения 1.
  - when: inlet == mercury
    en: Another measures the vacuum at the inlet (section 1).
    uk: Другий такий самий прилад вимірює вакуум на вході (переріз 1).
    ru: Второй такой же прибор измеряет вакуум на входе (сечение 1).
  - en: Water fills the connecting tubes down to the mercury. Take the kinetic-energy coefficients as 1.
    uk: З’єднувальні трубки заповнені водою аж до ртуті. Коефіцієнти Коріоліса прийняти рівними 1.
    ru: Соединительные трубки заполнены водой вплоть до ртути. Коэффициенты Кориолиса принять равными 1.
  - when: ask == reading
    en: What will the outlet’s manometer show when the pump gives the head {{ H }}?
    uk: Що покаже манометр на виході, коли насос створюватиме напір {{ H }}?
    ru: Что покажет манометр на выходе, когда насос будет создавать напор {{ H }}?

quantities:
  inlet: {options: [dial, mercury]}
  rho:   {is: density, name: {en: density of water, uk: густина води, ru: плотность воды}, draw: 1000}
  rho_m: {is: density, symbol: {en: ρ_m, uk: ρ_рт, ru: ρ_рт}, name: {en: density of mercury, uk: густина ртуті, ru: плотность ртути}, draw: 13600}
  Q:     {is: pump-flow, unit: [L/s, m^3/h], draw: 8 .. 50 step 1}
  d1:    {is: pump-inlet-bore, draw: [80, 100, 125, 150]}
  d2:    {is: pump-outlet-bore, draw: [50, 65, 80, 100]}
  z:
    is: height
    symbol: z
    name: {en: height of section 2 above section 1, uk: висота перерізу 2 над перерізом 1, ru: высота сечения 2 над сечением 1}
    draw: 0.7 .. 1.3 step 0.1
  h1:
    is: height
    name: {en: difference of mercury levels at the outlet, uk: різниця рівнів ртуті на виході, ru: разность уровней ртути на выходе}
    draw: 0.50 .. 1.10 step 0.02
  h2:
    is: height
    name: {en: water column from section 2 to the mercury, uk: стовп води від перерізу 2 до ртуті, ru: столб воды от сечения 2 до ртути}
    draw: 0.50 .. 1.00 step 0.05
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2], draw: {when inlet == dial: 15 .. 50 step 1}}
  h3:
    is: height
    name: {en: difference of mercury levels at the inlet, uk: різниця рівнів ртуті на вході, ru: разность уровней ртути на входе}
    draw: {when inlet == mercury: 0.14 .. 0.34 step 0.01}
  h4:
    is: height
    name: {en: water column from section 1 to the mercury, uk: стовп води від перерізу 1 до ртуті, ru: столб воды от сечения 1 до ртути}
    draw: {when inlet == mercury: 0.25 .. 0.45 step 0.05}
  p1:
    is: gauge-pressure
    name: {en: gauge pressure at the inlet, uk: надлишковий тиск на вході, ru: избыточное давление на входе}
  p2: {is: gauge-pressure, name: {en: gauge pressure at the outlet, uk: надлишковий тиск на виході, ru: избыточное давление на выходе}}
  v1: {is: pump-inlet-velocity}
  v2: {is: pump-outlet-velocity}
  H:  {is: pump-head}

equations:
  vacuum: {when inlet == dial: p1 = -p_v}
  hydrostatics 1: {when inlet == mercury: p1 = -(rho_m * g * h3 + rho * g * h4)}
  hydrostatics 2: p2 = rho_m * g * h1 - rho * g * h2
  continuity 1: Q = v1 * pi * d1^2 / 4
  continuity 2: Q = v2 * pi * d2^2 / 4
  bernoulli: H = (p2 - p1) / (rho * g) + z + (v2^2 - v1^2) / (2 * g)

explain:
  - before: hydrostatics 1
    when: inlet == mercury
    say:
      en: The plane b–b, through the mercury’s surface in the open limb, is a level of equal pressure. In the open limb that
        pressure is atmospheric; in the other it is $p1 + rho * g * h4 + rho_m * g * h3$.
      uk: Площина b–b, проведена через поверхню ртуті у відкритому коліні, є площиною рівного тиску. У відкритому коліні тиск
        у ній атмосферний, а в другому дорівнює $p1 + rho * g * h4 + rho_m * g * h3$.
      ru: Плоскость b–b, проведённая через поверхность ртути в открытом колене, является плоскостью равного давления. В открытом
        колене давление в ней атмосферное, а в другом равно $p1 + rho * g * h4 + rho_m * g * h3$.
  - before: hydrostatics 2
    say:
      en: The plane a–a, where water meets mercury in the outlet’s manometer, is a level of equal pressure, so
        $p2 + rho * g * h2 = rho_m * g * h1$.
      uk: Площина a–a, проведена через межу води та ртуті в манометрі на виході, є площиною рівного тиску, тому
        $p2 + rho * g * h2 = rho_m * g * h1$.
      ru: Плоскость a–a, проведённая через границу воды и ртути в манометре на выходе, является плоскостью равного давления, поэтому
        $p2 + rho * g * h2 = rho_m * g * h1$.
  - before: bernoulli
    say: pump-between-gauges
    law: bernoulli-with-pump
    where:
      - z1 = 0: on-datum
      - z2 = z
      - alpha1 = alpha2 = 1: pump-as-stated
      - h_w = 0: pump-own-losses

possible:
  - p_atm + p1 > 0
  - rho < rho_m

require:
  - d2 < d1 <= 2 * d2
  - 1 m/s <= v1 <= 3 m/s
  - v2 <= 7 m/s

asks:
  head: {find: [p2, H]}
  reading: {give: [H], find: [p2, h1]}

mistakes:
  - id: no-water-column
    instead-of: hydrostatics 2
    use: p2 = rho_m * g * h1
    hint:
      en: The water in the connecting tube also presses on the mercury.
      uk: Не враховано стовп води у з’єднувальній трубці.
      ru: Не учтён столб воды в соединительной трубке.
  - id: vacuum-sign
    instead-of: bernoulli
    use: H = (p2 + p1) / (rho * g) + z + (v2^2 - v1^2) / (2 * g)
    hint:
      en: Mind the sign of the pressure at the pump’s inlet.
      uk: Зверніть увагу на знак тиску на вході в насос.
      ru: Обратите внимание на знак давления на входе в насос.
  - id: no-height
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g) + (v2^2 - v1^2) / (2 * g)
    hint:
      en: The two sections are at different heights.
      uk: Не враховано різницю висот перерізів.
      ru: Не учтена разность высот сечений.
  - id: no-velocity-heads
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g) + z
    hint:
      en: The bores differ, and so do the velocity heads.
      uk: Не враховано різницю швидкісних напорів у патрубках різного діаметра.
      ru: Не учтена разность скоростных напоров в патрубках разного диаметра.

figure:
  - size: {width: 100, height: 75}
  - pipe: {id: suction, path: [[-1.6, 0], [4.5, 0]], width: 0.5}
  - pipe: {id: delivery, path: [[4.5, 0], [4.5, 5.2]], width: 0.36}
  - pump: {at: [4.5, 0], radius: 0.8}
  - label: {at: [-0.7, 0.7], text: d1}
  - label: {at: [5.2, 4.8], text: d2}
  - arrow: {to: [-1.7, 0], direction: right, label: Q}
  - point: {at: [1.6, 0], label: "1", side: below-right, nudge: [1, -1.5]}
  - point: {at: [4.5, 3.6], label: "2", side: above-left, nudge: [-1.5, 0]}
  - line: {path: [[1.6, 0], [3.6, 0]], style: axis}
  - line: {path: [[4.5, 3.6], [6.2, 3.6]], style: axis}
  - dimension: {from: [3, 0], to: [4.5, 3.6], x: 3, label: z}
  - point: {when: ask != reading, id: low, at: [6.6, "3.6 - 2.6 * h2 / max(h1, h2)"], hidden: yes}
  - point: {when: ask != reading, id: high, at: [7.8, "3.6 + 2.6 * (h1 - h2) / max(h1, h2)"], hidden: yes}
  # Where h1 is sought, the figure must not depend on it.
  - point: {when: ask == reading, id: low, at: [6.6, 2.2], hidden: yes}
  - point: {when: ask == reading, id: high, at: [7.8, 4.8], hidden: yes}
  - tube:
      path: [[4.5, 3.6], [6.6, 3.6], [6.6, 0.3], [7.8, 0.3], [7.8, 6.2]]
      columns: [{to: low}, {to: high, fill: mercury, label: rho_m}]
  - dimension: {from: low, to: high, x: 9.4, label: h1, side: right}
  - dimension: {from: low, to: [5.9, 3.6], x: 5.9, label: h2, side: left}
  - gauge: {when: inlet == dial, on: suction, at: [1.6, 0], direction: up, vacuum: yes, label: p_v}
  - group:
      when: inlet == mercury
      parts:
        - point: {id: top, at: [1.6, -2.8 * h4 / (h3 + h4)], hidden: yes}
        - tube:
            path: [[1.6, 0], [1.6, -3.5], [0.4, -3.5], [0.4, -1]]
            columns: [{to: top}, {to: [0.4, -2.8], fill: mercury}]
        - dimension: {from: top, to: [2.9, 0], x: 2.9, label: h4, side: right}
        - dimension: {from: [0.4, -2.8], to: top, x: 2.9, label: h3, side: right}
        - label: {only: solution, at: [-0.6, -2.8], text: b–b}
  - group:
      only: solution
      parts:
        - label: {at: {from: low, direction: right, distance: 3.6}, text: a–a}
        - line: {path: [[-1.6, 0], [9.4, 0]], style: axis}
        - label: {at: [10.2, 0], text: 0–0}
