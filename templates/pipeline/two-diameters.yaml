format: 1
id: pipeline-two-diameters
title: {en: Pipeline of two diameters, uk: Трубопровід із двох ділянок різного діаметра, ru: Трубопровод из двух участков разного диаметра}
text:
  - en: Pipe 1, a converging cone and pipe 2 carry {{ liquid }} from a pressure gauge into a large closed tank with {{ instrument }}.
      The sum $zeta$ covers the filter, the valve and the bends of pipe 2. The cone, of full angle $beta$, has
      $zeta_c = lam2 / (8 * sin(beta / 2)) * (1 - (d2 / d1)^4)$, and the exit has the loss coefficient $alpha2$; all of them
      refer to $v2$. The kinetic-energy coefficient α is 2 in laminar flow and 1 in turbulent flow.
    uk: Трубою 1 з манометром, конічним конфузором і трубою 2 {{ liquid }} надходить у великий закритий бак, на якому встановлено
      {{ instrument }}. Сума $zeta$ враховує фільтр, вентиль і повороти труби 2. Для конфузора з повним кутом $beta$ при вершині конуса прийняти
      $zeta_c = lam2 / (8 * sin(beta / 2)) * (1 - (d2 / d1)^4)$, коефіцієнт опору виходу дорівнює $alpha2$; усі коефіцієнти
      віднесено до $v2$. Коефіцієнт Коріоліса α дорівнює 2 за ламінарного режиму та 1 за турбулентного.
    ru: По трубе 1 с манометром, коническому конфузору и трубе 2 {{ liquid }} поступает в большой закрытый бак, на котором установлен
      {{ instrument }}. Сумма $zeta$ учитывает фильтр, вентиль и повороты трубы 2. Для конфузора с полным углом $beta$ при вершине конуса принять
      $zeta_c = lam2 / (8 * sin(beta / 2)) * (1 - (d2 / d1)^4)$, коэффициент сопротивления выхода равен $alpha2$; все коэффициенты
      отнесены к $v2$. Коэффициент Кориолиса α равен 2 при ламинарном режиме и 1 при турбулентном.
  - when: ask == height
    en: The level in the receiving tank is to be as high as it can be and still get the flow $Q$.
    uk: Рівень у приймальному баку має бути найвищим, за якого до нього ще надходить витрата $Q$.
    ru: Уровень в приёмном баке должен быть наивысшим, при котором в него ещё поступает расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i30, oil-amg10], usual: water}
  instrument:
    options:
      gauge: {en: a pressure gauge, uk: манометр, ru: манометр}
      vacuum: {en: a vacuum gauge, uk: вакуумметр, ru: вакуумметр}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Q:   {is: flow-rate, draw: 5 .. 25 step 0.5}
  d1:  {is: bore, draw: [82, 100, 125]}
  d2:  {is: bore, draw: [51, 67, 82]}
  l1:  {is: pipe-length, draw: 10 .. 40 step 5}
  l2:  {is: pipe-length, draw: 20 .. 60 step 5}
  l_c:
    is: length
    symbol: {en: l_c, uk: l_к, ru: l_к}
    name: {en: length of the cone, uk: довжина конфузора, ru: длина конфузора}
    draw: 0.2 .. 0.6 step 0.1
  k:    {is: roughness, draw: [0.05, 0.2, 0.3, 0.5]}
  zeta: {is: loss-coefficient-sum, draw: 7.0 .. 15.0 step 0.5}
  z:
    is: height
    symbol: z
    name: {en: level above the axis of pipe 1, uk: висота рівня над віссю труби 1, ru: высота уровня над осью трубы 1}
    draw: 6 .. 18 step 1
  p_t:
    is: surface-pressure
    symbol: {en: p_t, uk: p_б, ru: p_б}
    unit: [kPa, kgf/cm^2]
    draw: {when instrument == gauge: 15 .. 80 step 5}
  p_v:    {is: vacuum-reading, unit: [kPa, kgf/cm^2], draw: {when instrument == vacuum: 10 .. 40 step 5}}
  v1:     {is: mean-velocity}
  v2:     {is: mean-velocity}
  Re1:    {is: reynolds-number}
  Re2:    {is: reynolds-number}
  regime:
    name: {en: flow regime in pipe 2, uk: режим руху в трубі 2, ru: режим движения в трубе 2}
    options:
      laminar: {en: laminar, uk: ламінарний, ru: ламинарный}
      turbulent: {en: turbulent, uk: турбулентний, ru: турбулентный}
  lam1:   {is: friction-factor}
  lam2:   {is: friction-factor}
  alpha1: {is: pipeline-coriolis}
  alpha2: {is: pipeline-coriolis}
  beta:   {is: angle, symbol: β, name: {en: angle of the cone, uk: кут конусності, ru: угол конусности}}
  zeta_c:
    is: loss-coefficient
    symbol: {en: ζ_c, uk: ζ_к, ru: ζ_к}
    name: {en: loss coefficient of the cone, uk: коефіцієнт опору конфузора, ru: коэффициент сопротивления конфузора}
  h1:     {is: head-loss, name: {en: head loss in pipe 1, uk: втрати напору в трубі 1, ru: потери напора в трубе 1}}
  h2:     {is: head-loss, name: {en: head loss after pipe 1, uk: втрати напору після труби 1, ru: потери напора после трубы 1}}
  h_loss:
    is: head-loss
    name: {en: total head loss including the exit, uk: сумарні втрати напору разом із виходом, ru: суммарные потери напора вместе с выходом}
  p_m:    {is: gauge-reading}

