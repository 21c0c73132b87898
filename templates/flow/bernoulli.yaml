format: 1
id: flow-bernoulli
title: {en: Bernoulli’s equation for two sections, uk: Рівняння Бернуллі для двох перерізів, ru: Уравнение Бернулли для двух сечений}
text:
  - en: A sloping pipe of varying bore carries {{ liquid }}. The heights of sections 1 and 2 are measured from one horizontal datum,
      and the pressures are those on the pipe’s axis. Take the kinetic-energy coefficient as 1.
    uk: Похилою трубою змінного діаметра тече {{ liquid }}. Висоти перерізів 1 і 2 відлічено від площини порівняння, тиски
      віднесено до осі труби. Коефіцієнт Коріоліса прийняти рівним 1.
    ru: По наклонной трубе переменного диаметра течёт {{ liquid }}. Высоты сечений 1 и 2 отсчитаны от плоскости сравнения,
      давления отнесены к оси трубы. Коэффициент Кориолиса принять равным 1.
  - when: ask != direction
    en: The flow is from section 1 to section 2, and loses the head $h_loss$ between them.
    uk: Рідина рухається від перерізу 1 до перерізу 2, втрачаючи між ними напір $h_loss$.
    ru: Жидкость движется от сечения 1 к сечению 2, теряя между ними напор $h_loss$.
  - when: ask in [loss, direction]
    en: Reckon the total heads from the gauge pressures.
    uk: Повні напори визначати за надлишковими тисками.
    ru: Полные напоры определять по избыточным давлениям.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  taper: {options: [narrows, widens]}
  slope: {options: [rises, falls]}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  Q:   {is: flow-rate, unit: [L/s, m^3/h], draw: 8.0 .. 50.0 step 0.5}
  d1:  {is: bore, draw: {when taper == narrows: &wide [100, 125, 150], otherwise: &narrow [50, 65, 80, 100]}}
  d2:  {is: bore, draw: {when taper == narrows: *narrow, otherwise: *wide}}
  z1:
    is: height
    symbol: z_1
    name: {en: height of section 1, uk: геометрична висота перерізу 1, ru: геометрическая высота сечения 1}
    draw: {when slope == rises: &low 0.5 .. 1.2 step 0.1, otherwise: &high 1.8 .. 3.5 step 0.1}
  z2:
    is: height
    symbol: z_2
    name: {en: height of section 2, uk: геометрична висота перерізу 2, ru: геометрическая высота сечения 2}
    draw: {when slope == rises: *high, otherwise: *low}
  p1: {is: gauge-pressure, unit: [kPa, kgf/cm^2], draw: 15 .. 70 step 1}
  p2: {is: gauge-pressure}
  h_loss: {is: head-loss, draw: {when ask != direction: 0.40 .. 1.60 step 0.05}}
  dH:  # its sign sets the direction
    is: head
    symbol: ΔH
    signed: true
    draw: {when ask == direction: [-1.6 .. -0.5 step 0.1, 0.5 .. 1.6 step 0.1]}
  v1: {is: mean-velocity}
  v2: {is: mean-velocity}
  H1: {is: pipeline-total-head}
  H2: {is: pipeline-total-head}
  direction:
    name: {en: direction of flow, uk: напрямок руху, ru: направление движения}
    options:
      forward: {en: from 1 to 2, uk: від 1 до 2, ru: от 1 к 2}
      back: {en: from 2 to 1, uk: від 2 до 1, ru: от 2 к 1}

equations:
  continuity: Q = v2 * pi * d2^2 / 4
  continuity 2: v1 = v2 * (d2 / d1)^2
  H1: {when ask != flow: H1 = z1 + p1 / (rho * g) + v1^2 / (2 * g)}
  H2: {when ask != flow: H2 = z2 + p2 / (rho * g) + v2^2 / (2 * g)}
  bernoulli:
    when ask == flow: z1 - z2 + (p1 - p2) / (rho * g) = (1 - (d2 / d1)^4) * v2^2 / (2 * g) + h_loss
    when ask == direction: dH = H1 - H2
    otherwise: H1 = H2 + h_loss
  direction:
    when ask == direction and H1 > H2: direction = forward
    when ask == direction: direction = back

