format: 1
id: pump-required-head
title: {en: Head required of a pump, uk: Потрібний напір насосної установки, ru: Потребный напор насосной установки}
text:
  en: A pump moves {{ liquid }} from {{ source }} tank through suction pipe 1 and delivery pipe 2 into {{ receiver }} tank.
    The levels are steady. Each sum of loss coefficients refers to the velocity in its own pipe and includes all of that
    pipe’s local losses, the entrance or the exit among them.
  uk: Насос перекачує {{ liquid.acc }} всмоктувальним трубопроводом 1 і напірним трубопроводом 2 із {{ source }} резервуара
    у {{ receiver }} резервуар. Рівні сталі. Суми коефіцієнтів місцевих опорів віднесено до швидкості у відповідній трубі;
    вони враховують усі опори, зокрема вхід і вихід.
  ru: Насос перекачивает {{ liquid.acc }} из {{ source }} резервуара по всасывающему трубопроводу 1 и напорному трубопроводу 2
    в {{ receiver }} резервуар. Уровни постоянны. Суммы коэффициентов местных сопротивлений отнесены к скорости в
    соответствующей трубе и учитывают все сопротивления, в том числе вход и выход.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  source:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  receiver:
    options:
      open: {en: an open, uk: відкритий, ru: открытый}
      closed: {en: a closed, uk: закритий, ru: закрытый}
  T:   {is: temperature, draw: 10 .. 40 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Q:   {is: pump-flow, unit: [L/s, m^3/h], draw: 6 .. 40 step 1}
  p1:
    is: gauge-pressure
    name: {en: gauge pressure in the lower tank, uk: надлишковий тиск у нижньому резервуарі, ru: избыточное давление в нижнем резервуаре}
    draw: {when source == open: 0, otherwise: [-30 .. -10 step 5, 15 .. 60 step 5]}
  p2:
    is: gauge-pressure
    name: {en: gauge pressure in the upper tank, uk: надлишковий тиск у верхньому резервуарі, ru: избыточное давление в верхнем резервуаре}
    unit: [kPa, kgf/cm^2]
    draw: {when receiver == open: 0, otherwise: [20 .. 80 step 5, 100 .. 200 step 20]}
  h1: {is: pump-suction-lift, symbol: h_1, draw: 1.5 .. 5 step 0.5}
  h2:
    is: height
    name: {en: delivery lift, uk: геометрична висота нагнітання, ru: геометрическая высота нагнетания}
    draw: [6.0 .. 14.0 step 0.5, 16 .. 24 step 2]
  l1: {is: pipe-length, name: {en: length of pipe 1, uk: довжина труби 1, ru: длина трубы 1}, draw: 8 .. 24 step 2}
  d1: {is: bore, name: {en: bore of pipe 1, uk: діаметр труби 1, ru: диаметр трубы 1}, draw: [80, 100, 125, 150]}
  zeta1:
    is: loss-coefficient-sum
    name: {en: sum of the loss coefficients of pipe 1, uk: сума коефіцієнтів опорів труби 1, ru: сумма коэффициентов сопротивлений трубы 1}
    draw: 5 .. 12 step 0.5
  l2: {is: pipe-length, name: {en: length of pipe 2, uk: довжина труби 2, ru: длина трубы 2}, draw: 30 .. 120 step 5}
  d2: {is: bore, name: {en: bore of pipe 2, uk: діаметр труби 2, ru: диаметр трубы 2}, draw: [65, 80, 100, 125]}
  zeta2:
    is: loss-coefficient-sum
    name: {en: sum of the loss coefficients of pipe 2, uk: сума коефіцієнтів опорів труби 2, ru: сумма коэффициентов сопротивлений трубы 2}
    draw: 5 .. 14 step 0.5
  k: {is: roughness, draw: {when ask == roughness: [0.15, 0.2, 0.25, 0.3]}}
  lam1:
    is: friction-factor
    name: {en: friction factor of pipe 1, uk: коефіцієнт гідравлічного тертя труби 1, ru: коэффициент гидравлического трения трубы 1}
    draw: {when ask != roughness: 0.022 .. 0.027 step 0.001}
  lam2:
    is: friction-factor
    name: {en: friction factor of pipe 2, uk: коефіцієнт гідравлічного тертя труби 2, ru: коэффициент гидравлического трения трубы 2}
    draw: {when ask != roughness: 0.024 .. 0.030 step 0.001}
  eta:  {is: efficiency, draw: 58 .. 80 step 1}
  v1:   {is: mean-velocity, name: {en: velocity in pipe 1, uk: швидкість у трубі 1, ru: скорость в трубе 1}}
  v2:   {is: mean-velocity, name: {en: velocity in pipe 2, uk: швидкість у трубі 2, ru: скорость в трубе 2}}
  Re1:  {is: reynolds-number}
  Re2:  {is: reynolds-number}
  h_w1: {is: pump-suction-loss}
  h_w2: {is: head-loss, name: {en: head loss in the delivery pipe, uk: втрати напору в напірній трубі, ru: потери напора в напорной трубе}}
  H:    {is: pump-system-head}
  N:    {is: shaft-power}

equations:
  continuity 1: Q = v1 * pi * d1^2 / 4
  continuity 2: Q = v2 * pi * d2^2 / 4
  Re1: {when ask == roughness: Re1 = v1 * d1 / nu}
  Re2: {when ask == roughness: Re2 = v2 * d2 / nu}
  lam1: {when ask == roughness: "lam1 = friction(Re1, k / d1)"}
  lam2: {when ask == roughness: "lam2 = friction(Re2, k / d2)"}
  pump-losses 1: h_w1 = (lam1 * l1 / d1 + zeta1) * v1^2 / (2 * g)
  pump-losses 2: h_w2 = (lam2 * l2 / d2 + zeta2) * v2^2 / (2 * g)
  bernoulli: H = (p2 - p1) / (rho * g) + h1 + h2 + h_w1 + h_w2
  pump-power: N = rho * g * Q * H / eta

explain:
  - before: bernoulli
    say: pump-between-surfaces
    law: bernoulli-with-pump
    sections: [I, II]
    where:
      - z1 = 0: on-datum
      - z2 = h1 + h2
      - when source == open and receiver == open: [p1 = p2 = 0: atmospheric]
      - when source == open and receiver != open: [p1 = 0: atmospheric]
      - when source != open and receiver == open: [p2 = 0: atmospheric]
      - v1 = v2 ≈ 0: large-tanks
      - h_w = h_w1 + h_w2: pump-both-lines

possible:
  - p_atm + p1 - rho * g * (h1 + h_w1) - rho * v1^2 / 2 > liquid.vapour(T)

require:
  - d2 < d1
  - 0.8 m/s <= v1 <= 2.5 m/s
  - v2 <= 4 m/s
  - H >= 10 m
  - p_atm + p1 - rho * g * (h1 + h_w1) - rho * v1^2 / 2 >= liquid.vapour(T) + rho * g * 3 m  # a margin against cavitation
  - when Q < 15 L/s: eta <= 72 %  # small pumps are less efficient

asks:
  head: {find: [h_w1, h_w2, H, N]}
  roughness: {find: [h_w1, h_w2, H, N]}
  height: {give: [N], find: [h_w1, h_w2, H, h2]}

mistakes:
  - id: no-suction-lift
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g) + h2 + h_w1 + h_w2
    hint:
      en: The liquid rises all the way from the lower level to the upper one.
      uk: Рідину треба підняти від нижнього рівня до верхнього, а не лише від осі насоса.
      ru: Жидкость нужно поднять от нижнего уровня до верхнего, а не только от оси насоса.
  - id: no-pressures
    when: source == closed or receiver == closed
    instead-of: bernoulli
    use: H = h1 + h2 + h_w1 + h_w2
    hint:
      en: The pressures in the two tanks differ.
      uk: Не враховано різницю тисків у резервуарах.
      ru: Не учтена разность давлений в резервуарах.
  - id: no-local-losses
    instead-of: [pump-losses 1, pump-losses 2]
    use: [h_w1 = lam1 * l1 / d1 * v1^2 / (2 * g), h_w2 = lam2 * l2 / d2 * v2^2 / (2 * g)]
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = rho * g * Q * H * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.
  - id: no-suction-loss
    instead-of: bernoulli
    use: H = (p2 - p1) / (rho * g) + h1 + h2 + h_w2
    hint:
      en: The pump also makes up the loss in the suction pipe.
      uk: Не враховано втрати напору у всмоктувальній трубі.
      ru: Не учтены потери напора во всасывающей трубе.

