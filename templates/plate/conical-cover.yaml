format: 1
id: plate-conical-cover
title: {en: Force on a conical cover, uk: Сила тиску на конічну кришку, ru: Сила давления на коническую крышку}
text:
  - en: A round opening in {{ place }} of {{ tank }} tank of {{ liquid }} is closed by a cover shaped as {{ shape }}. The cover
      points outwards, is full of the liquid, and is held by equally loaded bolts. Allow for its weight, and neglect the
      bolts’ initial tension.
    uk: Круглий отвір у {{ place }} {{ tank }} резервуара з {{ liquid.ins }} закрито кришкою у формі {{ shape }}. Кришка
      звужується назовні, повністю заповнена рідиною й тримається на однаково навантажених болтах. Вагу кришки врахувати,
      попереднім затягуванням болтів знехтувати.
    ru: Круглое отверстие в {{ place }} {{ tank }} резервуара с {{ liquid.ins }} закрыто крышкой в форме {{ shape }}. Крышка
      сужается наружу, целиком заполнена жидкостью и держится на одинаково нагруженных болтах. Вес крышки учесть,
      предварительной затяжкой болтов пренебречь.
  - when: ask == depth
    en: One bolt can take at most {{ F_b }}, which limits the depth $h$. The answers refer to that limit.
    uk: Один болт витримує не більше ніж {{ F_b }}, що обмежує глибину $h$. Розрахунок виконати для цього граничного
      випадку.
    ru: Один болт выдерживает не более {{ F_b }}, что ограничивает глубину $h$. Расчёт выполнить для этого предельного
      случая.
  - when: ask == pressure
    en: One bolt can take at most {{ F_b }}, which limits the pressure $p0$. The answers refer to that limit.
    uk: Один болт витримує не більше ніж {{ F_b }}, що обмежує тиск $p0$. Розрахунок виконати для цього граничного випадку.
    ru: Один болт выдерживает не более {{ F_b }}, что ограничивает давление $p0$. Расчёт выполнить для этого предельного
      случая.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i30, glycerine], usual: water}
  shape:
    options:
      cone: {en: a cone, uk: конуса, ru: конуса}
      truncated: {en: a truncated cone with a flat end, uk: зрізаного конуса з плоским денцем, ru: усечённого конуса с плоским донышком}
  place:
    options:
      top: {en: the roof of the low part, uk: верхній стінці низької частини, ru: верхней стенке низкой части}
      bottom: {en: the bottom, uk: днищі, ru: днище}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p0:  {is: surface-pressure, unit: [kPa, kgf/cm^2], draw: {when tank == closed: 4 .. 20 step 1}}
  h:
    is: depth
    name: {en: depth of the opening, uk: глибина занурення отвору, ru: глубина погружения отверстия}
    draw: {when liquid == water or tank == closed: 1.0 .. 3.5 step 0.1, otherwise: 0.8 .. 2.0 step 0.1}
  D:   {is: diameter, symbol: D, unit: m, name: {en: diameter of the opening, uk: діаметр отвору, ru: диаметр отверстия}, draw: 0.6 .. 1.4 step 0.1}
  d:
    is: diameter
    unit: m
    name: {en: diameter of the flat end, uk: діаметр денця, ru: диаметр донышка}
    draw: {when shape == truncated: 0.20 .. 0.70 step 0.05}
  a:   {is: height, symbol: a, name: {en: height of the cover, uk: висота кришки, ru: высота крышки}, draw: 0.40 .. 1.00 step 0.05}
  G:   {is: force, symbol: G, name: {en: weight of the cover, uk: вага кришки, ru: вес крышки}, draw: 0.5 .. 3.0 step 0.1}
  n:   {symbol: n, name: {en: number of bolts, uk: кількість болтів, ru: число болтов}, draw: [8, 12, 16, 20, 24]}
  H:   {is: cover-piezometric-depth}
  V_c: {is: volume, symbol: {en: V_c, uk: V_к, ru: V_к}, name: {en: volume inside the cover, uk: внутрішній об’єм кришки, ru: внутренний объём крышки}}
  V:   {is: pressure-body}
  F_v:
    is: vertical-force
    name: {en: magnitude of the gauge pressure’s force on the cover, uk: сила надлишкового тиску на кришку (за модулем), ru: сила избыточного давления на крышку (по модулю)}
  F_b: {is: force, symbol: {en: F_b, uk: F_б, ru: F_б}, unit: N, name: {en: tension in one bolt, uk: сила розтягу одного болта, ru: сила растяжения одного болта}}

