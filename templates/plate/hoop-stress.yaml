format: 1
id: plate-hoop-stress
title: {en: Hoop stress in a pipe, uk: Напруження в стінці труби, ru: Напряжение в стенке трубы}
text:
  - en: A thin-walled steel pipe holds {{ load }}. The force $F$ on one half of a length $l$ of the pipe tends to tear it
      along the plane 1–1. Take the pressure as the same all round the bore, and the stress as uniform across the wall.
    uk: Тонкостінна сталева труба заповнена {{ load }}. Сила $F$, що діє на половину ділянки труби завдовжки $l$, намагається
      розірвати її по площині 1–1. Тиск по всьому внутрішньому контуру й напруження по товщині стінки вважати сталими.
    ru: Тонкостенная стальная труба заполнена {{ load }}. Сила $F$, действующая на половину участка трубы длиной $l$,
      стремится разорвать её по плоскости 1–1. Давление по всему внутреннему контуру и напряжение по толщине стенки считать
      постоянными.
  - when: ask != stress
    en: The stress $sigma$ is the greatest allowed. Add nothing for corrosion, and do not round to a standard size.
    uk: Напруження $sigma$ дорівнює допустимому. Запасу на корозію не додавати, до стандартних значень не округлювати.
    ru: Напряжение $sigma$ равно допускаемому. Запас на коррозию не добавлять, до стандартных значений не округлять.

quantities:
  liquid: {table: liquids, from: [water]}
  load:
    options:
      pressure: {en: water under pressure, uk: водою під тиском, ru: водой под давлением}
      head:
        en: still water, whose free surface is at a height H above its axis
        uk: нерухомою водою, вільна поверхня якої лежить на висоті H над її віссю
        ru: неподвижной водой, свободная поверхность которой лежит на высоте H над её осью
  T:   {is: temperature, draw: {when load == head: [10, 20]}}
  rho: {is: density, name: {en: density of water, uk: густина води, ru: плотность воды}, lookup: {when load == head: liquid.density(T)}}
  H:   {is: head, draw: {when load == head: 80 .. 400 step 5}}
  p:   {is: gauge-pressure, unit: [MPa, kgf/cm^2, bar], draw: {when load == pressure: 1.0 .. 6.4 step 0.1}}
  d:   {is: bore, draw: [200, 250, 300, 350, 400, 500, 600, 700, 800, 1000]}
  delta: {is: length, symbol: δ, unit: mm, name: {en: wall thickness, uk: товщина стінки, ru: толщина стенки}, draw: 4 .. 16 step 1}
  l:   {is: length, name: {en: length considered, uk: довжина ділянки труби, ru: длина участка трубы}, draw: 1.0 .. 6.0 step 0.5}
  F:   {is: pressure-force, name: {en: tearing force, uk: розривна сила, ru: разрывающая сила}}
  sigma:
    name: {en: tensile stress in the wall, uk: напруження розтягу в стінці, ru: растягивающее напряжение в стенке}
    symbol: σ
    unit: MPa
    digits: 2

equations:
  hydrostatics:
    when load == head: p = rho * g * H
  projection:
    caption: {en: from the half-pipe’s projection on the plane 1–1, uk: через площу проєкції півтруби на площину 1–1, ru: через площадь проекции полутрубы на плоскость 1–1}
    use: F = p * d * l
  two-walls:
    caption: {en: as two sections of the wall bear the force, uk: оскільки силу сприймають два перерізи стінки, ru: так как силу воспринимают два сечения стенки}
    use: F = 2 * sigma * delta * l

require:
  - delta <= d / 25
  - 40 MPa <= sigma <= 160 MPa
  - when ask != stress: sigma >= 70 MPa

asks:
  stress: {find: [F, sigma]}
  thickness: {give: [sigma], find: [F, delta]}
  pressure: {when: load == pressure, give: [sigma], find: [F, p]}
  head: {when: load == head, give: [sigma], find: [F, H]}

mistakes:
  - id: curved-area
    instead-of: projection
    use: F = p * pi * d * l / 2
    hint:
      en: The force on a curved wall is found from the area of its projection.
      uk: Силу тиску на криволінійну стінку визначають за площею її проєкції.
      ru: Силу давления на криволинейную стенку определяют по площади её проекции.
  - id: one-wall
    instead-of: two-walls
    use: F = sigma * delta * l
    hint:
      en: Count the places where the plane 1–1 cuts the wall.
      uk: Зверніть увагу, у скількох місцях площина 1–1 перетинає стінку.
      ru: Обратите внимание, в скольких местах плоскость 1–1 пересекает стенку.

figure:
  - size: {height: 58}
  - body: {path: [[-2.3, 0], {to: [2.3, 0], through: [0, 2.3]}, [2, 0], {to: [-2, 0], through: [0, 2]}]}
  - body: {path: [[-2.3, 0], {to: [2.3, 0], through: [0, -2.3]}, [2, 0], {to: [-2, 0], through: [0, -2]}]}
  - circle: {at: [0, 0], radius: 2, fill: liquid}
  - line: {path: [[-2.9, 0], [2.9, 0]], style: axis}
  - label: {at: [-3.2, 0], text: "1"}
  - label: {at: [3.2, 0], text: "1"}
  - label: {at: [0, 0.55], text: p}
  - arrow: {from: [0, 2.3], to: [0, 3.4], label: F, side: right}
  - dimension: {from: [-2, 0], to: [2, 0], y: -3, label: d}
  - dimension: {from: {from: [0, 0], direction: 40, distance: 2}, to: {from: [0, 0], direction: 40, distance: 2.3}, label: delta}
  - group:
      when: load == head
      parts:
        - line: {path: [[-4.6, 4], [-2, 4]], style: thin}
        - level: {at: [-2.8, 4]}
        - dimension: {from: [-3.6, 0], to: [-4.2, 4], x: -4.2, label: H}
  - group:
      only: solution
      parts:
        - pressure-diagram: {path: [[-2, 0], {to: [2, 0], through: [0, 2]}], level: 700, wet: right, scale: 0.001}
        - arrow: {from: [-2.15, 0], to: [-2.15, -1.9], label: {en: F/2, uk: P/2, ru: P/2}, side: below-left}
        - arrow: {from: [2.15, 0], to: [2.15, -1.9], label: {en: F/2, uk: P/2, ru: P/2}, side: below-right}
