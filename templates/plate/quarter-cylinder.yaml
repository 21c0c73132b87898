format: 1
id: plate-quarter-cylinder
title: {en: Force on a cylindrical wall, uk: Сила тиску на циліндричну стінку, ru: Сила давления на цилиндрическую стенку}
text:
  - en: In an open tank of {{ liquid }}, the side wall joins the bottom through the quarter of a cylinder AB, whose axis is
      horizontal and at right angles to the drawing. Consider the force of the liquid’s gauge pressure on AB.
    uk: У відкритому резервуарі з {{ liquid.ins }} бічну стінку сполучено з дном поверхнею AB у формі чверті циліндра
      з горизонтальною віссю, перпендикулярною до площини рисунка. Розглядається сила надлишкового тиску рідини на поверхню AB.
    ru: В открытом резервуаре с {{ liquid.ins }} боковая стенка сопряжена с дном поверхностью AB в форме четверти цилиндра
      с горизонтальной осью, перпендикулярной плоскости рисунка. Рассматривается сила избыточного давления жидкости на поверхность AB.
  - when: ask == depth
    en: The ties that hold AB can take a horizontal force of at most {{ F_h }}, which limits the depth $h$. The answers
      refer to that limit.
    uk: Стяжки стінки AB витримують горизонтальну силу не більше ніж {{ F_h }}, що обмежує глибину $h$. Розрахунок виконати
      для цього граничного випадку.
    ru: Стяжки стенки AB выдерживают горизонтальную силу не более {{ F_h }}, что ограничивает глубину $h$. Расчёт выполнить
      для этого предельного случая.
  - when: ask == length
    en: The supports under AB can take a vertical pressure force of at most {{ F_v }}, which limits the length $b$. The
      answers refer to that limit.
    uk: Опори стінки AB витримують вертикальну силу тиску не більше ніж {{ F_v }}, що обмежує довжину $b$. Розрахунок
      виконати для цього граничного випадку.
    ru: Опоры стенки AB выдерживают вертикальную силу давления не более {{ F_v }}, что ограничивает длину $b$. Расчёт
      выполнить для этого предельного случая.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i30, glycerine], usual: water}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  R:   {is: radius, draw: 0.5 .. 2.5 step 0.1}
  b:   {is: width, name: {en: length of the cylinder, uk: довжина циліндра, ru: длина цилиндра}, draw: 1.0 .. 6.0 step 0.2}
  h:
    is: depth
    name: {en: depth of the liquid, uk: глибина рідини, ru: глубина жидкости}
    draw: {when liquid == water: 1.0 .. 6.0 step 0.1, otherwise: [0.8 .. 2.0 step 0.1, 2.5, 3.0]}
  h_c:
    is: centroid-depth
    name:
      en: depth of the centroid of the vertical projection
      uk: глибина центра ваги вертикальної проєкції
      ru: глубина центра тяжести вертикальной проекции
  F_h: {is: horizontal-force}
  V:   {is: pressure-body}
  F_v: {is: vertical-force}
  F:   {is: pressure-force, name: {en: resultant force, uk: рівнодійна сила тиску, ru: равнодействующая сила давления}}
  theta:
    is: angle
    symbol: θ
    name: {en: angle of the resultant to the horizontal, uk: кут нахилу рівнодійної до горизонту, ru: угол наклона равнодействующей к горизонту}
    tolerance: 0.5 deg  # it lies between 45° and 58°, so a wider band would reward a guess

equations:
  h_c: h_c = h - R / 2
  plane-force: F_h = rho * g * h_c * R * b
  V: V = b * R * (h - R + pi * R / 4)
  liquid-weight: F_v = rho * g * V
  F: F = sqrt(F_h^2 + F_v^2)
  theta: theta = atan(F_v / F_h)

possible:
  - h >= R

require:
  - h >= 1.2 * R  # the whole arc is under the surface, as drawn

asks:
  force: {find: [F_h, F_v, F, theta]}
  depth: {give: [F_h], find: [h, F_v]}
  length: {give: [F_v], find: [b, F_h, F]}

explain:
  - {before: plane-force, say: plate-projection}
  - before: V
    say:
      en: The pressure body stands on AB and reaches the surface. Its section is a quarter of a circle with a rectangle on top.
      uk: Тіло тиску спирається на поверхню AB і сягає вільної поверхні. Його переріз складається з чверті круга та прямокутника
        над нею.
      ru: Тело давления опирается на поверхность AB и доходит до свободной поверхности. Его сечение состоит из четверти круга и
        прямоугольника над ней.

mistakes:
  - id: bottom-depth
    instead-of: h_c
    use: h_c = h
    hint:
      en: For the horizontal component, take the pressure at the centroid of the vertical projection.
      uk: Для горизонтальної складової тиск беруть у центрі ваги вертикальної проєкції.
      ru: Для горизонтальной составляющей давление берут в центре тяжести вертикальной проекции.
  - id: short-body
    instead-of: V
    use: V = b * pi * R^2 / 4
    hint:
      en: The pressure body reaches up to the free surface.
      uk: Тіло тиску сягає вільної поверхні рідини.
      ru: Тело давления доходит до свободной поверхности жидкости.
  - id: added-components
    instead-of: F
    use: F = F_h + F_v
    hint:
      en: The components are perpendicular, and add as vectors.
      uk: Складові взаємно перпендикулярні, їх додають геометрично.
      ru: Составляющие взаимно перпендикулярны, их складывают геометрически.
  - id: whole-prism
    instead-of: V
    use: V = b * R * h
    hint:
      en: The pressure body ends at the curved surface, and is not a rectangular prism.
      uk: Тіло тиску обмежене знизу криволінійною поверхнею, це не паралелепіпед.
      ru: Тело давления ограничено снизу криволинейной поверхностью, это не параллелепипед.

figure:
  - size: {height: 50}
  - liquid: {path: [[0, 0], [4, 0], {to: [6.4, 2.4], around: [4, 2.4]}, [6.4, 4.4], [0, 4.4]], label: rho}
  - wall: {path: [[0, 0], [4, 0]], hatch: below}
  - wall: {path: [[6.4, 2.4], [6.4, 5]], hatch: right}
  - plate: {path: [[4, 0], {to: [6.4, 2.4], around: [4, 2.4]}]}
  - point: {at: [6.4, 2.4], label: A, side: below-right}
  - point: {at: [4, 0], label: B, side: above-left}
  - level: {at: [2.4, 4.4]}
  - line: {path: [[4, 0], [4, 2.4], [6.4, 2.4]], style: axis}
  - dimension: {from: [4, 2.4], to: {from: [4, 2.4], direction: -30, distance: 2.33}, kind: radius, label: R}
  - dimension: {from: [1, 0], to: [1, 4.4], label: h}
  - group:
      only: solution
      parts:
        - pressure-body: {path: [[4, 0], {to: [6.4, 2.4], around: [4, 2.4]}, [6.4, 4.4], [4, 4.4]], label: V}
        - point: {id: hit, at: {from: [4, 2.4], direction: -50, distance: 2.4}, hidden: yes}
        - arrow: {from: hit, direction: -50, label: F}
        - angle: {at: hit, to: -50, label: theta}