equations:
  H:
    when tank == closed: H = h + p0 / (rho * g)
    otherwise: H = h
  V_c:
    when shape == cone: V_c = pi * D^2 * a / 12
    otherwise: V_c = pi * a * (D^2 + D * d + d^2) / 12
  V:
    when place == top: V = pi * D^2 / 4 * H - V_c
    otherwise: V = pi * D^2 / 4 * H + V_c
  liquid-weight: F_v = rho * g * V
  cover-balance:
    when place == top: n * F_b = F_v - G
    otherwise: n * F_b = F_v + G

possible:
  - h >= a
  - when shape == truncated: d < D

require:
  - h >= 1.5 * a  # the whole cover is under the surface, as drawn
  - when shape == truncated: d <= 0.65 * D
  - G <= 0.3 * F_v

asks:
  bolts: {find: [F_v, F_b]}
  depth: {give: [F_b], find: [F_v, h]}
  pressure: {when: tank == closed, give: [F_b], find: [F_v, p0]}

explain:
  - {before: V, when: place == top, say: plate-body-under}
  - {before: V, when: place == bottom, say: plate-body-over}

mistakes:
  - id: flat-cover
    instead-of: V
    use: V = pi * D^2 / 4 * H
    hint:
      en: The pressure body is bounded by the cover itself, not by the plane of the opening.
      uk: Тіло тиску обмежує сама поверхня кришки, а не площина отвору.
      ru: Тело давления ограничивает сама поверхность крышки, а не плоскость отверстия.
  - id: no-surface-pressure
    when: tank == closed
    instead-of: H
    use: H = h
    hint:
      en: The pressure above the liquid acts on the cover too.
      uk: Не враховано тиск над поверхнею рідини.
      ru: Не учтено давление над поверхностью жидкости.
  - id: no-weight
    instead-of: cover-balance
    use: n * F_b = F_v
    hint:
      en: The cover’s weight changes the load on the bolts.
      uk: Вага кришки змінює навантаження на болти.
      ru: Вес крышки изменяет нагрузку на болты.
  - id: whole-cone
    when: shape == truncated
    instead-of: V_c
    use: V_c = pi * D^2 * a / 12
    hint:
      en: The cone is truncated.
      uk: Конус зрізаний, тож його об’єм інший.
      ru: Конус усечённый, поэтому его объём другой.