possible:
  - when taper == narrows: d2 <= d1
  - when taper == widens: d1 <= d2
  - when slope == rises: z1 <= z2
  - when slope == falls: z2 <= z1
  - p_atm + p2 > 0

require:
  - 1.25 * min(d1, d2) <= max(d1, d2) <= 2.5 * min(d1, d2)
  - 3.5 m/s <= max(v1, v2) <= 8 m/s
  - p2 >= 5 kPa

asks:
  pressure: {find: [v1, v2, p2]}
  loss: {give: [p2], find: [H1, H2, h_loss]}
  flow: {when: taper == narrows, give: [p2], find: [v2, v1, Q]}
  direction: {give: [p2], hide: [dH], find: [H1, H2, direction]}

explain:
  - before: [H1, H2, bernoulli]
    when: ask != direction
    say:
      en: Take sections 1 and 2 at the gauges, and the datum 0–0 from which their heights are measured. No term vanishes here.
      uk: Перерізи 1 і 2 беремо біля манометрів, а площину порівняння 0–0 — ту, від якої відлічено їхні висоти. Жоден доданок тут не зникає.
      ru: Сечения 1 и 2 берём у манометров, а плоскость сравнения 0–0 — ту, от которой отсчитаны их высоты. Ни одно слагаемое здесь не исчезает.
    law: bernoulli
    where:
      - alpha1 = alpha2 = 1
      - h_w = h_loss
  - before: [H1, H2]
    when: ask == direction
    say:
      en: Losses lower the total head along the flow, so the liquid runs from the section with the greater total head. Both heads are measured from the datum 0–0.
      uk: Через втрати повний напір за течією зменшується, тож рідина рухається від перерізу з більшим повним напором. Обидва напори відлічуємо від площини порівняння 0–0.
      ru: Из-за потерь полный напор по течению убывает, поэтому жидкость движется от сечения с большим полным напором. Оба напора отсчитываем от плоскости сравнения 0–0.

mistakes:
  - id: no-velocity-heads
    when: ask != flow
    instead-of: [H1, H2]
    use: [H1 = z1 + p1 / (rho * g), H2 = z2 + p2 / (rho * g)]
    hint:
      en: The total head includes the velocity head.
      uk: До повного напору входить і швидкісний напір.
      ru: В полный напор входит и скоростной напор.
  - id: no-heights
    when: ask != flow
    instead-of: [H1, H2]
    use: [H1 = p1 / (rho * g) + v1^2 / (2 * g), H2 = p2 / (rho * g) + v2^2 / (2 * g)]
    hint:
      en: The sections lie at different heights.
      uk: Не враховано геометричні висоти перерізів.
      ru: Не учтены геометрические высоты сечений.
  - id: loss-sign
    when: ask == pressure
    instead-of: bernoulli
    use: H1 + h_loss = H2
    hint:
      en: The total head falls along the flow.
      uk: Повний напір за течією зменшується.
      ru: Полный напор по течению убывает.
  - id: no-loss
    when: ask == flow
    instead-of: bernoulli
    use: z1 - z2 + (p1 - p2) / (rho * g) = (1 - (d2 / d1)^4) * v2^2 / (2 * g)
    hint: {en: The head loss is missing., uk: Не враховано втрати напору., ru: Не учтены потери напора.}
  - id: no-approach
    when: ask == flow
    instead-of: bernoulli
    use: z1 - z2 + (p1 - p2) / (rho * g) = v2^2 / (2 * g) + h_loss
    hint:
      en: The liquid has a velocity head in section 1 too.
      uk: Не враховано швидкісний напір у перерізі 1.
      ru: Не учтён скоростной напор в сечении 1.
  - id: no-pressures
    when: ask == flow
    instead-of: bernoulli
    use: z1 - z2 = (1 - (d2 / d1)^4) * v2^2 / (2 * g) + h_loss
    hint:
      en: The pressures in the two sections differ.
      uk: Не враховано різницю тисків у перерізах.
      ru: Не учтена разность давлений в сечениях.
  - id: still-inlet
    when: ask != flow and taper == narrows
    instead-of: H1
    use: H1 = z1 + p1 / (rho * g)
    hint:
      en: The liquid has a velocity head in the wide section too.
      uk: Не враховано швидкісний напір у широкому перерізі.
      ru: Не учтён скоростной напор в широком сечении.
  - id: still-outlet
    when: ask != flow and taper == widens
    instead-of: H2
    use: H2 = z2 + p2 / (rho * g)
    hint:
      en: The liquid has a velocity head in the wide section too.
      uk: Не враховано швидкісний напір у широкому перерізі.
      ru: Не учтён скоростной напор в широком сечении.