equations:
  continuity:   Q = v1 * pi * d1^2 / 4
  continuity 2: Q = v2 * pi * d2^2 / 4
  Re1:  Re1 = v1 * d1 / nu
  Re2:  Re2 = v2 * d2 / nu
  regime: {when Re2 <= Re_cr: regime = laminar, otherwise: regime = turbulent}
  lam1: lam1 = friction(Re1, k / d1)
  lam2: lam2 = friction(Re2, k / d2)
  alpha1: {when Re1 <= Re_cr: alpha1 = 2, otherwise: alpha1 = 1}
  alpha2: {when Re2 <= Re_cr: alpha2 = 2, otherwise: alpha2 = 1}
  beta:   beta = 2 * atan((d1 - d2) / (2 * l_c))
  zeta_c: zeta_c = lam2 / (8 * sin(beta / 2)) * (1 - (d2 / d1)^4)
  darcy-weisbach:   h1 = lam1 * l1 / d1 * v1^2 / (2 * g)
  darcy-weisbach 2: h2 = (zeta_c + lam2 * l2 / d2 + zeta + alpha2) * v2^2 / (2 * g)
  h_loss: h_loss = h1 + h2
  vacuum: {when instrument == vacuum: p_t = -p_v}
  bernoulli: p_m = p_t + rho * g * (z + h_loss - alpha1 * v1^2 / (2 * g))

possible:
  - d2 < d1
  - l2 >= z
  - p_atm + p_t > liquid.vapour(T)

require:
  - 1.2 * d2 <= d1 <= 2 * d2
  - 2 m/s <= v2 <= 6 m/s
  - Re1 <= 2000 or Re1 >= 4000
  - Re2 <= 2000 or Re2 >= 4000
  - l2 >= z + 5 m
  - p_m >= 30 kPa
  - when ask == height: z >= 0.4 * p_m / (rho * g)  # not a small difference of large heads
  - p_atm + p_t >= 1.5 * liquid.vapour(T)

asks:
  pressure: {find: [Re2, h_loss, p_m]}
  height: {when: liquid != oil-i30, give: [p_m], find: [Re2, h_loss, z]}
  cone: {when: "liquid in [oil-i30, oil-amg10]", find: [regime, zeta_c, p_m]}    # water and kerosene are always turbulent here

explain:
  - before: bernoulli
    say:
      en: Take section A–A at the pressure gauge, section B–B at the surface in the tank, and the datum 0–0 on the axis of pipe 1.
      uk: Переріз A–A проведемо біля манометра на трубі, переріз B–B — по вільній поверхні в баку, а площину порівняння 0–0 — по осі труби 1.
      ru: Сечение A–A проведём у манометра на трубе, сечение B–B — по свободной поверхности в баке, а плоскость сравнения 0–0 — по оси трубы 1.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = 0: on-datum
      - z2 = z
      - p1 = p_m
      - p2 = p_t
      - alpha1 = alpha1
      - v1 = v1
      - v2 ≈ 0: large-tank
      - h_w = h_loss: pipeline-with-exit

