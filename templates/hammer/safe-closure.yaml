format: 1
id: hammer-safe-closure
title: {en: Safe velocity and closing time, uk: Допустима швидкість і час закриття затвора, ru: Допустимая скорость и время закрытия затвора}
text:
  - en: "{{ liquid }} flows from a large vessel along a pipe of {{ wall }}. When the valve at the end closes fully, the pressure
      before it may rise from the working value to the permitted one, and no further. Neglect friction."
    uk: З великого резервуара трубою тече {{ liquid }}; матеріал труби — {{ wall }}. Під час повного закриття затвора в кінці
      труби тиск перед ним може зрости від робочого не більше ніж до допустимого. Тертям знехтувати.
    ru: Из большого резервуара по трубе течёт {{ liquid }}; материал трубы — {{ wall }}. При полном закрытии затвора в конце
      трубы давление перед ним может возрасти от рабочего не более чем до допустимого. Трением пренебречь.
  - when: ask != known-wave
    en: Allow for the elasticity of the liquid and of the wall, which counts as thin.
    uk: Врахувати пружність рідини та стінки, вважаючи стінку тонкою.
    ru: Учесть упругость жидкости и стенки, считая стенку тонкой.
  - when: closure == instant
    en: The valve closes at once.
    uk: Затвор закривається миттєво.
    ru: Затвор закрывается мгновенно.
  - when: closure == gradual
    en: The velocity at the valve falls uniformly to zero. If the hammer is indirect (a slow closure), take
      $dp = 2 * rho * l * v / t_close$.
    uk: Швидкість біля затвора рівномірно спадає до нуля. Якщо удар непрямий, прийняти $dp = 2 * rho * l * v / t_close$.
    ru: Скорость перед затвором равномерно падает до нуля. Если удар непрямой, принять $dp = 2 * rho * l * v / t_close$.
  - when: ask == time
    en: The closing time is to be as short as this allows.
    uk: Час закриття має бути найменшим із допустимих.
    ru: Время закрытия должно быть наименьшим из допустимых.
  - when: ask != time
    en: The velocity is to be as high as this allows.
    uk: Швидкість руху рідини має бути найбільшою з допустимих.
    ru: Скорость движения жидкости должна быть наибольшей из допустимых.

quantities:
  liquid: {table: hammer-liquids, usual: water}
  wall: {table: pipe-walls, from: [steel, copper, aluminium]}
  closure: {options: [instant, gradual]}
  rho: {is: density, lookup: liquid.density}
  K:   {is: hammer-liquid-modulus, lookup: liquid.modulus}
  E:   {is: hammer-wall-modulus, lookup: wall.modulus}
  l:   {is: pipe-length, draw: {when liquid == water: 300 .. 2000 step 50, otherwise: 10 .. 40 step 1}}
  d:
    is: bore
    draw:
      when liquid == water: [100, 125, 150, 200, 250, 300]
      otherwise: [10, 12, 16, 20, 25]
  delta: {is: hammer-wall-thickness, draw: {when liquid == water: 4 .. 8 step 1, otherwise: 1.0 .. 3.0 step 0.5}}
  p_w:
    is: gauge-pressure
    symbol: {en: p_w, uk: p_роб, ru: p_раб}
    name: {en: working gauge pressure, uk: робочий надлишковий тиск, ru: рабочее избыточное давление}
    unit: [MPa, bar, kgf/cm^2]
    draw: {when liquid == water: 0.60 .. 1.60 step 0.05, otherwise: 3.2 .. 7.0 step 0.2}
  p_max:
    is: gauge-pressure
    symbol: {en: p_max, uk: p_доп, ru: p_доп}
    name: {en: permitted gauge pressure, uk: допустимий надлишковий тиск, ru: допустимое избыточное давление}
    unit: MPa
    draw: {when liquid == water: 1.0 .. 2.5 step 0.1, otherwise: 5.0 .. 10.0 step 0.5}
  t_close:
    is: hammer-closing-time
    draw:
      when closure == gradual and liquid == water: 1.5 .. 8.0 step 0.1
      when closure == gradual: 0.030 .. 0.120 step 0.005
  dp:      {is: hammer-surge, name: {en: permitted pressure rise, uk: допустиме підвищення тиску, ru: допустимое повышение давления}}
  c:       {is: hammer-wave-speed}
  t_phase: {is: hammer-phase}
  v:       {is: mean-velocity, name: {en: velocity before the closure, uk: швидкість до закриття затвора, ru: скорость до закрытия затвора}}
  Q:       {is: flow-rate}

