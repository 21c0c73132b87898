format: 1
id: pipeline-short-pipe
title: {en: Short pipe with its outlet at another height, uk: Короткий трубопровід із виходом на іншій висоті, ru: Короткий трубопровод с выходом на другой высоте}
text:
  - en: "{{ liquid }} flows from a large closed tank through a pipe with a valve into the open air. The outlet is $h2$ {{ outlet }} the
      entrance. The level and the pressure in the tank stay constant. The flow is turbulent; take the kinetic-energy coefficient as 1."
    uk: Із великого закритого бака {{ liquid }} витікає в атмосферу трубою з вентилем. Вихід із труби розташований на $h2$ {{ outlet }}
      за вхід. Рівень рідини й тиск у баку сталі. Режим руху турбулентний; коефіцієнт Коріоліса прийняти рівним 1.
    ru: Из большого закрытого бака {{ liquid }} вытекает в атмосферу по трубе с вентилем. Выход из трубы расположен на $h2$ {{ outlet }}
      входа. Уровень жидкости и давление в баке постоянны. Режим движения турбулентный; коэффициент Кориолиса принять равным 1.
  - when: course == bent
    en: The pipe has two equal bends.
    uk: Труба має два однакові повороти.
    ru: Труба имеет два одинаковых поворота.
  - when: ask != flow
    en: The flow rate $Q$ is the one that must be delivered.
    uk: Потрібно забезпечити витрату $Q$.
    ru: Требуется обеспечить расход $Q$.

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  course: {options: [straight, bent]}
  outlet:
    options:
      above: {en: above, uk: вище, ru: выше}
      below: {en: below, uk: нижче, ru: ниже}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p_m: {is: gauge-reading, unit: [kPa, kgf/cm^2], draw: 10 .. 60 step 1}
  h1:
    is: height
    symbol: h_1
    name: {en: level above the entrance, uk: рівень рідини над входом у трубу, ru: уровень жидкости над входом в трубу}
    draw: 1.0 .. 3.0 step 0.1
  h2:
    is: height
    symbol: h_2
    name: {en: height between the pipe’s ends, uk: різниця висот кінців труби, ru: разность высот концов трубы}
    draw: 0.5 .. 2.0 step 0.1
  l:   {is: pipe-length, draw: 4 .. 16 step 1}
  d:   {is: bore, draw: [40, 50, 65, 80, 100]}
  lam: {is: friction-factor, draw: {when ask != roughness: 0.024 .. 0.036 step 0.002}}
  k:   {is: roughness, draw: {when ask == roughness: [0.05, 0.1, 0.2, 0.5]}}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Re:  {is: reynolds-number}
  zeta_in: {is: pipeline-entrance-coefficient, draw: 0.5}
  zeta_b:  {is: pipeline-bend-coefficient, draw: {when course == bent: [0.15, 0.3, 0.4]}}
  zeta_g:  {is: pipeline-globe-coefficient, draw: 2.0 .. 5.0 step 0.5}
  zeta: {is: loss-coefficient-sum}
  H:
    is: effective-head
    name: {en: total head in the tank above the outlet, uk: повний напір у баку над виходом із труби, ru: полный напор в баке над выходом из трубы}
  v: {is: mean-velocity}
  Q: {is: flow-rate}

equations:
  zeta:
    when course == bent: zeta = zeta_in + 2 * zeta_b + zeta_g
    otherwise: zeta = zeta_in + zeta_g
  H:
    when outlet == above: H = p_m / (rho * g) + h1 - h2
    otherwise: H = p_m / (rho * g) + h1 + h2
  bernoulli: H = (1 + lam * l / d + zeta) * v^2 / (2 * g)
  continuity: Q = v * pi * d^2 / 4
  Re: Re = v * d / nu
  lam:
    when ask == roughness: lam = friction(Re, k / d)

possible:
  - h2 < l