mistakes:
  - id: one-velocity
    instead-of: darcy-weisbach
    use: h1 = lam1 * l1 / d1 * v2^2 / (2 * g)
    hint: {en: Each pipe has its own velocity., uk: У кожній трубі своя швидкість., ru: В каждой трубе своя скорость.}
  - id: no-fittings
    instead-of: darcy-weisbach 2
    use: h2 = lam2 * l2 / d2 * v2^2 / (2 * g)
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: vacuum-sign
    instead-of: vacuum
    use: p_t = p_v
    hint:
      en: A vacuum is a negative gauge pressure.
      uk: Вакуум — це від’ємний надлишковий тиск.
      ru: Вакуум — это отрицательное избыточное давление.
  - id: one-pipe
    instead-of: h_loss
    use: h_loss = h2
    hint:
      en: Head is lost in the wide pipe too.
      uk: Не враховано втрати напору в широкій трубі.
      ru: Не учтены потери напора в широкой трубе.

figure:
  - size: {width: 92}
  - tank: {from: [10, 1.6], to: [12.4, 5], level: 4, closed: yes}
  - gauge: {when: instrument == gauge, at: [11.2, 5], label: p_t}
  - gauge: {when: instrument == vacuum, at: [11.2, 5], vacuum: yes, label: p_v}
  - pipe:
      id: p
      path: [[-0.8, 0], [3, 0], [4.2, 0], [8, 0], [8, 2.4], [10, 2.4]]
      width: [0.9, 0.9, 0.45, 0.45, 0.45, 0.45]
      axis: yes
  - gauge: {on: p, at: [0.2, 0], label: p_m}
  - filter: {on: p, at: [5.1, 0]}
  - valve: {on: p, at: [6.6, 0], kind: globe}
  - arrow: {from: [3.6, 1.1], direction: right, label: Q}
  - dimension: {from: [0.2, -0.45], to: [3, -0.45], y: -1.5, label: [l1, d1]}
  - dimension: {from: [3, -0.45], to: [4.2, -0.22], y: -1.5, label: l_c}
  - label: {at: [6.3, 2.7], text: [l2, d2], to: [7.8, 1.3]}
  - dimension: {from: [8.2, 0], to: [12.4, 4], x: 13.1, label: z}
  - group:
      only: solution
      parts:
        - line: {path: [[0.2, -0.8], [0.2, 0.8]], style: dashed}
        - label: {at: [-0.6, -1], text: A–A}
        - label: {at: [10.68, 4.36], text: B–B}
        - line: {path: [[-1.3, 0], [13.5, 0]], style: axis, ends: "0"}

charts:
  - chart:
      only: solution
      height: 62
      x: {quantity: l1, label: l}
      y: {quantity: z, label: H}
      parts:
        # The fittings are drawn together, a third of the way along pipe 2.
        - line:
            label: {en: energy line, uk: напірна лінія, ru: напорная линия}
            path:
              - [0, z + p_t / (rho * g) + h_loss]
              - [l1, z + p_t / (rho * g) + h2]
              - [l1 + l_c, z + p_t / (rho * g) + h2 - zeta_c * v2^2 / (2 * g)]
              - [l1 + l_c + l2 / 3, z + p_t / (rho * g) + (2 / 3 * lam2 * l2 / d2 + zeta + alpha2) * v2^2 / (2 * g)]
              - [l1 + l_c + l2 / 3, z + p_t / (rho * g) + (2 / 3 * lam2 * l2 / d2 + alpha2) * v2^2 / (2 * g)]
              - [l1 + l_c + l2, z + p_t / (rho * g) + alpha2 * v2^2 / (2 * g)]
              - [l1 + l_c + l2, z + p_t / (rho * g)]
        - line:
            label: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
            style: dashed
            path:
              - [0, p_m / (rho * g)]
              - [l1, p_m / (rho * g) - h1]
              - [l1 + l_c, z + p_t / (rho * g) + (lam2 * l2 / d2 + zeta) * v2^2 / (2 * g)]
              - [l1 + l_c + l2 / 3, z + p_t / (rho * g) + (2 / 3 * lam2 * l2 / d2 + zeta) * v2^2 / (2 * g)]
              - [l1 + l_c + l2 / 3, z + p_t / (rho * g) + 2 / 3 * lam2 * l2 / d2 * v2^2 / (2 * g)]
              - [l1 + l_c + l2, z + p_t / (rho * g)]
