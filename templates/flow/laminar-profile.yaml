format: 1
id: flow-laminar-profile
title: {en: Laminar flow in a round pipe, uk: Ламінарний рух у круглій трубі, ru: Ламинарное движение в круглой трубе}
text:
  en: A horizontal pipe carries {{ liquid }} in fully developed laminar flow. The pressure falls by $dp$ over the length $l$.
    The local velocity is $u_max$ on the axis, and $u$ at point A.
  uk: Горизонтальною трубою тече {{ liquid }}; рух ламінарний, стабілізований. На довжині $l$ тиск зменшується на $dp$.
    Місцева швидкість на осі труби дорівнює $u_max$, а в точці A — $u$.
  ru: По горизонтальной трубе течёт {{ liquid }}; движение ламинарное, стабилизированное. На длине $l$ давление уменьшается
    на $dp$. Местная скорость на оси трубы равна $u_max$, а в точке A — $u$.

quantities:
  liquid: {table: liquids, from: [oil-i12, oil-i30, oil-amg10, glycerine]}
  origin: {options: [axis, wall]}  # where the distance to A is measured from
  T:   {is: temperature, draw: 10 .. 40 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, unit: mm^2/s, lookup: liquid.viscosity(T)}
  Q:   {is: flow-rate, unit: [L/s, L/min], draw: 0.20 .. 3.00 step 0.05}
  d:   {is: bore, draw: [20, 25, 32, 40, 50]}
  l:   {is: length, name: {en: length of the stretch, uk: довжина ділянки, ru: длина участка}, draw: 4 .. 20 step 1}
  y:
    is: length
    symbol: y
    unit: mm
    name: {en: distance of A from the wall, uk: відстань від стінки до точки A, ru: расстояние от стенки до точки A}
    draw: {when origin == wall: 2 .. 10 step 1}
  r:
    is: length
    symbol: r
    unit: mm
    name: {en: distance of A from the axis, uk: відстань від осі до точки A, ru: расстояние от оси до точки A}
    draw: {when origin == axis: 4 .. 20 step 1}
  mu:    {is: flow-dynamic-viscosity}
  v:     {is: mean-velocity}
  u_max: {is: mean-velocity, symbol: u_max, name: {en: velocity on the axis, uk: швидкість на осі, ru: скорость на оси}}
  u:     {is: mean-velocity, symbol: u, name: {en: velocity at A, uk: швидкість у точці A, ru: скорость в точке A}}
  Re:    {is: reynolds-number}
  dp:    {is: pressure-loss}
  tau:   {symbol: τ_0, unit: Pa, name: {en: shear stress at the wall, uk: дотичне напруження на стінці, ru: касательное напряжение на стенке}}

equations:
  viscosities-related: mu = rho * nu
  continuity: Q = v * pi * d^2 / 4
  flow-parabola: u_max = 2 * v
  flow-parabola 2:
    when origin == axis: u = u_max * (1 - (2 * r / d)^2)
    otherwise: u = u_max * (1 - (1 - 2 * y / d)^2)
  flow-poiseuille: dp = 32 * mu * l * v / d^2
  tau: tau = dp * d / (4 * l)
  Re: Re = v * d / nu

possible:
  - v * d / nu <= Re_cr
  - when origin == axis: r <= d / 2
  - when origin == wall: y <= d

require:
  - 0.3 m/s <= v <= 3 m/s
  - v * d / nu <= 1900
  - dp <= 600 kPa
  - when origin == axis: 0.2 * d <= r <= 0.42 * d
  - when origin == wall: 0.08 * d <= y <= 0.22 * d

asks:
  profile: {find: [u_max, u, dp]}
  flow: {give: [dp], find: [Q, u, tau]}
  probe: {give: [u], find: [u_max, Q, dp]}

assume:
  - {that: Re <= Re_cr, so: laminar}

mistakes:
  - id: mean-on-axis
    instead-of: flow-parabola
    use: u_max = v
    hint:
      en: The velocity on the axis is not the mean velocity.
      uk: Швидкість на осі не дорівнює середній швидкості.
      ru: Скорость на оси не равна средней скорости.
  - id: straight-profile
    when: origin == axis
    instead-of: flow-parabola 2
    use: u = u_max * (1 - 2 * r / d)
    hint:
      en: The velocity does not vary linearly across the pipe.
      uk: Швидкість по перерізу труби змінюється нелінійно.
      ru: Скорость по сечению трубы меняется нелинейно.
  - id: from-the-axis
    when: origin == wall
    instead-of: flow-parabola 2
    use: u = u_max * (1 - (2 * y / d)^2)
    hint:
      en: The distance to A is given from the wall, not from the axis.
      uk: Відстань до точки A задано від стінки, а не від осі.
      ru: Расстояние до точки A задано от стенки, а не от оси.

figure:
  - size: {height: 48}
  - pipe: {id: p, path: [[0, 0], [11, 0]], width: 3.2, axis: yes}
  - gauge: {on: p, at: [1, 0]}
  - gauge: {on: p, at: [10, 0]}
  - arrow: {from: [3.6, 0], to: [7, 0], profile: 3.2, label: u_max, side: above-right}
  - point: {at: [3.6, 1.067], label: A, side: above-left}
  - arrow: {from: [3.6, 1.067], to: [5.49, 1.067], label: u, side: right, nudge: [0.5, 1]}
  - dimension: {when: origin == axis, from: [2.3, 0], to: [3.6, 1.067], x: 2.3, label: r}
  - dimension: {when: origin == wall, from: [2.3, 1.6], to: [3.6, 1.067], x: 2.3, label: y}
  - dimension: {from: [9.2, -1.6], to: [9.2, 1.6], kind: diameter, label: d, nudge: [0, -4]}
  - dimension: {from: [1, -1.6], to: [10, -1.6], y: -2.6, label: l}