figure:
  - size: {height: 66}
  - tank: {from: [0, 0], to: [3.4, 2.6], level: 1.6, closed: source == closed, gas: p1, mark: 2.9}
  - tank: {from: [7, 5.6], to: [10, 8.6], level: 7.5, closed: receiver == closed, gas: p2}
  - pipe: {id: s, path: [[0.7, 0.6], [0.7, 3.9], [4.4, 3.9]]}
  - pipe: {id: p, path: [[4.4, 3.9], [6, 3.9], [6, 6.3], [7, 6.3]]}
  - filter: {on: s, at: 0}
  - pump: {at: [4.4, 3.9]}
  - valve: {on: p, at: [6, 5], kind: gate, direction: left}
  - label: {at: [1.7, 4.6], text: [l1, d1, zeta1]}
  - label: {at: [8.1, 4.8], text: [l2, d2, zeta2]}
  - arrow: {from: [5.4, 5.7], direction: up, label: Q}
  - dimension: {from: [3.4, 1.6], to: [6.2, 3.9], x: 10.8, label: h1}
  - dimension: {from: [6.2, 3.9], to: [10, 7.5], x: 10.8, label: h2}
  - group:
      only: solution
      parts:
        - line: {path: [[-0.5, 1.6], [4.2, 1.6]], style: axis}
        - label: {at: [5.4, 1.1], text: "I–I, 0–0"}
        - line: {path: [[6.5, 7.5], [10.3, 7.5]], style: axis}
        - label: {at: [5.6, 7.9], text: II–II}
