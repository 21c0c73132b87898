format: 1
id: pipeline-energy-lines
title: {en: Energy and piezometric lines, uk: Напірна та п’єзометрична лінії, ru: Напорная и пьезометрическая линии}
text:
  - en: From a large open tank with a constant level, {{ liquid }} flows into the air through a horizontal pipe with a sudden {{ change }}
      and a valve at its end. Sections A and B lie just before and just after the change of bore. Measure heads from the pipe’s axis,
      in gauge pressure, and take the kinetic-energy coefficient as 1. Sketch the energy and piezometric lines.
    uk: Із великого відкритого бака зі сталим рівнем {{ liquid }} витікає в атмосферу горизонтальною трубою з раптовим {{ change }}
      і вентилем на кінці. Перерізи A і B розташовані безпосередньо перед зміною діаметра й за нею. Напори відлічувати від осі труби
      за надлишковим тиском, коефіцієнт Коріоліса прийняти рівним 1. Побудувати напірну та п’єзометричну лінії.
    ru: Из большого открытого бака с постоянным уровнем {{ liquid }} вытекает в атмосферу по горизонтальной трубе с внезапным {{ change }}
      и вентилем на конце. Сечения A и B расположены непосредственно перед изменением диаметра и за ним. Напоры отсчитывать от оси трубы
      по избыточному давлению, коэффициент Кориолиса принять равным 1. Построить напорную и пьезометрическую линии.
  - when: change == contraction
    en: The contraction has $zeta = 0.5 * (1 - (d2 / d1)^2)$, referred to $v2$.
    uk: Для звуження коефіцієнт $zeta = 0.5 * (1 - (d2 / d1)^2)$ віднесено до $v2$.
    ru: Для сужения коэффициент $zeta = 0.5 * (1 - (d2 / d1)^2)$ отнесён к $v2$.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  change:
    options:
      expansion: {en: expansion, uk: розширенням, ru: расширением}
      contraction: {en: contraction, uk: звуженням, ru: сужением}
  Q:    {is: flow-rate, draw: 4.0 .. 22.0 step 0.5}
  d1:   {is: bore, draw: {when change == expansion: &narrow [50, 65, 80], otherwise: &wide [65, 80, 100, 125]}}
  d2:   {is: bore, draw: {when change == expansion: *wide, otherwise: *narrow}}
  # The loss at the change of bore shows only when the narrow pipe is short.
  l1:   {is: pipe-length, draw: {when change == expansion: [2.0 .. 3.0 step 0.1, 4.0, 5.0, 6.0], otherwise: 6 .. 20 step 1}}
  l2:   {is: pipe-length, draw: {when change == expansion: [10, 15, 20, 24 .. 40 step 1], otherwise: [2.0 .. 4.0 step 0.1, 6, 8, 12, 16]}}
  lam1: {is: friction-factor, draw: {when change == expansion: &higher 0.026 .. 0.034 step 0.002, otherwise: &lower 0.024 .. 0.028 step 0.002}}
  lam2: {is: friction-factor, draw: {when change == expansion: *lower, otherwise: *higher}}
  zeta_in: {is: pipeline-entrance-coefficient, draw: 0.5}
  zeta_g:  {is: pipeline-globe-coefficient, draw: {when change == expansion: [4.0, 5.0, 6.0 .. 10.0 step 0.5], otherwise: [3.0 .. 4.0 step 0.1, 5.0, 6.0]}}
  zeta:
    is: loss-coefficient
    name:
      en: loss coefficient of the change of bore (for the velocity in pipe 2)
      uk: коефіцієнт опору в місці зміни діаметра (для швидкості в трубі 2)
      ru: коэффициент сопротивления в месте изменения диаметра (для скорости в трубе 2)
  zeta_s: {is: pipeline-system-coefficient}
  v1:  {is: mean-velocity}
  v2:  {is: mean-velocity}
  H:   {is: head, name: {en: level above the pipe’s axis, uk: рівень у баку над віссю труби, ru: уровень в баке над осью трубы}}
  H_A: {is: pipeline-total-head, symbol: H_A, name: {en: total head at A, uk: повний напір у перерізі A, ru: полный напор в сечении A}}
  H_B: {is: pipeline-total-head, symbol: H_B, name: {en: total head at B, uk: повний напір у перерізі B, ru: полный напор в сечении B}}
  h_A:
    is: pipeline-piezometric-head
    symbol: h_A
    name: {en: piezometric head at A, uk: п’єзометричний напір у перерізі A, ru: пьезометрический напор в сечении A}
  h_B:
    is: pipeline-piezometric-head
    symbol: h_B
    name: {en: piezometric head at B, uk: п’єзометричний напір у перерізі B, ru: пьезометрический напор в сечении B}
  i1: {is: pipeline-hydraulic-gradient, name: {en: hydraulic gradient in pipe 1, uk: гідравлічний похил у трубі 1, ru: гидравлический уклон в трубе 1}}

