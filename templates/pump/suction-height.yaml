format: 1
id: pump-suction-height
title: {en: Suction lift of a pump, uk: Висота всмоктування насоса, ru: Высота всасывания насоса}
text:
  en: A centrifugal pump draws cold water from an open sump. It stands as high as it may, so that the vacuum head at its
    inlet equals the allowable one. The suction pipe’s losses include the entrance and the strainer. Take the
    kinetic-energy coefficient as 1.
  uk: Відцентровий насос забирає холодну воду з відкритого колодязя. Насос встановлено на найбільшій допустимій висоті, тобто
    вакуумметрична висота на вході дорівнює допустимій. Втрати у всмоктувальній трубі враховують вхід і сітку. Коефіцієнт
    Коріоліса прийняти рівним 1.
  ru: Центробежный насос забирает холодную воду из открытого колодца. Насос установлен на наибольшей допустимой высоте, то есть
    вакуумметрическая высота на входе равна допустимой. Потери во всасывающей трубе учитывают вход и сетку. Коэффициент
    Кориолиса принять равным 1.

quantities:
  Q: {is: pump-flow, unit: [L/s, m^3/h], draw: 6 .. 70 step 1}
  d: {is: bore, draw: [80, 100, 125, 150, 200]}
  l: {is: pipe-length, draw: 7 .. 20 step 1}
  lam: {is: friction-factor, draw: 0.022 .. 0.032 step 0.001}
  zeta: {is: loss-coefficient-sum, draw: 4 .. 9 step 0.5}
  H_vac:
    is: head
    symbol: {en: H_vac, uk: H_вак, ru: H_вак}
    name: {en: allowable vacuum head, uk: допустима вакуумметрична висота всмоктування, ru: допустимая вакуумметрическая высота всасывания}
    draw: 4.0 .. 7.0 step 0.1
  rho: {is: density, draw: 1000}
  v: {is: mean-velocity}
  h_loss: {is: pump-suction-loss}
  h_s: {is: pump-suction-lift}

equations:
  continuity: Q = v * pi * d^2 / 4
  pump-losses: h_loss = (lam * l / d + zeta) * v^2 / (2 * g)
  bernoulli:
    when ask == flow: H_vac - h_s = (1 + lam * l / d + zeta) * v^2 / (2 * g)
    otherwise: h_s = H_vac - v^2 / (2 * g) - h_loss

explain:
  - before: bernoulli
    say:
      en: Take section 1–1 at the surface in the sump, section 2–2 at the pump’s inlet, and the datum 0–0 in section 1–1.
      uk: Переріз 1–1 беремо на вільній поверхні в колодязі, переріз 2–2 — на вході в насос, а площину порівняння 0–0 суміщаємо з перерізом 1–1.
      ru: Сечение 1–1 берём на свободной поверхности в колодце, сечение 2–2 — на входе в насос, а плоскость сравнения 0–0 совмещаем с сечением 1–1.
    law: pipeline-bernoulli-in-heads
    where:
      - z1 = 0: on-datum
      - y1 = 0: atmospheric
      - v1 ≈ 0: large-tank
      - z2 = h_s
      - y2 = -H_vac: pump-vacuum
      - v2 = v
      - alpha2 = 1: pump-as-stated
      - when ask == flow: [h_w = (lam * l / d + zeta) * v^2 / (2 * g): friction-and-local]
      - when ask != flow: [h_w = h_loss]

possible:
  - rho * g * H_vac < p_atm

require:
  - 1 m/s <= v <= 2.3 m/s
  - 1.5 m <= h_s <= l - 2 m

asks:
  height: {find: [v, h_loss, h_s]}
  known-loss: {give: [h_loss], hide: [l, rho], find: [v, h_s]}
  flow: {give: [h_s], find: [v, Q, h_loss]}

mistakes:
  - id: no-velocity-head
    instead-of: bernoulli
    use: h_s = H_vac - h_loss
    hint:
      en: Part of the vacuum goes into setting the water in motion.
      uk: Не враховано швидкісний напір на вході в насос.
      ru: Не учтён скоростной напор на входе в насос.
  - id: no-loss
    instead-of: bernoulli
    use: h_s = H_vac - v^2 / (2 * g)
    hint:
      en: The suction pipe’s losses are missing.
      uk: Не враховано втрати напору у всмоктувальній трубі.
      ru: Не учтены потери напора во всасывающей трубе.

figure:
  - size: {height: 55}
  - tank: {from: [0, 0], to: [3.6, 2.8], level: 2, mark: 2.8}
  - pipe: {id: s, path: [[1.2, 0.7], [1.2, 5], [6.4, 5]]}
  - pipe: {path: [[6.4, 5], [6.4, 7.2]]}
  - filter: {on: s, at: 0}
  - pump: {at: [6.4, 5]}
  - gauge: {on: s, at: [4.7, 5], direction: up, vacuum: yes, label: H_vac}
  - label: {when: ask == known-loss, at: [1.9, 3.9], text: d}
  - label: {when: ask != known-loss, at: [2.7, 3.9], text: [l, d, zeta]}
  - arrow: {from: [0.6, 3.3], direction: up, label: Q}
  - dimension: {from: [3.6, 2], to: [7.2, 5], x: 8.2, label: h_s}
  - line: {only: solution, path: [[4.7, 4.4], [4.7, 5.2]], style: dashed}
  - label: {only: solution, at: [5, 4], text: 2–2}
  - label: {only: solution, at: [5.6, 1.5], text: "1–1, 0–0"}
