format: 1
id: pipeline-flow-from-head
title: {en: Flow under a given head, uk: Визначення витрати за напором, ru: Определение расхода по напору}
text:
  - en: From a large open tank, {{ liquid }} flows {{ outlet }} through a line of {{ wall }}. The head is constant.
      The sum $zeta$ covers the entrance and the valve, but not the outlet. Take the kinetic-energy coefficient as 1.
    uk: Із великого відкритого резервуара {{ liquid }} витікає {{ outlet }} трубопроводом з {{ wall.gen }}. Напір сталий.
      Сума $zeta$ враховує вхід і вентиль, але не вихід із труби. Коефіцієнт Коріоліса прийняти рівним 1.
    ru: Из большого открытого резервуара {{ liquid }} вытекает {{ outlet }} по трубопроводу из {{ wall.gen }}. Напор постоянный.
      Сумма $zeta$ учитывает вход и вентиль, но не выход из трубы. Коэффициент Кориолиса принять равным 1.
  - when: ask == flow
    en: Refine the friction factor until it changes by less than 1 %.
    uk: Коефіцієнт тертя уточнювати послідовними наближеннями, доки його зміна не стане меншою за 1 %.
    ru: Коэффициент трения уточнять последовательными приближениями, пока его изменение не станет меньше 1 %.
  - when: ask == head
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.
  - when: ask == length
    en: The pipe is to be as long as it can be and still pass the flow $Q$.
    uk: Труба повинна мати найбільшу довжину, за якої вона ще пропускає витрату $Q$.
    ru: Труба должна иметь наибольшую длину, при которой она ещё пропускает расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  wall: {table: roughness, from: [new-steel, galvanised, used-steel, copper]}
  outlet:
    options:
      air: {en: into the air, uk: в атмосферу, ru: в атмосферу}
      tank: {en: into another large open tank, uk: під рівень в інший великий відкритий резервуар, ru: под уровень в другой большой открытый резервуар}
  T:    {is: temperature, draw: 10 .. 30 step 10}
  nu:   {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  k:    {is: roughness, lookup: wall.k}
  H:    {is: head, draw: 2.0 .. 12.0 step 0.2}
  l:    {is: pipe-length, draw: 10 .. 80 step 2}
  d:    {is: bore, draw: [25, 32, 40, 50, 65, 80, 100]}
  zeta: {is: loss-coefficient-sum, draw: 4.5 .. 7.5 step 0.5}
  v:    {is: mean-velocity}
  Re:   {is: reynolds-number}
  lam:  {is: friction-factor}
  Q:    {is: flow-rate}

equations:
  bernoulli: H = (1 + lam * l / d + zeta) * v^2 / (2 * g)
  Re: Re = v * d / nu
  lam: lam = friction(Re, k / d)
  continuity: Q = v * pi * d^2 / 4

require:
  - 0.8 m/s <= v <= 4 m/s
  - Re >= 10000

asks:
  flow: {find: [lam, v, Q]}
  head: {give: [Q], find: [v, lam, H]}
  length: {give: [Q], find: [v, lam, l]}

explain:
  - before: bernoulli
    when: outlet == air
    say: pipeline-surface-and-outlet
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1: turbulent
      - h_w = (lam * l / d + zeta) * v^2 / (2 * g): friction-and-local
  - before: bernoulli
    when: outlet == tank
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = (lam * l / d + zeta + 1) * v^2 / (2 * g): pipeline-with-exit
assume:
  - {that: Re > Re_cr, so: turbulent}

mistakes:
  - id: no-local-losses
    instead-of: bernoulli
    use: H = (1 + lam * l / d) * v^2 / (2 * g)
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: fully-rough
    instead-of: lam
    use: lam = 0.11 * (k / d)^0.25
    when: Re * k / d < 350
    hint:
      en: Check whether the friction factor still depends on the Reynolds number.
      uk: Перевірте, чи справді течія відбувається у квадратичній зоні опору.
      ru: Проверьте, действительно ли течение происходит в квадратичной зоне сопротивления.
  - id: no-outlet
    instead-of: bernoulli
    use: H = (lam * l / d + zeta) * v^2 / (2 * g)
    hint:
      en: The liquid carries its velocity head out of the pipe.
      uk: Не враховано швидкісний напір на виході з труби.
      ru: Не учтён скоростной напор на выходе из трубы.
  - id: smooth-pipe
    when: Re > Re_cr and lam > 0.32 / Re^0.25  # not where the pipe is smooth, or the bank takes it so
    instead-of: lam
    use: lam = 0.3164 / Re^0.25
    hint:
      en: Blasius’s formula is for smooth pipes, and the roughness matters here.
      uk: Формула Блазіуса придатна для гідравлічно гладких труб, а тут шорсткість має значення.
      ru: Формула Блазиуса пригодна для гидравлически гладких труб, а здесь шероховатость имеет значение.

figure:
  - tank: {from: [0, 0], to: [2.2, 5.6], level: 5}
  - pipe:
      when: outlet == air
      path: [[2.2, 0.8], [9, 0.8]]
      axis: yes
      jet: yes
      heads:
        only: solution
        energy: &energy {en: energy line, uk: напірна лінія, ru: напорная линия}
        piezometric: &piezometric {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        top: 5
        bottom: 0.8
        stations: &stations
          - {x: 2.2}
          - {x: 2.2, loss: 0.1 * zeta, velocity: 1}
          - {x: 5.6, loss: lam * l / d / 2}
          - {x: 5.6, loss: 0.9 * zeta}
          - {x: 9, loss: lam * l / d / 2}
  - dimension: {when: outlet == air, from: [0, 5], to: [2.2, 0.8], x: -0.7, label: H}
  - group:
      when: outlet == tank
      parts:
        - tank: {from: [9, 0], to: [11, 2.7], level: 2}
        - pipe:
            path: [[2.2, 0.8], [9, 0.8]]
            heads: {only: solution, energy: *energy, piezometric: *piezometric, top: 5, bottom: 2, stations: *stations}
        - dimension: {from: [2.2, 5], to: [11, 2], x: 11.6, label: H}
  - valve: {at: [5.6, 0.8], kind: globe}
  - arrow: {from: [3, 0.8], direction: right}
  - label: {at: [3.6, 1.5], text: Q}
  - dimension: {from: [2.2, 0.5], to: [9, 0.5], y: -0.8, label: [l, d]}
  - group:
      only: solution
      parts:
        - label: {at: [0.68, 5.36], text: 1–1}
        - line: {when: outlet == air, path: [[9, 0.2], [9, 1.4]], style: dashed, ends: "2"}
        - line: {when: outlet == air, path: [[-1.1, 0.8], [11, 0.8]], style: axis, ends: "0"}
        - label: {when: outlet == tank, at: [9.68, 2.36], text: 2–2}
        - line: {when: outlet == tank, path: [[-0.5, 2], [12.1, 2]], style: axis, ends: "0"}
