format: 1
id: pipeline-tank-to-tank
title: {en: Pipeline with fittings between two tanks, uk: Трубопровід з арматурою між двома баками, ru: Трубопровод с арматурой между двумя баками}
text:
  - en: Compressed air drives {{ liquid }} from a large closed tank to an open one through a line of {{ wall }}. The line has a sharp
      entrance, a {{ filter }}, a {{ valve }} at the opening $n$, two bends (each a {{ bend }}), a fully open globe valve and an exit
      under the level. The levels are constant. The sum $zeta$ includes the entrance and the exit.
    uk: Стиснене повітря витискає {{ liquid.acc }} з великого закритого бака у відкритий бак трубопроводом з {{ wall.gen }}. Місцеві опори —
      вхід із гострою кромкою, {{ filter }}, {{ valve }} зі ступенем відкриття $n$, два повороти (кожен — {{ bend }}), повністю відкритий
      вентиль і вихід під рівень. Рівні сталі. Сума $zeta$ враховує також вхід і вихід.
    ru: Сжатый воздух вытесняет {{ liquid.acc }} из большого закрытого бака в открытый бак по трубопроводу из {{ wall.gen }}. Местные
      сопротивления — вход с острой кромкой, {{ filter }}, {{ valve }} со степенью открытия $n$, два поворота (каждый — {{ bend }}),
      полностью открытый вентиль и выход под уровень. Уровни постоянны. Сумма $zeta$
      учитывает также вход и выход.
  - when: ask == height
    en: The level in the receiving tank is to be as high as it can be and still get the flow $Q$.
    uk: Рівень у приймальному баку має бути найвищим, за якого до нього ще надходить витрата $Q$.
    ru: Уровень в приёмном баке должен быть наивысшим, при котором в него ещё поступает расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  wall:   {table: roughness, from: [new-steel, used-steel, galvanised]}
  filter: {table: filters}
  valve:  {table: valves}
  bend:   {table: fittings, from: [bend, elbow]}
  globe:  {table: fittings, from: [globe]}
  inlet:  {table: fittings, from: [entrance]}
  outlet: {table: fittings, from: [exit]}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  k:   {is: roughness, lookup: wall.k}
  Q:   {is: flow-rate, draw: 3 .. 30 step 0.5}
  d:   {is: bore, draw: [40, 51, 67, 82, 100]}
  l:   {is: pipe-length, draw: 16 .. 50 step 2}
  z:   {is: pipeline-level-difference, symbol: z, draw: 3.0 .. 12.0 step 0.5}
  n:   {is: pipeline-opening, draw: 50 .. 80 step 5}
  zeta_in: {is: pipeline-entrance-coefficient, lookup: inlet.zeta}
  zeta_f:
    is: loss-coefficient
    symbol: {en: ζ_f, uk: ζ_ф, ru: ζ_ф}
    name: {en: loss coefficient of the filter, uk: коефіцієнт опору фільтра, ru: коэффициент сопротивления фильтра}
    lookup: filter.zeta
  zeta_v:   {is: pipeline-valve-coefficient, lookup: valve.zeta(n)}
  zeta_b:   {is: pipeline-bend-coefficient, lookup: bend.zeta}
  zeta_g:   {is: pipeline-globe-coefficient, lookup: globe.zeta(d)}
  zeta_out: {is: pipeline-exit-coefficient, lookup: outlet.zeta}
  zeta:   {is: loss-coefficient-sum}
  v:      {is: mean-velocity}
  Re:     {is: reynolds-number}
  lam:    {is: friction-factor}
  h_loss: {is: head-loss}
  p_m:    {is: gauge-reading, unit: [kPa, kgf/cm^2, bar]}

equations:
  zeta: zeta = zeta_in + zeta_f + zeta_v + 2 * zeta_b + zeta_g + zeta_out
  continuity: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu
  lam: lam = friction(Re, k / d)
  darcy-weisbach: h_loss = (lam * l / d + zeta) * v^2 / (2 * g)
  bernoulli: p_m = rho * g * (z + h_loss)

possible:
  - l >= z

require:
  - 1.2 m/s <= v <= 4.5 m/s
  - Re >= 10000
  - l >= z + 6 m
  - p_m <= 400 kPa
  - when ask == height: z >= 0.7 * h_loss  # not a small difference of large heads