equations:
  dp: dp = p_max - p_w
  hammer-elastic-pipe: c = sqrt(K / rho) / sqrt(1 + K * d / (E * delta))
  t_phase: t_phase = 2 * l / c
  hammer-direct:
    when closure == instant: dp = rho * c * v
  hammer-indirect:
    when closure == gradual: dp = 2 * rho * l * v / t_close
  continuity: Q = v * pi * d^2 / 4

possible:
  - p_w < p_max
  - when closure == gradual: t_close > t_phase

require:
  - 0.3 * p_w <= dp <= p_w  # the reflected wave, as deep as the rise is high, leaves no vacuum
  - when closure == gradual: t_close >= 1.3 * t_phase
  - when liquid == water: [wall == steel, 0.4 m/s <= v <= 3 m/s, 20 * delta <= d <= 60 * delta]
  - when liquid == oil: [1.5 m/s <= v <= 6 m/s, 7 * delta <= d <= 14 * delta]

asks:
  instant: {when: closure == instant, find: [c, v, Q]}
  known-wave: {when: closure == instant, give: [c], hide: [delta], find: [dp, v, Q]}
  velocity: {when: closure == gradual, find: [t_phase, v, Q]}
  time: {when: closure == gradual, give: [Q], find: [v, t_phase, t_close]}

assume:
  - when: closure == gradual
    that: t_close > t_phase
    so:
      en: the hammer is indirect, and the formula for a slow closure holds
      uk: удар непрямий, і формула для повільного закриття застосовна
      ru: удар непрямой, и формула для медленного закрытия применима

mistakes:
  - id: no-working-pressure
    instead-of: dp
    use: dp = p_max
    hint:
      en: The rise adds to the pressure that is already in the pipe.
      uk: Ударне підвищення додається до тиску, який уже є в трубі.
      ru: Ударное повышение добавляется к давлению, которое уже есть в трубе.
  - id: rigid-pipe
    instead-of: hammer-elastic-pipe
    use: c = sqrt(K / rho)
    hint:
      en: The wall stretches, which slows the wave.
      uk: Не враховано пружність стінки, яка сповільнює хвилю.
      ru: Не учтена упругость стенки, которая замедляет волну.
  - id: one-way
    instead-of: t_phase
    use: t_phase = l / c
    hint:
      en: The wave runs to the vessel and back.
      uk: За фазу удару хвиля проходить до резервуара й назад.
      ru: За фазу удара волна проходит до резервуара и обратно.

figure:
  - tank: {from: [0, 0], to: [2.4, 3.8], level: 3, closed: yes, label: rho}
  - pipe: {id: p, path: [[2.4, 0.9], [10.4, 0.9]], width: 0.6}
  - valve: {on: p, at: [9.4, 0.9], kind: gate}
  - gauge: {on: p, at: [8.1, 0.9], label: p_w, side: above}
  - arrow: {from: [2.9, 0.9], direction: right, label: [v, Q], side: above, nudge: [0, 2]}
  - circle: {at: [5.4, 3], radius: 1, fill: heavy}
  - circle: {at: [5.4, 3], radius: 0.72, fill: liquid}
  - dimension: {from: [5.4, 2.28], to: [5.4, 3.72], x: 3.9, label: d}
  - dimension: {when: ask != known-wave, from: [5.4, 3.72], to: [5.4, 4], x: 6.8, label: delta, side: right}
  - dimension: {when: closure == gradual, from: [2.4, 0], to: [9.4, 0.6], y: -0.7, label: l}
