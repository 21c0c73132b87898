format: 1
id: fluid-viscous-shear
title: {en: Viscous friction in an oil film, uk: В’язке тертя в шарі оливи, ru: Вязкое трение в слое масла}
text:
  - when: body == plate
    en: A flat plate of length {{ l }} and width {{ b }} slides steadily over a fixed surface, on a film of oil.
    uk: Плоска пластина завдовжки {{ l }} і завширшки {{ b }} рівномірно ковзає по шару оливи на нерухомій поверхні.
    ru: Плоская пластина длиной {{ l }} и шириной {{ b }} равномерно скользит по слою масла на неподвижной поверхности.
  - when: body == rod
    en: A rod slides steadily along the axis of a fixed bush. Oil fills the even gap between them.
    uk: Шток рівномірно рухається вздовж осі нерухомої втулки. Рівномірний кільцевий зазор між ними заповнено оливою.
    ru: Шток равномерно движется вдоль оси неподвижной втулки. Равномерный кольцевой зазор между ними заполнен маслом.
  - when: body == shaft
    en: A shaft turns steadily in a fixed bush. Oil fills the even gap between them.
    uk: Вал рівномірно обертається в нерухомій втулці. Рівномірний кільцевий зазор між ними заповнено оливою.
    ru: Вал равномерно вращается в неподвижной втулке. Равномерный кольцевой зазор между ними заполнен маслом.
  - en: The velocity varies linearly across the film. Take the friction on the moving surface, and neglect the edges.
    uk: Швидкість по товщині шару змінюється лінійно. Силу тертя визначати на рухомій поверхні; впливом країв знехтувати.
    ru: Скорость по толщине слоя меняется линейно. Силу трения определять на подвижной поверхности; влиянием краёв пренебречь.

quantities:
  body: {options: [plate, rod, shaft]}
  rho: {is: density, name: {en: density of the oil, uk: густина оливи, ru: плотность масла}, draw: 850 .. 910 step 5}
  nu:  {is: kinematic-viscosity, unit: [mm^2/s, St], draw: 30 .. 300 step 5}
  d:   {is: diameter, draw: {when body != plate: [50, 60, 70, 80, 100, 120]}}
  l:   {is: length, unit: mm, draw: {when body == plate: 300 .. 900 step 50, otherwise: 80 .. 200 step 10}}
  b:   {is: width, unit: mm, draw: {when body == plate: 150 .. 400 step 50}}
  delta:
    symbol: δ
    unit: mm
    name: {en: thickness of the film, uk: товщина шару оливи, ru: толщина слоя масла}
    draw: {when body == plate: 0.3 .. 1.5 step 0.1, otherwise: 0.08 .. 0.24 step 0.02}
  n:   {is: rotational-speed, draw: {when body == shaft: [240, 300, 360, 480, 600, 730, 960]}}
  u:
    is: mean-velocity
    symbol: u
    name: {en: speed of the moving surface, uk: швидкість рухомої поверхні, ru: скорость подвижной поверхности}
    draw: {when body != shaft: 0.3 .. 1.5 step 0.1}
  mu:  {symbol: μ, unit: Pa*s, name: {en: dynamic viscosity, uk: динамічна в’язкість, ru: динамическая вязкость}}
  tau: {symbol: τ, unit: Pa, name: {en: shear stress, uk: дотичне напруження, ru: касательное напряжение}}
  A:   {is: area, symbol: {en: A, uk: S, ru: S}, name: {en: area of friction, uk: площа поверхні тертя, ru: площадь поверхности трения}}
  F:   {is: force, unit: N, symbol: {en: F, uk: T, ru: T}, name: {en: friction force, uk: сила тертя, ru: сила трения}}
  N:   {symbol: N, unit: W, name: {en: power lost to friction, uk: потужність тертя, ru: мощность трения}}

equations:
  viscosities-related: mu = rho * nu
  u: {when body == shaft: u = pi * d * n}
  newton-shear: tau = mu * u / delta
  A:
    when body == plate: A = l * b
    otherwise: A = pi * d * l
  F: F = tau * A
  N: N = F * u

require:
  - u * delta / nu <= 100  # the film is laminar, and free of vortices

asks:
  force: {find: [tau, F, N]}
  viscosity: {give: [F], find: [tau, mu, nu]}
  film: {give: [F], find: [mu, tau, delta]}

mistakes:
  - id: kinematic-for-dynamic
    instead-of: viscosities-related
    use: mu = nu
    hint:
      en: Dynamic and kinematic viscosity are different quantities.
      uk: Не плутайте динамічну в’язкість із кінематичною.
      ru: Не путайте динамическую вязкость с кинематической.
  - id: cross-section
    when: body != plate
    instead-of: A
    use: A = pi * d^2 / 4
    hint:
      en: Friction acts on the surface that the oil touches.
      uk: Тертя діє на поверхні, якої торкається олива.
      ru: Трение действует на поверхности, которой касается масло.
  - id: rim-speed
    when: body == shaft
    instead-of: u
    use: u = 2 * pi * d * n
    hint:
      en: Check how far a point of the shaft’s surface moves in one turn.
      uk: Перевірте, який шлях проходить точка поверхні вала за один оберт.
      ru: Проверьте, какой путь проходит точка поверхности вала за один оборот.

figure:
  - size: {height: 44}
  - group:
      when: body == plate
      parts:
        - liquid: {path: [[0, 0], [9, 0], [9, 1.1], [0, 1.1]]}
        - ground: {from: [0, 0], to: [9, 0]}
        - body: {path: [[1.5, 1.1], [6.5, 1.6]]}
        - arrow: {from: [6.7, 1.5], to: [8.2, 1.5], label: u, side: above}
        - dimension: {from: [1.5, 1.6], to: [6.5, 1.6], y: 2.4, label: l}
        - dimension: {from: [9, 0], to: [9, 1.1], x: 9.6, label: delta, side: right}
        - line: {path: [[3.3, 1.1], [3.3, 0], [4.8, 1.1]], style: thin}
        - arrow: {from: [3.3, 0.75], to: [4.32, 0.75]}
  - group:
      when: body != plate
      parts:
        - liquid: {path: [[2, -1.5], [6.5, -1.5], [6.5, 1.5], [2, 1.5]], surface: no}
        - body: {path: [[0, -1], [8.5, 1]], fill: white}
        - body: {path: [[2, 1.5], [6.5, 2.2]]}
        - body: {path: [[2, -1.5], [6.5, -2.2]]}
        - line: {path: [[-0.4, 0], [8.9, 0]], style: axis}
        - dimension: {from: [2, 2.2], to: [6.5, 2.2], y: 2.9, label: l}
        - dimension: {from: [0, -1], to: [0, 1], x: -0.8, label: d}
        - dimension: {from: [6.5, 1], to: [6.5, 1.5], x: 7.2, label: delta, side: above-right}
  - arrow: {when: body == rod, from: [9.1, 0], to: [10.5, 0], label: u, side: above}
  - line: {when: body == shaft, path: [[9, -1], {to: [9, 1], through: [9.5, 0]}], arrow: yes, label: n, side: right}