figure:
  - size: {height: 55}
  - group:
      when: slope == rises
      parts:
        - pipe: {id: a, when: taper == narrows, path: &up [[0, 1.6], [4, 2.6], [6, 3.1], [10, 4.1]], width: &narrows [1.3, 1.3, 0.65, 0.65], axis: yes}
        - pipe: {id: b, when: taper == widens, path: *up, width: &widens [0.65, 0.65, 1.3, 1.3], axis: yes}
        - point: {id: one, at: [2.4, 2.2]}
        - point: {id: two, at: [7.6, 3.5]}
        - gauge: {when: taper == narrows, on: a, at: one, label: p1}
        - gauge: {when: taper == narrows, on: a, at: two, label: p2}
        - gauge: {when: taper == widens, on: b, at: one, label: p1}
        - gauge: {when: taper == widens, on: b, at: two, label: p2}
        - arrow: {when: ask != direction, to: [-0.2, 1.55], direction: 14, label: Q}
  - group:
      when: slope == falls
      parts:
        - pipe: {id: c, when: taper == narrows, path: &down [[0, 4.1], [4, 3.1], [6, 2.6], [10, 1.6]], width: *narrows, axis: yes}
        - pipe: {id: e, when: taper == widens, path: *down, width: *widens, axis: yes}
        - point: {id: one, at: [2.4, 3.5]}
        - point: {id: two, at: [7.6, 2.2]}
        - gauge: {when: taper == narrows, on: c, at: one, label: p1}
        - gauge: {when: taper == narrows, on: c, at: two, label: p2}
        - gauge: {when: taper == widens, on: e, at: one, label: p1}
        - gauge: {when: taper == widens, on: e, at: two, label: p2}
        - arrow: {when: ask != direction, to: [-0.2, 4.15], direction: -14, label: Q}
  - label: {at: {from: one, direction: -70, distance: 1.3}, text: "1"}
  - label: {at: {from: two, direction: -70, distance: 1.3}, text: "2"}
  - line: {path: [[0, -0.4], [10, -0.4]], style: axis}
  - label: {at: [-0.4, -0.4], text: "0"}
  - label: {at: [10.4, -0.4], text: "0"}
  - dimension: {from: [2.4, -0.4], to: one, label: z1, side: left}
  - dimension: {from: [7.6, -0.4], to: two, label: z2, side: left}
  - group:
      when: slope == rises
      parts:
        - dimension: {when: taper == narrows, from: [0.96, 1.17], to: [0.64, 2.43], kind: diameter, label: d1}
        - dimension: {when: taper == narrows, from: [9.28, 3.58], to: [9.12, 4.22], kind: diameter, label: d2}
        - dimension: {when: taper == widens, from: [0.88, 1.48], to: [0.72, 2.12], kind: diameter, label: d1}
        - dimension: {when: taper == widens, from: [9.36, 3.27], to: [9.04, 4.53], kind: diameter, label: d2}
  - group:
      when: slope == falls
      parts:
        - dimension: {when: taper == narrows, from: [0.64, 3.27], to: [0.96, 4.53], kind: diameter, label: d1}
        - dimension: {when: taper == narrows, from: [9.12, 1.48], to: [9.28, 2.12], kind: diameter, label: d2}
        - dimension: {when: taper == widens, from: [0.72, 3.58], to: [0.88, 4.22], kind: diameter, label: d1}
        - dimension: {when: taper == widens, from: [9.04, 1.17], to: [9.36, 2.43], kind: diameter, label: d2}
