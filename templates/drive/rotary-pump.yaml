format: 1
id: drive-rotary-pump
title: {en: Delivery and power of a rotary pump, uk: Подача та потужність роторного насоса, ru: Подача и мощность роторного насоса}
text:
  - when: pump == gear
    en: A gear pump with two equal gears feeds a hydraulic drive. Take its displacement as $V = 2 * pi * D_w * m * b$, where
      $D_w = m * z_g$ is the pitch diameter.
    uk: Шестеренний насос із двома однаковими шестернями живить гідропривод. Робочий об’єм прийняти $V = 2 * pi * D_w * m * b$,
      де $D_w = m * z_g$ — діаметр початкового кола.
    ru: Шестерённый насос с двумя одинаковыми шестернями питает гидропривод. Рабочий объём принять $V = 2 * pi * D_w * m * b$,
      где $D_w = m * z_g$ — диаметр начальной окружности.
  - when: pump == vane
    en: A single-acting vane pump with radial vanes feeds a hydraulic drive. Allow for the volume of the vanes by taking
      the working length of the stator’s circle as $pi * D - delta * z_v$.
    uk: Пластинчастий насос однократної дії з радіальними пластинами живить гідропривод. Об’єм пластин урахувати, прийнявши
      робочу довжину кола статора $pi * D - delta * z_v$.
    ru: Пластинчатый насос однократного действия с радиальными пластинами питает гидропривод. Объём пластин учесть, приняв
      рабочую длину окружности статора $pi * D - delta * z_v$.
  - when: pump == axial
    en: An axial-piston pump with a swash plate feeds a hydraulic drive. The pistons are parallel to the shaft.
    uk: Аксіально-поршневий насос із похилим диском живить гідропривод. Осі поршнів паралельні осі вала.
    ru: Аксиально-поршневой насос с наклонным диском питает гидропривод. Оси поршней параллельны оси вала.
  - when: pump != axial
    en: The width $b$ is measured along the shaft.
    uk: Ширину $b$ вимірюють уздовж осі вала.
    ru: Ширину $b$ измеряют вдоль оси вала.
  - en: The gauge pressure at the pump’s inlet is zero.
    uk: Надлишковий тиск на вході в насос дорівнює нулю.
    ru: Избыточное давление на входе в насос равно нулю.

quantities:
  pump: {options: [gear, vane, axial]}
  m:
    symbol: m
    unit: mm
    name: {en: module of the gears, uk: модуль зачеплення, ru: модуль зацепления}
    draw: {when pump == gear: [2.5, 3, 3.5, 4, 4.5, 5, 6]}
  z_g:
    symbol: z
    name: {en: number of teeth on a gear, uk: кількість зубів шестірні, ru: число зубьев шестерни}
    draw: {when pump == gear: [8, 9, 10, 11, 12, 14]}
  D_w:
    is: diameter
    symbol: {en: D_w, uk: D_п, ru: D_н}
    name: {en: pitch diameter, uk: діаметр початкового кола, ru: диаметр начальной окружности}
  D:
    is: diameter
    symbol: D
    name: {en: bore of the stator, uk: діаметр статора, ru: диаметр статора}
    draw: {when pump == vane: 60 .. 120 step 5}
  e:
    symbol: e
    unit: mm
    name: {en: eccentricity, uk: ексцентриситет, ru: эксцентриситет}
    draw: {when pump == vane: 2.0 .. 6.0 step 0.5}
  z_v:
    symbol: {en: z_v, uk: z_пл, ru: z_пл}
    name: {en: number of vanes, uk: кількість пластин, ru: число пластин}
    draw: {when pump == vane: [7, 9, 11, 13]}
  delta:
    symbol: δ
    unit: mm
    name: {en: thickness of a vane, uk: товщина пластини, ru: толщина пластины}
    draw: {when pump == vane: [2, 2.5, 3]}
  b:
    is: width
    unit: mm
    name: {en: working width, uk: робоча ширина, ru: рабочая ширина}
    draw: {when pump != axial: 16 .. 50 step 2}
  d: {is: drive-piston, symbol: d, draw: {when pump == axial: [12, 14, 16, 18, 20, 22, 25]}}
  z_p:
    symbol: {en: z_p, uk: z_п, ru: z_п}
    name: {en: number of pistons, uk: кількість поршнів, ru: число поршней}
    draw: {when pump == axial: [7, 9]}
  D0:
    is: diameter
    symbol: D_0
    name: {en: diameter of the pistons’ circle, uk: діаметр кола осей поршнів, ru: диаметр окружности осей поршней}
    draw: {when pump == axial: 40 .. 100 step 2}
  gamma:
    symbol: γ
    unit: deg
    within: 0 .. 45
    name: {en: tilt of the swash plate, uk: кут нахилу диска, ru: угол наклона диска}
    draw: {when pump == axial: 10 .. 20 step 1}
  h:     {is: length, symbol: h, unit: mm, name: {en: piston stroke, uk: хід поршня, ru: ход поршня}}
  n:     {is: rotational-speed, draw: [960, 980, 1440, 1450, 1470]}
  eta_v:
    is: drive-volumetric-efficiency
    draw:
      when pump == axial: 0.92 .. 0.95 step 0.01
      otherwise: 0.82 .. 0.92 step 0.01
  p:
    is: drive-pump-pressure
    draw:
      when pump == gear: 2.5 .. 14 step 0.5
      when pump == vane: 2.5 .. 6.5 step 0.5
      otherwise: 10 .. 25 step 1
  eta: {is: drive-pump-efficiency, draw: 0.70 .. 0.90 step 0.01}
  V:   {is: drive-displacement}
  Q:   {is: drive-delivery}
  N:   {is: drive-pump-power}