equations:
  continuity: Q = v2 * pi * d2^2 / 4
  continuity 2: v1 = v2 * (d2 / d1)^2
  zeta:
    when change == expansion: {use: zeta = ((d2 / d1)^2 - 1)^2, caption: pipeline-borda}
    otherwise: {use: zeta = 0.5 * (1 - (d2 / d1)^2), caption: pipeline-idelchik}
  zeta_s: zeta_s = (zeta_in + lam1 * l1 / d1) * (d2 / d1)^4 + zeta + lam2 * l2 / d2 + zeta_g
  bernoulli: H = (1 + zeta_s) * v2^2 / (2 * g)
  # Counted back from the outlet, so that no head is a small difference of large ones.
  bernoulli 2: H_B = (1 + zeta_g + lam2 * l2 / d2) * v2^2 / (2 * g)
  bernoulli 3: H_A = H_B + zeta * v2^2 / (2 * g)
  h_A: h_A = H_A - v1^2 / (2 * g)
  h_B: h_B = H_B - v2^2 / (2 * g)
  darcy-weisbach: i1 = lam1 / d1 * v1^2 / (2 * g)

possible:
  - when change == expansion: d1 < d2
  - when change == contraction: d2 < d1

require:
  - when change == expansion: 1.2 * d1 <= d2 <= 1.65 * d1
  - when change == contraction: 1.2 * d2 <= d1 <= 1.65 * d2
  - 2 m/s <= max(v1, v2) <= 4.5 m/s
  - (lam1 - lam2) * (d1 - d2) <= 0 mm  # the narrower pipe is relatively the rougher
  - abs(lam1 - lam2) <= 0.009
  - 2 m <= H <= 12 m
  - min(h_A, h_B) >= 0.42 * H  # so that a student who counts down from the tank and rounds also passes

asks:
  heads: {find: [H, h_A, h_B]}
  flow: {give: [H], find: [Q, h_A, h_B]}
  gradient: {give: [l1, zeta_in], find: [i1, H_A, h_B]}  # the lines cannot be drawn without these two

explain:
  - before: bernoulli
    say:
      en: Take section C–C at the surface in the tank, section D–D at the outlet, and the datum 0–0 on the pipe’s axis.
      uk: Переріз C–C проведемо по вільній поверхні в баку, переріз D–D — на виході з труби, а площину порівняння 0–0 — по осі труби.
      ru: Сечение C–C проведём по свободной поверхности в баке, сечение D–D — на выходе из трубы, а плоскость сравнения 0–0 — по оси трубы.
    law: bernoulli
    sections: [C, D]
    where:
      - z1 = H
      - z2 = 0: on-datum
      - p1 = p2 = 0: atmospheric
      - v1 ≈ 0: large-tank
      - v2 = v2
      - alpha2 = 1
      - h_w = zeta_s * v2^2 / (2 * g): friction-and-local
  - before: bernoulli 2
    say:
      en: Count back from the outlet D–D, with the datum 0–0 on the axis. The total head at B is the velocity head of the jet plus all that is lost after B.
      uk: Рахуємо від виходу D–D проти течії, площина порівняння 0–0 — вісь труби. Повний напір у перерізі B дорівнює швидкісному напору струменя плюс усі втрати за цим перерізом.
      ru: Считаем от выхода D–D против течения, плоскость сравнения 0–0 — ось трубы. Полный напор в сечении B равен скоростному напору струи плюс все потери за этим сечением.
    law: pipeline-bernoulli-in-heads
    sections: [B, D]
    where:
      - z1 = z2 = 0: same-height
      - y1 = h_B
      - y2 = 0: atmospheric
      - alpha1 = alpha2 = 1
      - v1 = v2 = v2: same-bore
      - h_w = (zeta_g + lam2 * l2 / d2) * v2^2 / (2 * g): friction-and-local

mistakes:
  - id: total-head
    instead-of: [h_A, h_B]
    use: [h_A = H_A, h_B = H_B]
    hint:
      en: The piezometric line lies below the energy line by the velocity head.
      uk: П’єзометрична лінія проходить нижче від напірної на величину швидкісного напору.
      ru: Пьезометрическая линия проходит ниже напорной на величину скоростного напора.
  - id: one-velocity
    instead-of: [zeta_s, darcy-weisbach]
    use:
      - zeta_s = zeta_in + lam1 * l1 / d1 + zeta + lam2 * l2 / d2 + zeta_g
      - i1 = lam1 / d1 * v2^2 / (2 * g)
    hint: {en: Each pipe has its own velocity., uk: У кожній трубі своя швидкість., ru: В каждой трубе своя скорость.}
  - id: no-change-loss
    instead-of: zeta
    use: zeta = 0
    hint:
      en: Head is lost at the sudden change of bore.
      uk: Не враховано втрати напору на раптовій зміні перерізу.
      ru: Не учтены потери напора на внезапном изменении сечения.

