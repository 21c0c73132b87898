format: 1
id: old-pipe
title: {en: An ageing pipe, uk: Стара труба, ru: Старая труба}
text:
  - en: A pipe of {{ pipe }} carries {{ liquid }} at {{ Q }}. Take $h_v = alpha * v^2 / (2 * g)$.
    uk: Трубою ({{ pipe }}) тече {{ liquid }}, {{ Q }}. Прийняти $h_v = alpha * v^2 / (2 * g)$.
    ru: По трубе ({{ pipe }}) течёт {{ liquid }}, {{ Q }}. Принять $h_v = alpha * v^2 / (2 * g)$.
  - {when: ask == flow, en: The flow is steady., uk: Рух усталений., ru: Движение установившееся.}

quantities:
  liquid: {table: liquids, from: [water]}
  pipe:   {table: old-pipes}
  T:      {is: temperature, draw: [20]}
  nu:     {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  age:    {name: {en: age in years, uk: вік у роках, ru: возраст в годах}, symbol: n, draw: [5, 15]}
  k:      {is: wall-roughness, lookup: pipe.roughness(age)}
  Q:      {is: flow-rate, unit: [L/s, m^3/h], draw: 4 .. 20 step 0.5}
  d:      {is: bore, draw: [80, 100]}
  l:      {is: pipe-length, draw: 10 .. 60 step 2}
  v:      {is: mean-velocity, tolerance: 3 %}
  Re:     {is: reynolds-number}
  regime:
    name: {en: flow regime, uk: режим руху, ru: режим движения}
    options:
      laminar: {en: laminar, uk: ламінарний, ru: ламинарный}
      turbulent: {en: turbulent, uk: турбулентний, ru: турбулентный}
  alpha:  {name: {en: Coriolis coefficient, uk: коефіцієнт Коріоліса, ru: коэффициент Кориолиса}, symbol: α}
  h_v:    {name: {en: velocity head, uk: швидкісний напір, ru: скоростной напор}, unit: m}
  lam:    {is: friction-factor}
  h_loss: {is: head-loss}

equations:
  continuity: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu
  regime:
    when Re <= Re_cr: regime = laminar
    otherwise: regime = turbulent
  alpha:
    when regime == laminar: alpha = 2
    otherwise: alpha = 1.05
  own-law: h_v = alpha * v^2 / (2 * g)
  lam: lam = friction(Re, k / d)
  darcy-weisbach: h_loss = lam * l / d * v^2 / (2 * g)

require:
  - 0.5 m/s <= v <= 4 m/s

asks:
  loss: {find: [v, regime, h_v, h_loss]}
  flow: {give: [h_loss], find: [Q]}

mistakes:
  - id: no-half
    instead-of: darcy-weisbach
    use: h_loss = lam * l / d * v^2 / g
    hint: {en: Check the velocity head., uk: Перевірте швидкісний напір., ru: Проверьте скоростной напор.}

sweeps:
  system:
    title: {en: Head loss against flow, uk: Втрати напору залежно від витрати, ru: Потери напора в зависимости от расхода}
    vary: Q
    from: 0.4 * Q
    to: 1.2 * Q
    points: 4
    show: [v, h_loss]

figure:
  - image: {when: ask == flow, file: pipe.svg, width: 50}
  - pipe: {when: ask == loss, path: [[0, 0], [8, 0]], label: [l, d], flow: Q}