figure:
  - point: {when: tank == open, id: left, at: [3.6, 4.6], hidden: yes}
  - point: {when: tank == open, id: right, at: [6.4, 4.6], hidden: yes}
  - point: {when: tank == closed, id: left, at: [3.6, 6.2], hidden: yes}
  - point: {when: tank == closed, id: right, at: [6.4, 6.2], hidden: yes}
  - level: {at: [0.7, 4.6]}
  - label: {at: [1, 2.6], text: rho}
  - label: {when: tank == closed, at: [1.7, 5.05], text: p0}
  - group:
      when: place == top
      parts:
        - point: {when: shape == cone, id: near, at: [5, 3.2], hidden: yes}
        - point: {when: shape == cone, id: far, at: [5, 3.2], hidden: yes}
        - point: {when: shape == truncated, id: near, at: [4.4, 3.2], hidden: yes}
        - point: {when: shape == truncated, id: far, at: [5.6, 3.2], hidden: yes}
        - liquid: {path: [[0, 0], [7.1, 0], [7.1, 1.6], [6.4, 1.6], far, near, [3.6, 1.6], [2.8, 1.6], [2.8, 4.6], [0, 4.6]]}
        - wall: {path: [[0, 5.5], [0, 0], [7.1, 0], [7.1, 1.6], [6.4, 1.6]]}
        - wall: {path: [[3.6, 1.6], [2.8, 1.6], [2.8, 5.5]]}
        - wall: {when: tank == closed, path: [[0, 5.5], [2.8, 5.5]]}
        - point: {id: lip1, at: [3.6, 1.73], hidden: yes}
        - point: {id: lip2, at: [6.4, 1.73], hidden: yes}
        - dimension: {from: [2.8, 1.6], to: [2.1, 4.6], x: 2.1, label: h}
        - dimension: {from: [3.6, 1.6], to: [6.4, 1.6], y: 0.7, label: D}
        - dimension: {when: shape == truncated, only: ticket, from: near, to: far, y: 3.9, label: d}
        - arrow: {only: solution, from: [5, 3.2], to: [5, 4.2], label: F_v, side: right}
  - group:
      when: place == bottom
      parts:
        - point: {when: shape == cone, id: near, at: [5, 0], hidden: yes}
        - point: {when: shape == cone, id: far, at: [5, 0], hidden: yes}
        - point: {when: shape == truncated, id: near, at: [4.4, 0], hidden: yes}
        - point: {when: shape == truncated, id: far, at: [5.6, 0], hidden: yes}
        - liquid: {path: [[0, 1.6], [3.6, 1.6], near, far, [6.4, 1.6], [7.1, 1.6], [7.1, 4.6], [0, 4.6]]}
        - wall: {path: [[0, 5.5], [0, 1.6], [3.6, 1.6]]}
        - wall: {path: [[6.4, 1.6], [7.1, 1.6], [7.1, 5.5]]}
        - wall: {when: tank == closed, path: [[0, 5.5], [7.1, 5.5]]}
        - point: {id: lip1, at: [3.6, 1.47], hidden: yes}
        - point: {id: lip2, at: [6.4, 1.47], hidden: yes}
        - dimension: {from: [2.1, 1.6], to: [2.1, 4.6], label: h}
        - dimension: {from: [3.6, 1.6], to: [6.4, 1.6], y: 2.3, label: D}
        - dimension: {when: shape == truncated, only: ticket, from: near, to: far, y: -0.9, label: d}
        - arrow: {only: solution, from: [5, 0], to: [5, -1], label: F_v, side: right}
  - point: {id: rim1, at: {from: lip1, direction: left, distance: 0.65}, hidden: yes}
  - point: {id: rim2, at: {from: lip2, direction: right, distance: 0.65}, hidden: yes}
  - plate: {when: shape == cone, path: [rim1, lip1, far, lip2, rim2]}
  - plate: {when: shape == truncated, path: [rim1, lip1, near, far, lip2, rim2]}
  - group: {shift: [3.2, 1.67], when: place == top, parts: &bolt [
      {line: {path: [[0, -0.36], [0, 0.36]], style: thick}},
      {body: {path: [[-0.15, 0.17], [0.15, 0.29]], fill: black}},
      {body: {path: [[-0.15, -0.29], [0.15, -0.17]], fill: black}}]}
  - group: {shift: [6.8, 1.67], when: place == top, parts: *bolt}
  - group: {shift: [3.2, 1.53], when: place == bottom, parts: *bolt}
  - group: {shift: [6.8, 1.53], when: place == bottom, parts: *bolt}
  - dimension: {from: [7.1, 1.6], to: far, x: 7.7, label: a}
  - pressure-body: {only: solution, path: [[3.6, 1.6], near, far, [6.4, 1.6], right, left]}
  - label: {only: solution, at: [4.2, 3.9], text: V}
  - group:
      only: solution
      when: tank == closed
      parts:
        - line: {path: [[0, 6.2], [8.6, 6.2]], style: dashed}
        - dimension: {from: [7.1, 1.6], to: [8.6, 6.2], x: 8.6, label: H}