figure:
  - size: {width: 98, height: 66}
  - tank: {from: [0, 0], to: [2.2, 5], level: 4.4}
  - pipe:
      when: change == expansion
      id: p
      path: &axis [[2.2, 1], [6, 1], [6, 1], [10.4, 1]]
      width: [0.45, 0.45, 0.8, 0.8]
      axis: yes
      jet: yes
      heads: &heads
        only: solution
        energy: {en: energy line, uk: напірна лінія, ru: напорная линия}
        piezometric: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
        top: 4.4
        bottom: 1
        stations:
          - {x: 2.2}
          - {x: 2.2, loss: zeta_in * v1^2, velocity: v1^2}
          - {x: 6, loss: lam1 * l1 / d1 * v1^2}
          - {x: 6, loss: zeta * v2^2, velocity: v2^2}
          - {x: 9.6, loss: lam2 * l2 / d2 * v2^2}
          - {x: 9.6, loss: zeta_g * v2^2}
          - {x: 10.4}
  - pipe: {when: change == contraction, id: p, path: *axis, width: [0.8, 0.8, 0.45, 0.45], axis: yes, jet: yes, heads: *heads}
  - valve: {on: p, at: [9.6, 1], kind: globe, label: zeta_g}
  - section: {on: p, at: [5.6, 1]}
  - section: {on: p, at: [6.4, 1]}
  - label: {at: [5.5, -0.15], text: A}
  - label: {at: [6.5, -0.15], text: B}
  - arrow: {from: [2.6, 0], to: [3.8, 0], label: Q, side: right}
  - dimension: {from: [2.2, 0.6], to: [6, 0.6], y: -1.3, label: [l1, d1]}
  - dimension: {from: [6, 0.6], to: [10.4, 0.6], y: -1.3, label: [l2, d2]}
  - dimension: {from: [0, 4.4], to: [2.2, 1], x: -0.7, label: H}
  - group:
      only: solution
      parts:
        - label: {at: [0.68, 4.76], text: C–C}
        - line: {path: [[10.4, 0.2], [10.4, 1.8]], style: dashed, ends: {text: D}}
        - line: {path: [[-1.1, 1], [12.4, 1]], style: axis, ends: "0"}

charts:
  # Before an expansion the pipe is short, so the chart enlarges that end. The figure has the whole lines.
  - chart:
      only: solution
      when: change == expansion
      height: 66
      x: {quantity: l1, label: {en: l near the tank, uk: l поблизу бака, ru: l вблизи бака}, to: 2.5 * l1}
      y: H
      parts:
        - line:
            label: {en: energy line, uk: напірна лінія, ru: напорная линия}
            path:
              - [0, H]
              - [0, H - zeta_in * v1^2 / (2 * g)]
              - [l1, H_A]
              - [l1, H_B]
              - ["l1 + min(l2, 1.5 * l1)", "H_B - lam2 * min(l2, 1.5 * l1) / d2 * v2^2 / (2 * g)"]
        - line:
            label: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
            style: dashed
            path:
              - [0, H - (1 + zeta_in) * v1^2 / (2 * g)]
              - [l1, h_A]
              - [l1, h_B]
              - ["l1 + min(l2, 1.5 * l1)", "h_B - lam2 * min(l2, 1.5 * l1) / d2 * v2^2 / (2 * g)"]
        - point: {at: [l1, h_A], label: A, drop: no}
        - point: {at: [l1, h_B], label: B, drop: no}
  - chart:
      only: solution
      when: change == contraction
      height: 66
      x: {quantity: l1, label: l, to: 1.04 * (l1 + l2)}
      y: H
      parts:
        - line:
            label: {en: energy line, uk: напірна лінія, ru: напорная линия}
            path:
              - [0, H]
              - [0, H - zeta_in * v1^2 / (2 * g)]
              - [l1, H_A]
              - [l1, H_B]
              - [l1 + l2, (1 + zeta_g) * v2^2 / (2 * g)]
              - [l1 + l2, v2^2 / (2 * g)]
        - line:
            label: {en: piezometric line, uk: п’єзометрична лінія, ru: пьезометрическая линия}
            style: dashed
            path:
              - [0, H - (1 + zeta_in) * v1^2 / (2 * g)]
              - [l1, h_A]
              - [l1, h_B]
              - [l1 + l2, zeta_g * v2^2 / (2 * g)]
              - [l1 + l2, 0]
        - point: {at: [l1, h_A], label: A, drop: no}
        - point: {at: [l1, h_B], label: B, drop: no}
