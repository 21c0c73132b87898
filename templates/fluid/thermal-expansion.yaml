format: 1
id: fluid-thermal-expansion
title: {en: Thermal expansion of a liquid, uk: Температурне розширення рідини, ru: Температурное расширение жидкости}
text:
  en: A tank full of liquid carries an open cylindrical expansion vessel. The liquid is {{ process }} from {{ T1 }} to
    {{ T2 }}, and its level in the vessel moves. The coefficient of expansion is constant and refers to the initial volume.
    Neglect evaporation and the expansion of the walls.
  uk: Над заповненим рідиною резервуаром встановлено відкритий циліндричний розширювальний бак. Рідина {{ process }} від
    {{ T1 }} до {{ T2 }}, і її рівень у баку змінюється. Коефіцієнт розширення сталий і віднесений до початкового об’єму.
    Випаровуванням і розширенням стінок знехтувати.
  ru: Над заполненным жидкостью резервуаром установлен открытый цилиндрический расширительный бак. Жидкость {{ process }} от
    {{ T1 }} до {{ T2 }}, и её уровень в баке изменяется. Коэффициент расширения постоянен и отнесён к начальному объёму.
    Испарением и расширением стенок пренебречь.

quantities:
  process:
    options:
      heating: {en: heated, uk: нагрівається, ru: нагревается}
      cooling: {en: cooled, uk: охолоджується, ru: охлаждается}
  V:
    is: fluid-volume
    name: {en: initial volume of the liquid, uk: початковий об’єм рідини, ru: начальный объём жидкости}
    unit: [m^3, L]
    draw: 0.8 .. 6.0 step 0.2
  T1:
    is: temperature
    name: {en: initial temperature, uk: початкова температура, ru: начальная температура}
    draw: {when process == heating: 8 .. 24 step 2, otherwise: 46 .. 70 step 2}
  T2:
    is: temperature
    name: {en: final temperature, uk: кінцева температура, ru: конечная температура}
    draw: {when process == heating: 46 .. 70 step 2, otherwise: 8 .. 24 step 2}
  beta:
    symbol: β_t
    unit: 1/K
    name: {en: coefficient of thermal expansion, uk: коефіцієнт температурного розширення, ru: коэффициент температурного расширения}
    draw: 0.00040 .. 0.00100 step 0.00002
  D:
    is: diameter
    symbol: D
    name: {en: diameter of the expansion vessel, uk: діаметр розширювального бака, ru: диаметр расширительного бака}
    draw: 300 .. 800 step 50
  dT: {symbol: Δt, unit: K, kind: difference, name: {en: change of temperature, uk: зміна температури, ru: изменение температуры}}
  dV: {is: fluid-volume-change, name: {en: size of the change of volume, uk: зміна об’єму за модулем, ru: изменение объёма по модулю}}
  dh:
    is: height
    symbol: Δh
    unit: [mm, cm]
    name: {en: distance between the two levels, uk: відстань між рівнями, ru: расстояние между уровнями}

equations:
  dT:
    when process == heating: dT = T2 - T1
    otherwise: dT = T1 - T2
  expansion-law: dV = beta * V * dT
  dh: dh = 4 * dV / (pi * D^2)

possible:
  - when process == heating: T1 < T2
  - when process == cooling: T2 < T1

require:
  - 50 mm <= dh <= 800 mm

asks:
  level: {find: [dV, dh]}
  coefficient: {give: [dh], find: [dV, beta]}
  temperature: {give: [dh], find: [dV, T2]}
  vessel: {give: [dh], find: [dV, D]}

mistakes:
  - id: one-temperature
    instead-of: dT
    use:
      when process == heating: {use: dT = T2, units: {T2: degC}}
      otherwise: {use: dT = T1, units: {T1: degC}}
    hint:
      en: The expansion depends on the difference of the temperatures.
      uk: Зміна об’єму залежить від різниці температур.
      ru: Изменение объёма зависит от разности температур.
  - id: diameter-as-radius
    instead-of: dh
    use: dh = dV / (pi * D^2)
    hint:
      en: Check the area of the expansion vessel.
      uk: Перевірте площу перерізу розширювального бака.
      ru: Проверьте площадь сечения расширительного бака.

figure:
  - size: {height: 54}
  - tank: {from: [0, 0], to: [6, 2.6], level: 2.6, closed: yes, label: V}
  - pipe: {path: [[3, 2.6], [3, 3.5]]}
  - tank: {when: process == heating, from: [1.9, 3.5], to: [4.1, 6.4], level: 5.7}
  - tank: {when: process == cooling, from: [1.9, 3.5], to: [4.1, 6.4], level: 4.3}
  - line: {when: process == heating, path: [[1.9, 4.3], [4.1, 4.3]], style: dashed}
  - line: {when: process == cooling, path: [[1.9, 5.7], [4.1, 5.7]], style: dashed}
  - label: {when: process == heating, at: [1.3, 4.3], text: T1}
  - label: {when: process == heating, at: [1.3, 5.7], text: T2}
  - label: {when: process == cooling, at: [1.3, 5.7], text: T1}
  - label: {when: process == cooling, at: [1.3, 4.3], text: T2}
  - dimension: {from: [4.1, 4.3], to: [4.1, 5.7], x: 4.9, label: dh, side: right}
  - dimension: {from: [1.9, 6.4], to: [4.1, 6.4], y: 7, label: D}