asks:
  pressure: {find: [zeta, h_loss, p_m]}
  height: {give: [p_m], find: [zeta, h_loss, z]}
  flow: {give: [p_m], find: [zeta, h_loss, Q]}

explain:
  - before: bernoulli
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = 0: on-datum
      - z2 = z
      - p1 = p_m
      - p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = h_loss: pipeline-with-exit

mistakes:
  - id: no-ends
    instead-of: zeta
    use: zeta = zeta_f + zeta_v + 2 * zeta_b + zeta_g
    hint:
      en: The entrance and the exit are local losses too.
      uk: Вхід у трубу й вихід із неї — теж місцеві опори.
      ru: Вход в трубу и выход из неё — тоже местные сопротивления.
  - id: no-friction
    instead-of: darcy-weisbach
    use: h_loss = zeta * v^2 / (2 * g)
    hint: {en: The friction along the pipe is missing., uk: Не враховано втрати по довжині., ru: Не учтены потери по длине.}
  - id: lift-sign
    instead-of: bernoulli
    use: p_m = rho * g * (h_loss - z)
    hint:
      en: The pressure must also lift the liquid to the upper level.
      uk: Тиск має ще й підняти рідину до верхнього рівня.
      ru: Давление должно ещё и поднять жидкость до верхнего уровня.
  - id: smooth-pipe
    when: Re > Re_cr and lam > 0.32 / Re^0.25  # not where the pipe is smooth, or the bank takes it so
    instead-of: lam
    use: lam = 0.3164 / Re^0.25
    hint:
      en: Blasius’s formula is for smooth pipes, and the roughness matters here.
      uk: Формула Блазіуса придатна для гідравлічно гладких труб, а тут шорсткість має значення.
      ru: Формула Блазиуса пригодна для гидравлически гладких труб, а здесь шероховатость имеет значение.
  - id: no-valve
    instead-of: zeta
    use: zeta = zeta_in + zeta_f + 2 * zeta_b + zeta_g + zeta_out
    hint:
      en: The partly open valve has a loss coefficient too.
      uk: Не враховано опір частково відкритого запірного пристрою.
      ru: Не учтено сопротивление частично открытого запорного устройства.

figure:
  - size: {height: 72}
  - tank: {from: [0, 0], to: [2.2, 2.6], level: 1.5, closed: yes}
  - gauge: {at: [0.6, 2.6], label: p_m, side: above}
  - tank: {from: [10, 2], to: [12, 4.6], level: 4}
  - pipe:
      id: p
      sharp: bend == elbow
      path: [[2.2, 0.6], [7.4, 0.6], [7.4, 2.7], [10, 2.7]]
      heads:
        only: solution
        energy: {en: energy line, uk: напірна лінія, ru: напорная линия}
        piezometric: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        top: 7
        bottom: 4
        stations:
          - {x: 2.2}
          - {x: 2.2, loss: zeta_in, velocity: 1}
          - {x: 3.6, loss: 0.15 * lam * l / d}
          - {x: 3.6, loss: zeta_f}
          - {x: 5.6, loss: 0.2 * lam * l / d}
          - {x: 5.6, loss: zeta_v}
          - {x: 7.4, loss: 0.2 * lam * l / d}
          - {x: 7.4, loss: 0.2 * lam * l / d + 2 * zeta_b}
          - {x: 8.8, loss: 0.15 * lam * l / d}
          - {x: 8.8, loss: zeta_g}
          - {x: 10, loss: 0.1 * lam * l / d}
          - {x: 10, loss: zeta_out, velocity: 0}
  - filter: {on: p, at: [3.6, 0.6], label: zeta_f, side: below}
  - valve: {on: p, at: [5.6, 0.6], kind: valve, label: zeta_v, side: below}
  - valve: {on: p, at: [8.8, 2.7], kind: globe, label: zeta_g}
  - arrow: {from: [4, 2.1], direction: right, label: Q}
  - label: {at: [8.8, 0.3], text: [l, d], to: [7.6, 1]}
  - dimension: {from: [2.2, 1.5], to: [12, 4], x: 12.7, label: z}
  - group:
      only: solution
      parts:
        - label: {at: [0.68, 1.86], text: 1–1}
        - label: {at: [10.68, 4.36], text: 2–2}
        - line: {path: [[-0.4, 1.5], [13.1, 1.5]], style: axis, ends: "0"}
