format: 1
id: pipeline-friction-loss
title: {en: Head loss in a pipe, uk: Втрати напору в трубі, ru: Потери напора в трубе}
text:
  en: A steel pipe with a valve and two bends carries {{ liquid }}. Count both the friction along the pipe and the local losses.
  uk: Сталевим трубопроводом з вентилем і двома поворотами тече {{ liquid }}. Врахувати втрати по довжині та місцеві втрати.
  ru: По стальному трубопроводу с вентилем и двумя поворотами течёт {{ liquid }}. Учесть потери по длине и местные потери.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i30], usual: water}
  T:      {is: temperature, draw: 10 .. 60 step 10}
  rho:    {is: density, lookup: liquid.density(T)}
  nu:     {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Q:      {is: flow-rate, draw: 2 .. 30 step 0.5}
  d:      {is: bore, draw: [50, 65, 80, 100, 125]}
  l:      {is: pipe-length, draw: 10 .. 60 step 2}
  k:      {is: roughness, draw: [0.05, 0.1, 0.2, 0.5]}
  zeta:   {is: loss-coefficient-sum, draw: 4 .. 9 step 0.5}
  v:      {is: mean-velocity}
  Re:     {is: reynolds-number}
  lam:    {is: friction-factor}
  h_loss: {is: head-loss}
  dp:     {is: pressure-loss}

equations:
  continuity:     Q = v * pi * d^2 / 4
  Re:             Re = v * d / nu
  lam:            lam = friction(Re, k / d)
  darcy-weisbach: h_loss = (lam * l / d + zeta) * v^2 / (2 * g)
  head-pressure:  dp = rho * g * h_loss

require:
  - 0.5 m/s <= v <= 4 m/s
  - Re <= 2000 or Re >= 4000

asks:
  loss: {find: [v, Re, h_loss]}
  pressure: {find: [Re, lam, dp]}
  flow: {give: [h_loss], find: [v, Q]}

mistakes:
  - id: no-local-losses
    instead-of: darcy-weisbach
    use: h_loss = lam * l / d * v^2 / (2 * g)
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: no-half
    instead-of: darcy-weisbach
    use: h_loss = (lam * l / d + zeta) * v^2 / g
    hint:
      en: Check the formula for the velocity head.
      uk: Перевірте формулу швидкісного напору.
      ru: Проверьте формулу скоростного напора.
  - id: wrong-regime
    instead-of: lam
    use:
      when Re > Re_cr: lam = 64 / Re
      otherwise: lam = 0.11 * (k / d + 68 / Re)^0.25
    when: ask != flow
    hint:
      en: Find the flow regime before you choose the formula for the friction factor.
      uk: Перш ніж обрати формулу для коефіцієнта тертя, визначте режим руху.
      ru: Прежде чем выбрать формулу для коэффициента трения, определите режим движения.
  - id: smooth-pipe
    when: Re > Re_cr and lam > 0.32 / Re^0.25  # not where the pipe is smooth, or the bank takes it so
    instead-of: lam
    use: lam = 0.3164 / Re^0.25
    hint:
      en: Blasius’s formula is for smooth pipes, and the roughness matters here.
      uk: Формула Блазіуса придатна для гідравлічно гладких труб, а тут шорсткість має значення.
      ru: Формула Блазиуса пригодна для гидравлически гладких труб, а здесь шероховатость имеет значение.

figure:
  - pipe:
      id: p
      path: [[0, 0], [5, 0], [5, 2.4], [10, 2.4]]
      label: [l, d, k]
      flow: Q
      heads:
        only: solution
        energy: {en: energy line, uk: напірна лінія, ru: напорная линия}
        piezometric: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        top: 6.6
        bottom: 4
        stations:
          - {when: Re <= Re_cr, x: 0.5, velocity: 2}
          - {when: Re > Re_cr, x: 0.5, velocity: 1}
          - {x: 2.7, loss: 0.2 * lam * l / d}
          - {x: 2.7, loss: 0.9 * zeta}
          - {x: 5, loss: 0.2 * lam * l / d}
          - {x: 5, loss: 0.2 * lam * l / d + 0.1 * zeta}
          - {x: 9.5, loss: 0.4 * lam * l / d}
  - valve: {on: p, at: 0.22, kind: globe}
  - section: {on: p, at: 0.04, label: "1"}
  - section: {on: p, at: 0.96, label: "2"}
