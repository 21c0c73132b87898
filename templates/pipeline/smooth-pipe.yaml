format: 1
id: pipeline-smooth-pipe
title: {en: Losses in a smooth pipe, uk: Втрати напору в гладкій трубі, ru: Потери напора в гладкой трубе}
text:
  - en: A straight, hydraulically smooth pipe carries {{ liquid }}. Take $lam = 64 / Re$ if $Re <= Re_cr$, and otherwise $lam = 0.3164 / Re^0.25$.
    uk: Прямою гідравлічно гладкою трубою тече {{ liquid }}. Прийняти $lam = 64 / Re$, якщо $Re <= Re_cr$, інакше $lam = 0.3164 / Re^0.25$.
    ru: По прямой гидравлически гладкой трубе течёт {{ liquid }}. Принять $lam = 64 / Re$, если $Re <= Re_cr$, иначе $lam = 0.3164 / Re^0.25$.
  - when: ask == timed
    en: It delivers the volume $V$ in the time $t$.
    uk: За час $t$ вона подає об’єм $V$.
    ru: За время $t$ она подаёт объём $V$.
  - when: ask == fittings
    en: The pipe has the stated numbers of globe valves and of tees, whose side branches are shut. Count both the friction and the local losses.
    uk: На трубі встановлено задану кількість вентилів і трійників на прохід, бічні відводи яких перекрито. Врахувати втрати по довжині та місцеві.
    ru: На трубе установлено заданное число вентилей и тройников на проход, боковые отводы которых перекрыты. Учесть потери по длине и местные.
  - when: ask != fittings
    en: There are no local losses.
    uk: Місцевих опорів немає.
    ru: Местных сопротивлений нет.

quantities:
  liquid: {table: liquids, from: [water, petrol, oil-i30, glycerine]}
  T:  {is: temperature, draw: 20 .. 40 step 10}
  nu: {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Q:  {is: flow-rate, unit: [L/s, L/min], draw: {when ask != timed: 0.20 .. 1.60 step 0.05}}
  V:  {is: volume, unit: L, draw: {when ask == timed: 2 .. 20 step 1}}
  t:  {is: time, symbol: τ, draw: {when ask == timed: 4 .. 20 step 1}}
  d:  {is: bore, draw: [15, 20, 25, 32, 40]}
  l:  {is: pipe-length, draw: 8 .. 40 step 1}
  n_v:
    symbol: {en: n_v, uk: n_в, ru: n_в}
    name: {en: number of valves, uk: кількість вентилів, ru: число вентилей}
    draw: {when ask == fittings: [1, 2]}
  zeta_v: {is: pipeline-globe-coefficient, draw: {when ask == fittings: 5.0 .. 10.0 step 0.5}}
  n_t:
    symbol: {en: n_t, uk: n_т, ru: n_т}
    name: {en: number of tees, uk: кількість трійників, ru: число тройников}
    draw: {when ask == fittings: [1, 2]}
  zeta_t:
    is: loss-coefficient
    symbol: {en: ζ_t, uk: ζ_т, ru: ζ_т}
    name: {en: loss coefficient of a tee, uk: коефіцієнт опору трійника, ru: коэффициент сопротивления тройника}
    draw: {when ask == fittings: [0.5, 1.0]}
  v:   {is: mean-velocity}
  Re:  {is: reynolds-number}
  lam: {is: friction-factor}
  h_l:
    is: head-loss
    symbol: {en: h_f, uk: h_д, ru: h_л}
    name: {en: friction loss, uk: втрати напору по довжині, ru: потери напора по длине}
  h_m:
    is: head-loss
    symbol: {en: h_m, uk: h_м, ru: h_м}
    name: {en: local losses, uk: місцеві втрати напору, ru: местные потери напора}
  h_loss: {is: head-loss, name: {en: total head loss, uk: сумарні втрати напору, ru: суммарные потери напора}}

equations:
  flow-by-volume: {when ask == timed: Q = V / t}
  continuity: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu
  lam:
    when Re <= Re_cr: {use: lam = 64 / Re, caption: laminar-friction}
    otherwise: {use: lam = 0.3164 / Re^0.25, caption: blasius}
  darcy-weisbach: h_l = lam * l / d * v^2 / (2 * g)
  pipeline-weisbach: {when ask == fittings: h_m = (n_v * zeta_v + n_t * zeta_t) * v^2 / (2 * g)}
  h_loss: {when ask == fittings: h_loss = h_l + h_m}

require:
  - 0.3 m/s <= v <= 3 m/s
  - Re <= 2000 or 4000 <= Re <= 100000  # the range of Blasius’s formula
  - h_l <= 50 m

asks:
  friction: {find: [Re, lam, h_l]}
  timed: {find: [v, Re, h_l]}
  fittings: {when: "liquid in [water, petrol]", find: [Re, h_l, h_loss]}  # the coefficients are those of turbulent flow

mistakes:
  - id: wrong-regime
    instead-of: lam
    use:
      when Re <= Re_cr: lam = 0.3164 / Re^0.25
      otherwise: lam = 64 / Re
    hint:
      en: Check which formula for the friction factor suits this regime.
      uk: Перевірте, яка формула для коефіцієнта тертя відповідає цьому режиму руху.
      ru: Проверьте, какая формула для коэффициента трения отвечает этому режиму движения.
  - id: no-half
    instead-of: darcy-weisbach
    use: h_l = lam * l / d * v^2 / g
    hint: {en: Check the velocity head., uk: Перевірте швидкісний напір., ru: Проверьте скоростной напор.}
  - id: no-local-losses
    instead-of: h_loss
    use: h_loss = h_l
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}

figure:
  - size: {height: 34}
  - pipe: {id: p, path: [[0, 0], [10, 0]], width: 0.5, flow: Q}
  - dimension: {from: [0, -0.25], to: [10, -0.25], y: -1.3, label: [l, d]}
  - group:
      when: ask == fittings
      parts:
        - valve: {on: p, at: [1.4, 0], kind: globe, label: zeta_v}
        - valve: {when: n_v >= 2, on: p, at: [6, 0], kind: globe, label: zeta_v}
        - pipe: {path: [[3, 0], [3, 1]], width: 0.5}
        - label: {at: [3, 1.6], text: zeta_t}
        - plate: {path: [[2.6, 1], [3.4, 1]]}
        - pipe: {when: n_t >= 2, path: [[4.5, 0], [4.5, 1]], width: 0.5}
        - plate: {when: n_t >= 2, path: [[4.1, 1], [4.9, 1]]}