equations:
  D_w:
    when pump == gear: D_w = m * z_g
  h:
    when pump == axial: h = D0 * tan(gamma)
  drive-swept-volume:
    when pump == gear: V = 2 * pi * D_w * m * b
    when pump == vane: V = 2 * e * b * (pi * D - delta * z_v)
    otherwise: V = pi * d^2 / 4 * h * z_p
  drive-delivery-formula: Q = V * n * eta_v
  pump-power: N = p * Q / eta

possible:
  - eta <= eta_v
  - when pump == vane: 2 * e < D
  - when pump == axial: d < D0 * sin(pi / z_p)

require:
  - when pump == gear: 4 * m <= b <= 9 * m
  - when pump == vane: 0.025 * D <= e <= 0.06 * D and 0.2 * D <= b <= 0.55 * D
  - when pump == axial: 1.2 * d <= D0 * sin(pi / z_p) <= 1.6 * d  # walls are left between the bores
  - 0.84 <= eta / eta_v <= 0.95

asks:
  delivery: {find: [V, Q, N]}
  pressure: {give: [N], find: [V, Q, p]}
  width: {when: pump == gear, give: [Q], find: [V, b, N]}
  eccentricity: {when: pump == vane, give: [Q], find: [V, e, N]}
  tilt: {when: pump == axial, give: [Q], find: [V, gamma, N]}

mistakes:
  - id: vane-travel
    when: pump == vane
    instead-of: drive-swept-volume
    use: V = e * b * (pi * D - delta * z_v)
    hint:
      en: Compare the widest and the narrowest gap between rotor and stator.
      uk: Порівняйте найбільший і найменший зазори між ротором і статором.
      ru: Сравните наибольший и наименьший зазоры между ротором и статором.
  - id: half-stroke
    when: pump == axial
    instead-of: h
    use: h = D0 / 2 * tan(gamma)
    hint:
      en: In one stroke a piston crosses from one side of the swash plate to the opposite side.
      uk: За один хід поршень переходить з одного краю похилого диска на протилежний.
      ru: За один ход поршень переходит с одного края наклонного диска на противоположный.
  - id: no-leakage
    instead-of: drive-delivery-formula
    use: Q = V * n
    hint:
      en: Leakage makes the real delivery less than the theoretical one.
      uk: Через витоки дійсна подача менша за теоретичну.
      ru: Из-за утечек действительная подача меньше теоретической.
  - id: efficiency-inverted
    instead-of: pump-power
    use: N = p * Q * eta
    hint:
      en: The shaft takes more power than the liquid receives.
      uk: Потужність на валу більша за корисну.
      ru: Мощность на валу больше полезной.

