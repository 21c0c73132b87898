format: 1
id: nozzle-vacuum
title: {en: Vacuum in a nozzle and the limiting head, uk: Вакуум у насадку та граничний напір, ru: Вакуум в насадке и предельный напор}
text:
  - en: "{{ liquid }} flows from {{ tank }} tank into the open air through {{ outlet }}, which runs full. The head stays
      constant, and the velocity in the tank is negligible. Take the vacuum head at the contracted section C–C as 0.75 of
      the effective head."
    uk: Із {{ tank }} бака {{ liquid }} витікає в атмосферу через {{ outlet.acc }}, що працює повним перерізом. Напір сталий,
      швидкістю рідини в баку знехтувати. Вакуумметричну висоту в стисненому перерізі C–C прийняти рівною 0,75 діючого напору.
    ru: Из {{ tank }} бака {{ liquid }} вытекает в атмосферу через {{ outlet.acc }}, работающий полным сечением. Напор
      постоянный, скоростью жидкости в баке пренебречь. Вакуумметрическую высоту в сжатом сечении C–C принять равной
      0,75 действующего напора.
  - when: ask == limit
    en: At the limiting head, the absolute pressure in this section falls to the vapour pressure.
    uk: За граничного напору абсолютний тиск у цьому перерізі знижується до тиску насиченої пари.
    ru: При предельном напоре абсолютное давление в этом сечении снижается до давления насыщенного пара.
  - when: ask == head
    en: The level is to be as high as it can be without the vacuum exceeding $p_v$.
    uk: Рівень має бути найвищим, за якого вакуум ще не перевищує $p_v$.
    ru: Уровень должен быть наивысшим, при котором вакуум ещё не превышает $p_v$.

quantities:
  liquid: {table: liquids, from: [water]}
  outlet: {table: outlets, from: [external-cylinder]}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:     {is: temperature, draw: {when ask == limit: 40 .. 80 step 5, otherwise: 10 .. 40 step 5}}
  rho:   {is: density, lookup: liquid.density(T)}
  p_vap: {is: vapour-pressure, lookup: liquid.vapour(T)}
  p0:    {is: surface-pressure, unit: [kPa, kgf/cm^2], draw: {when tank == closed: 8 .. 45 step 1}}
  H:
    is: head
    name: {en: depth of the nozzle’s axis, uk: глибина занурення осі насадка, ru: глубина погружения оси насадка}
    draw: 1.2 .. 6.0 step 0.1
  d:  {is: diameter, name: {en: bore of the nozzle, uk: діаметр насадка, ru: диаметр насадка}, draw: 20 .. 80 step 2}
  mu: {is: discharge-coefficient, lookup: outlet.mu}
  H0: {is: effective-head}
  A:  {is: outlet-area}
  Q:  {is: flow-rate}
  p_v:
    is: vacuum-reading
    name: {en: vacuum at C–C, uk: вакуум у перерізі C–C, ru: вакуум в сечении C–C}
    unit: [kPa, kgf/cm^2, mmHg]
  p_c:
    is: absolute-pressure
    name: {en: absolute pressure at C–C, uk: абсолютний тиск у перерізі C–C, ru: абсолютное давление в сечении C–C}
  H_lim:
    is: head
    symbol: {en: H_lim, uk: H_гр, ru: H_пр}
    name: {en: limiting effective head, uk: граничний діючий напір, ru: предельный действующий напор}
  Q_lim:
    is: flow-rate
    symbol: {en: Q_lim, uk: Q_гр, ru: Q_пр}
    name: {en: flow rate at the limiting head, uk: витрата за граничного напору, ru: расход при предельном напоре}

equations:
  H0:
    when tank == closed: H0 = H + p0 / (rho * g)
    otherwise: H0 = H
  A: A = pi * d^2 / 4
  outflow: Q = mu * A * sqrt(2 * g * H0)
  p_v: p_v = 0.75 * rho * g * H0
  p_c: p_c = p_atm - p_v
  H_lim: H_lim = (p_atm - p_vap) / (0.75 * rho * g)
  outflow 2: Q_lim = mu * A * sqrt(2 * g * H_lim)

require:
  - H0 <= 9 m  # beyond this, air breaks in and the jet leaves the wall
  - H0 <= 0.8 * H_lim
  - d <= 0.1 * H
  - d * sqrt(2 * g * H0) / liquid.viscosity(T) >= 100000  # the table's coefficient holds

asks:
  vacuum: {find: [Q, p_v, p_c]}
  head: {give: [p_v], find: [H, Q, p_c]}
  limit: {find: [p_v, H_lim, Q_lim]}

