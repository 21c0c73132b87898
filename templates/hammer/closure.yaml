format: 1
id: hammer-closure
title: {en: Water hammer on closing a valve, uk: Гідравлічний удар під час закриття затвора, ru: Гидравлический удар при закрытии затвора}
text:
  en: "{{ liquid }} flows from a large vessel along a pipe of {{ wall }}. A valve at the end closes fully, and the velocity at
    it falls uniformly to zero. Allow for the elasticity of the liquid and of the wall, which counts as thin, and neglect
    friction. If the hammer is indirect (a slow closure), take $dp = 2 * rho * l * v / t_close$."
  uk: З великого резервуара трубою тече {{ liquid }}; матеріал труби — {{ wall }}. Затвор у кінці труби повністю закривають,
    і швидкість біля нього рівномірно спадає до нуля. Врахувати пружність рідини та стінки, вважаючи стінку тонкою; тертям
    знехтувати. Якщо удар непрямий, прийняти $dp = 2 * rho * l * v / t_close$.
  ru: Из большого резервуара по трубе течёт {{ liquid }}; материал трубы — {{ wall }}. Затвор в конце трубы полностью закрывают,
    и скорость перед ним равномерно падает до нуля. Учесть упругость жидкости и стенки, считая стенку тонкой; трением пренебречь.
    Если удар непрямой, принять $dp = 2 * rho * l * v / t_close$.

quantities:
  liquid: {table: hammer-liquids, usual: water}
  wall: {table: pipe-walls}
  stated: {options: [velocity, flow]}
  rho: {is: density, lookup: liquid.density}
  K:   {is: hammer-liquid-modulus, lookup: liquid.modulus}
  E:   {is: hammer-wall-modulus, lookup: wall.modulus}
  l:   {is: pipe-length, draw: {when liquid == water: 200 .. 2000 step 50, otherwise: 8 .. 40 step 1}}
  d:
    is: bore
    draw:
      when liquid == water: [100, 125, 150, 200, 250, 300]
      otherwise: [10, 12, 16, 20, 25, 32]
  delta: {is: hammer-wall-thickness, draw: {when liquid == water: 4 .. 14 step 1, otherwise: 1.0 .. 3.0 step 0.5}}
  v:
    is: mean-velocity
    name: {en: velocity before the closure, uk: швидкість до закриття затвора, ru: скорость до закрытия затвора}
    draw:
      when stated == velocity and liquid == water: 0.6 .. 2.5 step 0.1
      when stated == velocity: 2.0 .. 5.0 step 0.1
  Q:
    is: flow-rate
    unit: [L/s, L/min, m^3/h]
    draw:
      when stated == flow and liquid == water: 10 .. 100 step 2
      when stated == flow: 0.20 .. 2.50 step 0.05
  t_close: {is: hammer-closing-time, draw: {when liquid == water: 0.4 .. 5.0 step 0.1, otherwise: 0.010 .. 0.070 step 0.002}}
  c:       {is: hammer-wave-speed}
  t_phase: {is: hammer-phase}
  hammer:
    name: {en: kind of hammer, uk: вид удару, ru: вид удара}
    options:
      direct: {en: direct, uk: прямий, ru: прямой}
      indirect: {en: indirect, uk: непрямий, ru: непрямой}
  dp: {is: hammer-surge}

equations:
  continuity:
    when stated == flow: v = 4 * Q / (pi * d^2)
  hammer-elastic-pipe: c = sqrt(K / rho) / sqrt(1 + K * d / (E * delta))
  t_phase: t_phase = 2 * l / c
  hammer:
    when t_close <= t_phase: hammer = direct
    otherwise: hammer = indirect
  dp:
    when hammer == direct: {caption: hammer-direct, use: dp = rho * c * v}
    otherwise: {caption: hammer-indirect, use: dp = 2 * rho * l * v / t_close}

require:
  - when liquid == water: ["wall in [steel, pvc]", 0.5 m/s <= v <= 3 m/s]
  - when liquid == oil: [wall != pvc, 1.5 m/s <= v <= 5 m/s, 7 * delta <= d <= 20 * delta]
  - when liquid == water and wall == steel: 20 * delta <= d <= 60 * delta
  - when wall == pvc: 12 * delta <= d <= 25 * delta

asks:
  surge: {find: [c, t_phase, dp]}
  kind: {find: [t_phase, hammer, dp]}

explain:
  - before: hammer
    say:
      en: If the valve has shut before the reflected wave returns, the hammer is direct and the rise is the full one. Otherwise that
        wave relieves the pressure, and the hammer is indirect.
      uk: Якщо затвор закривається до повернення відбитої хвилі, удар прямий і підвищення тиску найбільше. Інакше ця хвиля
        послаблює удар, і він непрямий.
      ru: Если затвор закрывается до возвращения отражённой волны, удар прямой и повышение давления наибольшее. Иначе эта волна
        ослабляет удар, и он непрямой.

mistakes:
  - id: one-way
    instead-of: t_phase
    use: t_phase = l / c
    hint:
      en: The wave runs to the vessel and back.
      uk: За фазу удару хвиля проходить до резервуара й назад.
      ru: За фазу удара волна проходит до резервуара и обратно.
  - id: rigid-pipe
    instead-of: hammer-elastic-pipe
    use: c = sqrt(K / rho)
    hint:
      en: The wall stretches, which slows the wave.
      uk: Не враховано пружність стінки, яка сповільнює хвилю.
      ru: Не учтена упругость стенки, которая замедляет волну.
  - id: wrong-kind
    instead-of: hammer
    use:
      when t_close <= t_phase: hammer = indirect
      otherwise: hammer = direct
    hint:
      en: Check whether the valve is shut before the reflected wave returns to it.
      uk: Перевірте, чи встигає затвор закритися до повернення відбитої хвилі.
      ru: Проверьте, успевает ли затвор закрыться до возвращения отражённой волны.

figure:
  - tank: {from: [0, 0], to: [2.4, 3.8], level: 3, closed: yes, label: rho}
  - pipe: {id: p, path: [[2.4, 0.9], [10, 0.9]], width: 0.6}
  - valve: {on: p, at: [9, 0.9], kind: gate, label: t_close}
  - arrow: {when: stated == velocity, from: [3.2, 0.9], direction: right, label: v, side: above, nudge: [0, 2]}
  - arrow: {when: stated == flow, from: [3.2, 0.9], direction: right, label: Q, side: above, nudge: [0, 2]}
  - circle: {at: [6, 3], radius: 1, fill: heavy}
  - circle: {at: [6, 3], radius: 0.72, fill: liquid}
  - dimension: {from: [6, 2.28], to: [6, 3.72], x: 4.5, label: d}
  - dimension: {from: [6, 3.72], to: [6, 4], x: 7.4, label: delta, side: right}
  - dimension: {from: [2.4, 0], to: [9, 0.6], y: -0.7, label: l}
