format: 1
id: manometer-hydraulic-press
title: {en: Hydraulic press, uk: Гідравлічний прес, ru: Гидравлический пресс}
text:
  - en: The force $F0$ acts on the small piston of a hydraulic press {{ drive }}. Refer all friction to the seal of the large
      piston, and allow for it by the efficiency $eta$. Neglect the weight of the pistons and of the oil.
    uk: Сила $F0$ діє на малий поршень гідравлічного преса {{ drive }}. Усе тертя віднести до ущільнення великого поршня
      й урахувати його через ККД $eta$. Вагою поршнів і оливи знехтувати.
    ru: Сила $F0$ действует на малый поршень гидравлического пресса {{ drive }}. Всё трение отнести к уплотнению большого
      поршня и учесть его через КПД $eta$. Весом поршней и масла пренебречь.
  - when: ask != force
    en: The press must develop a force of {{ F2 }}.
    uk: Прес має розвивати зусилля {{ F2 }}.
    ru: Пресс должен развивать усилие {{ F2 }}.

quantities:
  drive:
    options:
      lever: {en: through a lever, uk: через важіль, ru: через рычаг}
      direct: {en: directly, uk: безпосередньо, ru: непосредственно}
  F0:
    is: force
    name: {en: applied force, uk: прикладена сила, ru: приложенная сила}
    unit: [N, kgf]
    draw: {when drive == lever: 100 .. 300 step 10, otherwise: 400 .. 2000 step 50}
  a:
    is: length
    symbol: a
    name: {en: long arm of the lever, uk: довге плече важеля, ru: длинное плечо рычага}
    unit: mm
    draw: {when drive == lever: 400 .. 1000 step 50}
  b:
    is: length
    symbol: b
    name: {en: short arm of the lever, uk: коротке плече важеля, ru: короткое плечо рычага}
    unit: mm
    draw: {when drive == lever: 50 .. 120 step 10}
  d:   {is: diameter, name: {en: diameter of the small piston, uk: діаметр малого поршня, ru: диаметр малого поршня}, draw: [12, 16, 20, 25, 32, 40]}
  D:
    is: diameter
    symbol: D
    name: {en: diameter of the large piston, uk: діаметр великого поршня, ru: диаметр большого поршня}
    draw: 100 .. 320 step 10
  eta: {is: efficiency, draw: 75 .. 92 step 1}
  F1:  {is: force, name: {en: force on the small piston, uk: сила на малому поршні, ru: сила на малом поршне}, unit: N}
  p:   {is: gauge-pressure, name: {en: gauge pressure of the oil, uk: надлишковий тиск оливи, ru: избыточное давление масла}, unit: MPa}
  F2:  {is: force, name: {en: pressing force, uk: зусилля пресування, ru: усилие прессования}}

equations:
  moment-balance:
    when drive == lever: F1 * b = F0 * a
  press-small-piston:
    when drive == lever: p = 4 * F1 / (pi * d^2)
    otherwise: p = 4 * F0 / (pi * d^2)
  large-piston:
    caption: {en: by Pascal’s law, uk: за законом Паскаля, ru: по закону Паскаля}
    use: F2 = eta * p * pi * D^2 / 4

require:
  - 1 MPa <= p <= 32 MPa

asks:
  force: {find: [p, F2]}
  effort: {give: [F2], find: [p, F0]}
  diameter: {give: [F2], find: [p, D]}

explain:
  - before: [press-small-piston, large-piston]
    say:
      en: The oil’s weight is neglected, so the faces of both pistons lie in one level of equal pressure $p$.
      uk: Вагою оливи нехтуємо, тому торці обох поршнів лежать на одній поверхні рівного тиску $p$.
      ru: Весом масла пренебрегаем, поэтому торцы обоих поршней лежат на одной поверхности равного давления $p$.

mistakes:
  - id: diameter-ratio
    instead-of: large-piston
    use: F2 = eta * p * pi * d * D / 4
    hint:
      en: The forces on the pistons are in the ratio of their areas, not of their diameters.
      uk: Сили на поршнях відносяться як їхні площі, а не як діаметри.
      ru: Силы на поршнях относятся как их площади, а не как диаметры.
  - id: no-friction
    instead-of: large-piston
    use: F2 = p * pi * D^2 / 4
    hint:
      en: Friction takes a part of the force.
      uk: Частина зусилля витрачається на тертя.
      ru: Часть усилия расходуется на трение.
  - id: arm-from-rod
    when: drive == lever
    instead-of: moment-balance
    use: F1 * b = F0 * (a - b)
    hint:
      en: Both arms of the lever are measured from its pivot.
      uk: Обидва плеча важеля відлічують від його осі.
      ru: Оба плеча рычага отсчитывают от его оси.

figure:
  - size: {width: 90, height: 56}
  - liquid: {path: [[0, 0], [7, 0], [7, 2.4], [6, 2.4], [6, 0.6], [3, 0.6], [3, 2.4], [0, 2.4]], surface: no}
  - wall: {path: [[0, 3.5], [0, 0], [7, 0], [7, 3.5]]}
  - wall: {path: [[3, 3.5], [3, 0.6], [6, 0.6], [6, 3.5]]}
  - body: {path: [[0, 2.4], [3, 3]]}
  - body: {path: [[1.1, 3], [1.9, 4]], fill: white}
  - body: {path: [[0.3, 4], [2.7, 4.25]], fill: white}
  - body: {path: [[0.7, 4.25], [2.3, 5.3]], fill: heavy}
  - wall: {path: [[0, 5.3], [3, 5.3]], hatch: above}
  - arrow: {from: [1.5, 4.25], to: [1.5, 5.3]}
  - label: {at: [2.8, 4.8], text: F2}
  - body: {path: [[6, 2.4], [7, 3]]}
  - line: {path: [[6.5, 3], [6.5, 4.3]], style: thick}
  - dimension: {from: [0, 1.1], to: [3, 1.1], label: D, side: below}
  - dimension: {from: [6, 1.1], to: [7, 1.1], kind: diameter, label: d}
  - arrow: {when: drive == direct, to: [6.5, 4.3], direction: down, label: F0}
  - group:
      when: drive == lever
      parts:
        - wall: {path: [[5, 3.8], [5, 4.8]], hatch: left}
        - plate: {path: [[5.1, 4.3], [10, 4.3]], hinge: start}
        - hinge: {at: [6.5, 4.3]}
        - arrow: {from: [10, 4.3], direction: down, label: F0}
        - dimension: {from: [5.1, 4.3], to: [6.5, 4.3], y: 5.2, label: b}
        - dimension: {from: [5.1, 4.3], to: [10, 4.3], y: 6.1, label: a}
  - pressure-diagram: {only: solution, path: [[0.15, 2.4], [2.85, 2.4]], level: 4, wet: below}
  - pressure-diagram: {only: solution, path: [[6.15, 2.4], [6.85, 2.4]], level: 4, wet: below}
  - label: {at: [4.5, 0.3], text: p}
