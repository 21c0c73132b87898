format: 1
id: plate-lock-gate
title: {en: Gate wetted on both sides, uk: Затвор під двобічним тиском води, ru: Затвор под двусторонним давлением воды}
text:
  - en: "{{ gate }} flat rectangular gate closes a lock chamber, with water on both sides. The resultant of the two pressure
      forces acts at the point D. The width $b$ is at right angles to the drawing."
    uk: "{{ gate }} плоский прямокутний затвор перекриває камеру шлюзу; вода стоїть з обох його боків. Рівнодійну двох сил
      тиску прикладено в точці D. Ширина $b$ перпендикулярна до площини рисунка."
    ru: "{{ gate }} плоский прямоугольный затвор перекрывает камеру шлюза; вода стоит с обеих его сторон. Равнодействующая
      двух сил давления приложена в точке D. Ширина $b$ перпендикулярна плоскости рисунка."
  - when: ask == depth
    en: The gate’s supports can take a resultant of at most {{ F }}, which limits the depth $h1$. The answers refer to that
      limit.
    uk: Опори затвора витримують рівнодійну не більше ніж {{ F }}, що обмежує глибину $h1$. Розрахунок виконати для цього
      граничного випадку.
    ru: Опоры затвора выдерживают равнодействующую не более {{ F }}, что ограничивает глубину $h1$. Расчёт выполнить для
      этого предельного случая.
  - when: ask == width
    en: The gate’s supports can take a resultant of at most {{ F }}, which limits the width $b$. The answers refer to that
      limit.
    uk: Опори затвора витримують рівнодійну не більше ніж {{ F }}, що обмежує ширину $b$. Розрахунок виконати для цього
      граничного випадку.
    ru: Опоры затвора выдерживают равнодействующую не более {{ F }}, что ограничивает ширину $b$. Расчёт выполнить для этого
      предельного случая.

quantities:
  liquid: {table: liquids, from: [water]}
  gate:
    options:
      vertical: {en: A vertical, uk: Вертикальний, ru: Вертикальный}
      inclined: {en: An inclined, uk: Похилий, ru: Наклонный}
  T:   {is: temperature, draw: 5 .. 25 step 5}
  rho: {is: density, name: {en: density of water, uk: густина води, ru: плотность воды}, lookup: liquid.density(T)}
  h1:  {is: depth, name: {en: upstream depth, uk: глибина у верхньому б’єфі, ru: глубина в верхнем бьефе}, draw: 2.5 .. 8.0 step 0.1}
  h2:  {is: depth, name: {en: downstream depth, uk: глибина в нижньому б’єфі, ru: глубина в нижнем бьефе}, draw: 1.0 .. 4.5 step 0.1}
  b:   {is: width, name: {en: width of the gate, uk: ширина затвора, ru: ширина затвора}, draw: 3.0 .. 12.0 step 0.5}
  alpha: {is: angle, draw: {when gate == inclined: [45, 50, 60, 70]}}
  F1:  {is: pressure-force, name: {en: force from upstream, uk: сила тиску з боку верхнього б’єфа, ru: сила давления со стороны верхнего бьефа}}
  F2:  {is: pressure-force, name: {en: force from downstream, uk: сила тиску з боку нижнього б’єфа, ru: сила давления со стороны нижнего бьефа}}
  F:   {is: pressure-force, name: {en: resultant force, uk: рівнодійна сил тиску, ru: равнодействующая сил давления}}
  z_D:
    is: height
    symbol: z_D
    name: {en: height of D above the bottom, uk: висота точки D над дном, ru: высота точки D над дном}

equations:
  plane-force:
    when gate == inclined: F1 = rho * g * b * h1^2 / (2 * sin(alpha))
    otherwise: F1 = rho * g * b * h1^2 / 2
  plane-force 2:
    when gate == inclined: F2 = rho * g * b * h2^2 / (2 * sin(alpha))
    otherwise: F2 = rho * g * b * h2^2 / 2
  F:
    when ask == width and gate == inclined: F = rho * g * b * (h1^2 - h2^2) / (2 * sin(alpha))
    when ask == width: F = rho * g * b * (h1^2 - h2^2) / 2
    otherwise: F = F1 - F2
  moment-balance: 3 * F * z_D = F1 * h1 - F2 * h2