figure:
  - size: {height: 54}
  - group:
      when: pump == gear
      parts:
        - point: {id: in-left, at: [-0.6, &low -sqrt((2.09 + 4 / z_g)^2 - 1.4^2)], hidden: yes}  # the casing clears the teeth
        - point: {id: in-right, at: [0.6, *low], hidden: yes}
        - point: {id: out-left, at: [-0.6, &high sqrt((2.09 + 4 / z_g)^2 - 1.4^2)], hidden: yes}
        - point: {id: out-right, at: [0.6, *high], hidden: yes}
        - liquid:
            surface: no
            path: &casing [in-left, {to: out-left, through: [-4.09 - 4 / z_g, 0]}, out-right, {to: in-right, through: [4.09 + 4 / z_g, 0]}, in-left]
        - wall: {path: *casing, hatch: right}
        - pipe: {path: [[0, -3.9], [0, *low]], width: 1.2, flow: ""}
        - pipe: {path: [[0, *high], [0, 3.9]], width: 1.2, flow: Q}
        - gear: {at: [-2, 0], radius: 2, teeth: z_g}
        - gear: {at: [2, 0], radius: 2, teeth: z_g, direction: 180 deg + 180 deg / z_g}
        - line: {path: [[4, 0], {to: [0, 0], through: [2, 2]}, {to: [4, 0], through: [2, -2]}], style: axis}
        - circle: {at: [-2, 0], radius: 0.4, fill: hatched}
        - circle: {at: [2, 0], radius: 0.4, fill: hatched}
        - line: {path: [[-2, -1.15], {to: [-2.6, 0.98], through: [-3.15, 0]}], style: thin, arrow: yes}
        - label: {at: [-1.9, 0.95], text: n}
        - dimension: {from: [2, -2], to: [2, 2], x: 5.4, label: D_w, side: right}
  - group:
      when: pump == vane
      parts:
        - circle: {at: [0, 0], radius: 3, fill: liquid}
        - pipe: {path: [[-5.2, 0], [-2.95, 0]], width: 0.9, flow: ""}
        - pipe: {path: [[2.95, 0], [5.2, 0]], width: 0.9, flow: Q}
        - circle: {at: [0, -0.6], radius: 2.35, fill: white}
        - point: {id: rotor, at: [0, -0.6], hidden: yes}  # each vane ends on the stator
        - line: {style: thick, path: [{from: rotor, direction: &v0 90 deg + 360 deg * 0 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 0 / z_v)}, {from: rotor, direction: *v0, distance: 2.97 + 0.6 * cos(2 * pi * 0 / z_v)}]}
        - line: {style: thick, path: [{from: rotor, direction: &v1 90 deg + 360 deg * 1 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 1 / z_v)}, {from: rotor, direction: *v1, distance: 2.97 + 0.6 * cos(2 * pi * 1 / z_v)}]}
        - line: {style: thick, path: [{from: rotor, direction: &v2 90 deg + 360 deg * 2 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 2 / z_v)}, {from: rotor, direction: *v2, distance: 2.97 + 0.6 * cos(2 * pi * 2 / z_v)}]}
        - line: {when: z_v > 3, style: thick, path: [{from: rotor, direction: &v3 90 deg + 360 deg * 3 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 3 / z_v)}, {from: rotor, direction: *v3, distance: 2.97 + 0.6 * cos(2 * pi * 3 / z_v)}]}
        - line: {when: z_v > 4, style: thick, path: [{from: rotor, direction: &v4 90 deg + 360 deg * 4 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 4 / z_v)}, {from: rotor, direction: *v4, distance: 2.97 + 0.6 * cos(2 * pi * 4 / z_v)}]}
        - line: {when: z_v > 5, style: thick, path: [{from: rotor, direction: &v5 90 deg + 360 deg * 5 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 5 / z_v)}, {from: rotor, direction: *v5, distance: 2.97 + 0.6 * cos(2 * pi * 5 / z_v)}]}
        - line: {when: z_v > 6, style: thick, path: [{from: rotor, direction: &v6 90 deg + 360 deg * 6 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 6 / z_v)}, {from: rotor, direction: *v6, distance: 2.97 + 0.6 * cos(2 * pi * 6 / z_v)}]}
        - line: {when: z_v > 7, style: thick, path: [{from: rotor, direction: &v7 90 deg + 360 deg * 7 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 7 / z_v)}, {from: rotor, direction: *v7, distance: 2.97 + 0.6 * cos(2 * pi * 7 / z_v)}]}
        - line: {when: z_v > 8, style: thick, path: [{from: rotor, direction: &v8 90 deg + 360 deg * 8 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 8 / z_v)}, {from: rotor, direction: *v8, distance: 2.97 + 0.6 * cos(2 * pi * 8 / z_v)}]}
        - line: {when: z_v > 9, style: thick, path: [{from: rotor, direction: &v9 90 deg + 360 deg * 9 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 9 / z_v)}, {from: rotor, direction: *v9, distance: 2.97 + 0.6 * cos(2 * pi * 9 / z_v)}]}
        - line: {when: z_v > 10, style: thick, path: [{from: rotor, direction: &v10 90 deg + 360 deg * 10 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 10 / z_v)}, {from: rotor, direction: *v10, distance: 2.97 + 0.6 * cos(2 * pi * 10 / z_v)}]}
        - line: {when: z_v > 11, style: thick, path: [{from: rotor, direction: &v11 90 deg + 360 deg * 11 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 11 / z_v)}, {from: rotor, direction: *v11, distance: 2.97 + 0.6 * cos(2 * pi * 11 / z_v)}]}
        - line: {when: z_v > 12, style: thick, path: [{from: rotor, direction: &v12 90 deg + 360 deg * 12 / z_v, distance: 1.5 + 0.6 * cos(2 * pi * 12 / z_v)}, {from: rotor, direction: *v12, distance: 2.97 + 0.6 * cos(2 * pi * 12 / z_v)}]}
        - line: {path: [[0, 0], [0.75, 0]], style: thin}
        - line: {path: [[0, -0.6], [0.75, -0.6]], style: thin}
        - point: {at: [0, 0]}
        - point: {at: [0, -0.6]}
        - dimension: {from: [0, -0.6], to: [0, 0], x: 0.55, label: e, side: right, nudge: [0, -5]}
        - dimension: {from: [-3, 0], to: [3, 0], y: -3.8, label: D}
        - label: {at: [1, 3.5], to: [0, 2.4], text: delta}
        - line: {path: [[-2.8, 2.1], {to: [-1.1, 3.32], around: [0, 0]}], style: thin, arrow: yes, label: n}
  - group:
      when: pump == axial
      parts:
        - body: {path: [[0, 1.1], [4.2, 1.1], [4.2, 2.1], [0, 2.1], [0, 2.6], [4.8, 2.6], [4.8, -2.6], [0, -2.6], [0, -2.1], [4.2, -2.1], [4.2, -1.1], [0, -1.1]]}
        - liquid: {path: [[1, 1.1], [4.2, 1.1], [4.2, 2.1], [1, 2.1]], surface: no}
        - liquid: {path: [[1, -1.1], [4.2, -1.1], [4.2, -2.1], [1, -2.1]], surface: no}
        - body: {path: [[4.2, 1.4], [4.8, 1.8]], fill: liquid}
        - body: {path: [[4.2, -1.4], [4.8, -1.8]], fill: liquid}
        - body: {path: [[2.9, 1.1], [2.9, 2.1], [-0.5, 2.1], [-1.02, 1.6], [-0.5, 1.1]], fill: white}
        - body: {path: [[1.74, -1.1], [1.74, -2.1], [-1.66, -2.1], [-2.18, -1.6], [-1.66, -1.1]], fill: white}
        - body: {path: [[-0.62, 2.7], [-2.58, -2.7], [-3.05, -2.53], [-1.09, 2.87]]}
        - body: {path: [[-3.9, -0.25], [0, 0.25]], fill: white}
        - line: {path: [[-4.3, 0], [5.3, 0]], style: axis}
        - line: {path: [[-3.3, -0.8], {to: [-3.3, 0.8], through: [-3.6, 0]}], style: thin, arrow: yes}
        - label: {at: [-3.8, 1], text: n}
        - angle: {at: [-0.62, 2.7], from: 70, to: 90, radius: 1.3, label: gamma, nudge: [0, 1.5]}
        - dimension: {from: [0.9, 1.1], to: [0.9, 2.1], label: d}
        - dimension: {from: [4.8, -1.6], to: [4.8, 1.6], x: 5.8, label: D0, side: right}
