format: 1
id: pipeline-standard-bore
title: {en: Choice of a standard pipe, uk: Вибір стандартного діаметра труби, ru: Выбор стандартного диаметра трубы}
text:
  - en: A long pipeline is to carry {{ liquid }} by gravity from one open tank to another. The local losses, the exit included,
      are the share $m$ of the friction loss.
    uk: Довгим трубопроводом {{ liquid }} має надходити самопливом з одного відкритого резервуара в інший. Місцеві втрати
      разом із втратами на вихід становлять частку $m$ від втрат по довжині.
    ru: По длинному трубопроводу {{ liquid }} будет поступать самотёком из одного открытого резервуара в другой. Местные потери
      вместе с потерями на выход составляют долю $m$ от потерь по длине.
  - when: rule == velocity
    en: From the {{ pipe }} in the table, take the smallest in which the velocity does not exceed $v_p$, and find the head
      that it needs for the flow $Q$.
    uk: Із таблиці {{ pipe.gen }} вибрати найменшу, в якій швидкість не перевищує $v_p$, і знайти для неї потрібний напір за витрати $Q$.
    ru: Из таблицы {{ pipe.gen }} выбрать наименьшую, в которой скорость не превышает $v_p$, и найти для неё потребный напор при расходе $Q$.
  - when: rule == head
    en: Find the bore $d_p$ that loses exactly the head $H$ at the flow $Q$. From the {{ pipe }} in the table, take the smallest
      that is enough, and find the head that it needs for that flow; a valve will take up the rest.
    uk: Знайти діаметр $d_p$, за якого втрати при витраті $Q$ дорівнюють напору $H$. Із таблиці {{ pipe.gen }} вибрати найменшу
      достатню і знайти для неї потрібний напір за цієї витрати; надлишок напору гаситиме засувка.
    ru: Найти диаметр $d_p$, при котором потери при расходе $Q$ равны напору $H$. Из таблицы {{ pipe.gen }} выбрать наименьшую
      достаточную и найти для неё потребный напор при этом расходе; избыток напора погасит задвижка.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  pipe: {table: pipes, from: [seamless]}
  rule: {options: [velocity, head]}  # what sets the bore
  T:  {is: temperature, draw: 10 .. 30 step 10}
  nu: {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Q:  {is: flow-rate, unit: [L/s, m^3/h], draw: 3 .. 40 step 0.5}
  l:  {is: pipe-length, draw: 150 .. 600 step 10}
  k:  {is: roughness, draw: [0.05, 0.2, 0.3, 0.5]}
  m:  {symbol: m, unit: "%", name: {en: share of the local losses, uk: частка місцевих втрат, ru: доля местных потерь}, draw: [8, 10]}
  H:  {is: pipeline-level-difference, draw: {when rule == head: 4.0 .. 25.0 step 0.5}}
  v_p:
    is: mean-velocity
    symbol: {en: v_max, uk: v_р, ru: v_р}
    name: {en: greatest allowed velocity, uk: розрахункова швидкість, ru: расчётная скорость}
    draw: {when rule == velocity: 1.0 .. 2.5 step 0.1}
  d_p:   {is: bore, symbol: {en: d_min, uk: d_р, ru: d_р}, name: {en: least bore, uk: розрахунковий діаметр, ru: расчётный диаметр}}
  Re_p:
    is: reynolds-number
    symbol: {en: Re_0, uk: Re_р, ru: Re_р}
    name: {en: Reynolds number in the least bore, uk: число Рейнольдса за розрахункового діаметра, ru: число Рейнольдса при расчётном диаметре}
  lam_p:
    is: friction-factor
    symbol: {en: λ_0, uk: λ_р, ru: λ_р}
    name: {en: friction factor in the least bore, uk: коефіцієнт тертя за розрахункового діаметра, ru: коэффициент трения при расчётном диаметре}
  d:     {is: bore, name: {en: bore of the standard pipe, uk: внутрішній діаметр стандартної труби, ru: внутренний диаметр стандартной трубы}}
  v:     {is: mean-velocity}
  Re:    {is: reynolds-number}
  lam:   {is: friction-factor}
  H_req: {is: pipeline-required-head, symbol: {en: H_req, uk: H_потр, ru: H_потр}}

equations:
  d_p:
    when rule == velocity: {use: d_p = sqrt(4 * Q / (pi * v_p)), caption: continuity}
    otherwise: {use: d_p = (8 * (1 + m) * lam_p * l * Q^2 / (g * pi^2 * H))^(1/5), caption: darcy-weisbach}
  Re_p: {when rule == head: Re_p = 4 * Q / (pi * d_p * nu)}
  lam_p:
    when rule == head: lam_p = friction(Re_p, k / d_p)
  d: d = pipe.bore(d_p)
  continuity: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu
  lam: lam = friction(Re, k / d)
  darcy-weisbach: H_req = (1 + m) * lam * l / d * v^2 / (2 * g)

require:
  - 0.7 m/s <= v <= 3 m/s
  - Re >= 10000
  - 1 m <= H_req <= 30 m

asks:
  velocity: {when: rule == velocity, find: [d_p, d, H_req]}
  head: {when: rule == head, find: [d_p, d, H_req]}

explain:
  - before: darcy-weisbach
    when: rule == velocity
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = H_req
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = (1 + m) * lam * l / d * v^2 / (2 * g): pipeline-with-exit
  - before: d_p
    when: rule == head
    say: pipeline-two-surfaces
    law: bernoulli
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ v2 ≈ 0: large-tanks
      - h_w = 8 * (1 + m) * lam_p * l * Q^2 / (g * pi^2 * d_p^5): pipeline-with-exit

mistakes:
  - id: least-bore
    instead-of: d
    use: d = d_p
    hint:
      en: Go on with the bore of a standard pipe.
      uk: Подальший розрахунок ведуть для діаметра стандартної труби.
      ru: Дальнейший расчёт ведут для диаметра стандартной трубы.
  - id: no-local-losses
    instead-of: darcy-weisbach
    use: H_req = lam * l / d * v^2 / (2 * g)
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: smooth-pipe
    when: Re > Re_cr and lam > 0.32 / Re^0.25  # not where the pipe is smooth, or the bank takes it so
    instead-of: lam
    use: lam = 0.3164 / Re^0.25
    hint:
      en: Blasius’s formula is for smooth pipes, and the roughness matters here.
      uk: Формула Блазіуса придатна для гідравлічно гладких труб, а тут шорсткість має значення.
      ru: Формула Блазиуса пригодна для гидравлически гладких труб, а здесь шероховатость имеет значение.

figure:
  - tank: {from: [0, 0], to: [2, 5.6], level: 5}
  - tank: {from: [9, 0], to: [11, 2.7], level: 2}
  - pipe:
      id: p
      path: [[2, 0.8], [9, 0.8]]
      flow: Q
      heads:
        only: solution
        energy: {en: energy line, uk: напірна лінія, ru: напорная линия}
        piezometric: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        top: 5
        bottom: 2
        stations:
          - {x: 2}
          - {x: 2, velocity: v^2 / (2 * g)}
          - {when: rule == velocity, x: 9, loss: H_req - v^2 / (2 * g)}
          - {when: rule == head, x: 8.2, loss: H_req - v^2 / (2 * g)}
          - {when: rule == head, x: 8.2, loss: H - H_req}
          - {x: 9}
  - valve: {when: rule == head, on: p, at: [8.2, 0.8], kind: gate}
  - dimension: {from: [2, 0.5], to: [9, 0.5], y: -0.8, label: [l, d]}
  - dimension: {when: rule == head, from: [2, 5], to: [11, 2], x: 11.6, label: H}
  - dimension: {when: rule == velocity, from: [2, 5], to: [11, 2], x: 11.6, label: H_req}
  - group:
      only: solution
      parts:
        - label: {at: [0.68, 5.36], text: 1–1}
        - label: {at: [9.68, 2.36], text: 2–2}
        - line: {path: [[-0.4, 2], [12, 2]], style: axis, ends: "0"}