possible:
  - h2 < h1

require:
  - 0.4 * h1 <= h2 <= 0.7 * h1    # D lies below the lower level, as drawn

asks:
  force: {find: [F, z_D]}
  depth: {give: [F], find: [h1, z_D]}
  width: {give: [F], find: [b, z_D]}

explain:
  - before: moment-balance
    say:
      en: Each pressure diagram is a triangle, so its force acts at a third of its depth above the floor. About the gate’s lower
        edge, the resultant has the same moment as the two forces together.
      uk: Кожна епюра тиску трикутна, тому її силу прикладено на третині глибини від дна. Момент рівнодійної відносно нижньої
        кромки затвора дорівнює сумі моментів обох сил.
      ru: Каждая эпюра давления треугольная, поэтому её сила приложена на трети глубины от дна. Момент равнодействующей
        относительно нижней кромки затвора равен сумме моментов обеих сил.

mistakes:
  - id: one-side
    instead-of: F
    use: F = F1
    hint:
      en: The water downstream presses on the gate too, the other way.
      uk: Вода нижнього б’єфа теж тисне на затвор, у протилежний бік.
      ru: Вода нижнего бьефа тоже давит на затвор, в противоположную сторону.
  - id: mid-depth
    instead-of: moment-balance
    use: F * z_D = F1 * h1 / 2 - F2 * h2 / 2
    hint:
      en: Each force passes through the centroid of its pressure diagram, which is a triangle.
      uk: Кожна сила проходить через центр ваги своєї епюри тиску, а епюра трикутна.
      ru: Каждая сила проходит через центр тяжести своей эпюры давления, а эпюра треугольная.
  - id: upstream-centre
    instead-of: moment-balance
    use: z_D = h1 / 3
    hint:
      en: The resultant’s moment equals the sum of the moments of both forces.
      uk: Момент рівнодійної дорівнює сумі моментів обох сил.
      ru: Момент равнодействующей равен сумме моментов обеих сил.

figure:
  - size: {width: 90}
  - group:
      when: gate == vertical
      parts:
        - point: {id: upper, at: [4.4, 4.6], hidden: yes}
        - point: {id: lower, at: [4.4, 2.3], hidden: yes}
        - point: {id: top, at: [4.4, 5.3], hidden: yes}
        - point: {id: centre, at: [4.4, 1.7], label: D, side: above-left, nudge: [-0.6, 0]}
  - group:
      when: gate == inclined
      parts:
        - point: {id: upper, at: [4.4 + 4.6 / tan(alpha), 4.6], hidden: yes}
        - point: {id: lower, at: [4.4 + 2.3 / tan(alpha), 2.3], hidden: yes}
        - point: {id: top, at: [4.4 + 5.3 / tan(alpha), 5.3], hidden: yes}
        - point: {id: centre, at: [4.4 + 1.7 / tan(alpha), 1.7], label: D, side: above-left, nudge: [-0.6, 0]}
        - angle: {at: lower, to: alpha, label: alpha, radius: 1.1}
  - liquid: {path: [[0, 0], [4.4, 0], upper, [0, 4.6]]}
  - liquid: {path: [[4.4, 0], [10.4, 0], [10.4, 2.3], lower]}
  - ground: {from: [0, 0], to: [10.4, 0]}
  - plate: {path: [[4.4, 0], top]}
  - level: {at: [1.8, 4.6]}
  - level: {at: [8.7, 2.3]}
  - dimension: {from: [0.8, 0], to: [0.8, 4.6], label: h1}
  - dimension: {from: [9.9, 0], to: [9.9, 2.3], label: h2, side: left}
  - dimension: {from: centre, to: [7.8, 0], x: 7.8, label: z_D}
  - pressure-diagram: {only: solution, path: [upper, [4.4, 0]], level: 4.6, wet: left, scale: 0.55}
  - pressure-diagram: {only: solution, path: [lower, [4.4, 0]], level: 2.3, wet: right, scale: 0.55}