explain:
  - before: outflow
    say: &sections
      en: Take section 1–1 at the surface in the tank, section 2–2 at the nozzle’s exit, and the datum 0–0 on its axis.
      uk: Переріз 1–1 проведемо по вільній поверхні в баку, переріз 2–2 — на виході з насадка, а площину порівняння 0–0 — по його осі.
      ru: Сечение 1–1 проведём по свободной поверхности в баке, сечение 2–2 — на выходе из насадка, а плоскость сравнения 0–0 — по его оси.
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - &open {when tank == open: [p1 = p2 = 0: atmospheric]}
      - &closed {when tank == closed: [p1 = p0, p2 = 0: atmospheric]}
      - v1 ≈ 0: large-tank
      - v2 = Q / A: &full {en: the jet fills the exit, uk: струмінь заповнює весь вихідний переріз, ru: струя заполняет всё выходное сечение}
      - alpha2 = 1
      - h_w = (1 / mu^2 - 1) * v2^2 / (2 * g): &loss
          en: "the nozzle’s loss, as φ = μ for it"
          uk: "втрати в насадку, для якого φ = μ"
          ru: "потери в насадке, для которого φ = μ"
  - before: outflow 2
    say: *sections
    law: bernoulli
    where:
      - when tank == open: [z1 = H_lim]
      - when tank == closed:
          - z1 = H_lim - p0 / (rho * g): {en: the level at the limiting head, uk: рівень за граничного напору, ru: уровень при предельном напоре}
      - z2 = 0: on-datum
      - *open
      - *closed
      - v1 ≈ 0: large-tank
      - v2 = Q_lim / A: *full
      - alpha2 = 1
      - h_w = (1 / mu^2 - 1) * v2^2 / (2 * g): *loss
  - before: p_v
    say:
      en: At C–C the jet is narrower and faster than at the exit, so its pressure is below atmospheric. Bernoulli’s equation from C–C to
        2–2, with the loss of a sudden expansion, gives a vacuum head of $$2 * mu^2 * (1 / epsilon - 1)$$ times the effective head.
        For a contraction of ε = 0.64 that is about 0.75.
      uk: У перерізі C–C струмінь вужчий і швидший, ніж на виході, тож тиск у ньому нижчий за атмосферний. З рівняння Бернуллі для
        перерізів C–C і 2–2 з утратами на раптове розширення вакуумметрична висота становить $$2 * mu^2 * (1 / epsilon - 1)$$ діючого
        напору. За коефіцієнта стиснення ε = 0,64 це близько 0,75.
      ru: В сечении C–C струя уже и быстрее, чем на выходе, поэтому давление в нём ниже атмосферного. По уравнению Бернулли для
        сечений C–C и 2–2 с потерями на внезапное расширение вакуумметрическая высота составляет $$2 * mu^2 * (1 / epsilon - 1)$$
        действующего напора. При коэффициенте сжатия ε = 0,64 это около 0,75.

mistakes:
  - id: whole-head
    instead-of: [p_v, H_lim]
    use: [p_v = rho * g * H0, H_lim = (p_atm - p_vap) / (rho * g)]
    hint:
      en: The vacuum head is only a part of the effective head.
      uk: Вакуумметрична висота становить лише частину діючого напору.
      ru: Вакуумметрическая высота составляет лишь часть действующего напора.
  - id: vacuum-sign
    instead-of: p_c
    use: p_c = p_atm + p_v
    hint:
      en: Under a vacuum, the absolute pressure is below atmospheric.
      uk: За вакууму абсолютний тиск менший за атмосферний.
      ru: При вакууме абсолютное давление меньше атмосферного.
  - id: no-vapour
    instead-of: H_lim
    use: H_lim = p_atm / (0.75 * rho * g)
    hint:
      en: The liquid boils before its absolute pressure falls to zero.
      uk: Рідина закипає раніше, ніж абсолютний тиск знизиться до нуля.
      ru: Жидкость закипает раньше, чем абсолютное давление снизится до нуля.
  - id: no-tank-pressure
    when: tank == closed
    instead-of: H0
    use: H0 = H
    hint:
      en: The pressure in the tank adds to the head.
      uk: Не враховано напір від тиску в баку.
      ru: Не учтён напор от давления в баке.

figure:
  - tank: {from: [0, 0], to: [3.6, 5.8], level: 5, closed: tank == closed, label: rho}
  - gauge: {when: tank == closed, at: [1.4, 5.8], label: p0}
  - nozzle: {at: [3.6, 1.6], shape: outlet, width: 1.1, label: d, flow: Q}
  - line: {path: [[3.6, 2.15], {to: [5.5, 2.15], through: [4.55, 1.93]}], style: thin}
  - line: {path: [[3.6, 1.05], {to: [5.5, 1.05], through: [4.55, 1.27]}], style: thin}
  - line: {path: [[4.55, 0.6], [4.55, 2.15]], style: dashed}
  - label: {at: [4.55, 0.25], text: C–C}
  - gauge: {at: [4.55, 2.15], vacuum: yes, label: p_v}
  - line: {only: ticket, path: [[0, 1.6], [7.2, 1.6]], style: axis}
  - dimension: {from: [0, 5], to: [0, 1.6], x: -0.7, label: H}
  - group:
      only: solution
      parts:
        - line: {path: [[0.5, 5], [3.1, 5]], style: dashed, ends: "1"}
        - line: {path: [[7.05, 0.6], [7.05, 2.6]], style: dashed, ends: "2"}
        - line: {path: [[-1.1, 1.6], [10.4, 1.6]], style: axis, ends: "0"}