require:
  - 1 m/s <= v <= 5 m/s
  - Re >= 10000
  - when ask != roughness: lam >= 0.3164 / Re^0.25  # no pipe is smoother than a smooth one
  - when outlet == above: h2 <= h1 - 0.3 m  # the outlet is drawn below the level
  - l >= h2 + 3 m

asks:
  flow: {find: [H, v, Q]}
  pressure: {give: [Q], find: [v, H, p_m]}
  roughness: {give: [Q], find: [lam, H, p_m]}

explain:
  - before: [H, bernoulli]
    say:
      en: Take section 1–1 at the surface in the tank, section 2–2 at the outlet, and the datum 0–0 through the outlet’s centre.
      uk: Переріз 1–1 проведемо по вільній поверхні в баку, переріз 2–2 — на виході з труби, а площину порівняння 0–0 — через центр виходу.
      ru: Сечение 1–1 проведём по свободной поверхности в баке, сечение 2–2 — на выходе из трубы, а плоскость сравнения 0–0 — через центр выхода.
    law: bernoulli
    where:
      - when outlet == above: [z1 = h1 - h2]
      - when outlet == below: [z1 = h1 + h2]
      - z2 = 0: on-datum
      - p1 = p_m
      - p2 = 0: atmospheric
      - v1 ≈ 0: large-tank
      - v2 = v
      - alpha2 = 1: turbulent
      - h_w = (lam * l / d + zeta) * v^2 / (2 * g): friction-and-local

mistakes:
  - id: no-velocity-head
    instead-of: bernoulli
    use: H = (lam * l / d + zeta) * v^2 / (2 * g)
    hint:
      en: The jet carries away its velocity head.
      uk: Не враховано швидкісний напір на виході з труби.
      ru: Не учтён скоростной напор на выходе из трубы.
  - id: no-outlet-height
    instead-of: H
    use: H = p_m / (rho * g) + h1
    hint:
      en: The head is measured from the outlet, not from the entrance.
      uk: Напір відлічують від виходу з труби, а не від входу.
      ru: Напор отсчитывают от выхода из трубы, а не от входа.

figure:
  - size: {width: 85}
  - tank: {from: [0, 0], to: [3, 4.8], level: 3.8, closed: yes, label: rho}
  - gauge: {at: [1.1, 4.8], label: p_m}
  - point: {when: outlet == above, id: end, at: [9.4, 2.8], hidden: yes}
  - point: {when: outlet == below, id: end, at: [9.4, -1.2], hidden: yes}
  - pipe: {when: course == straight, id: p, path: [[3, 0.8], end], jet: yes}
  - pipe: {when: course == bent and outlet == above, id: p, path: [[3, 0.8], [7, 0.8], [7, 2.8], end], jet: yes}
  - pipe: {when: course == bent and outlet == below, id: p, path: [[3, 0.8], [7, 0.8], [7, -1.2], end], jet: yes}
  - valve: {when: course == bent, on: p, at: 0.28, kind: globe, label: zeta_g}
  - valve: {when: course == straight, on: p, at: 0.55, kind: globe, label: zeta_g, direction: up}
  - label: {at: [3.7, -0.3], text: zeta_in}
  - label: {when: course == bent and outlet == above, at: [7.8, 0.2], text: zeta_b}
  - label: {when: course == bent and outlet == below, at: [7.7, 1.4], text: zeta_b}
  - label: {at: {from: end, direction: 130, distance: 1.3}, text: [l, d]}
  - dimension: {from: [0, 3.8], to: [3, 0.8], x: -0.7, label: h1}
  - dimension: {from: [3, 0.8], to: end, x: 11.6, label: h2, side: right}
  - group:
      only: solution
      parts:
        - label: {at: [1, 4.16], text: 1–1}
        - line: {path: [{from: end, direction: up, distance: 0.6}, {from: end, direction: down, distance: 0.6}], style: dashed, ends: "2"}
        - line: {path: [{from: end, direction: left, distance: 10.6}, {from: end, direction: right, distance: 2.6}], style: axis, ends: "0"}
