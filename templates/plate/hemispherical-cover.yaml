format: 1
id: plate-hemispherical-cover
title: {en: Force on a hemispherical cover, uk: Сила тиску на півсферичну кришку, ru: Сила давления на полусферическую крышку}
text:
  - en: A hemispherical cover closes a round opening in {{ place }} of {{ tank }} tank of {{ liquid }}. It bulges outwards
      and is full of the liquid. Consider the force of the liquid’s gauge pressure on the cover.
    uk: Круглий отвір у {{ place }} {{ tank }} резервуара з {{ liquid.ins }} закрито півсферичною кришкою. Вона опукла
      назовні й повністю заповнена рідиною. Розглядається сила надлишкового тиску рідини на кришку.
    ru: Круглое отверстие в {{ place }} {{ tank }} резервуара с {{ liquid.ins }} закрыто полусферической крышкой. Она
      выпукла наружу и целиком заполнена жидкостью. Рассматривается сила избыточного давления жидкости на крышку.
  - when: tank == closed and place != side
    en: The pressure body reaches up to the piezometric plane.
    uk: Тіло тиску будують до п’єзометричної площини.
    ru: Тело давления строят до пьезометрической плоскости.
  - when: ask == depth
    en: The cover is rated for a vertical pressure force of at most {{ F_v }}, which limits the depth $h$. The answers refer
      to that limit.
    uk: Кришку розраховано на вертикальну силу тиску не більше ніж {{ F_v }}, що обмежує глибину $h$. Розрахунок виконати
      для цього граничного випадку.
    ru: Крышка рассчитана на вертикальную силу давления не более {{ F_v }}, что ограничивает глубину $h$. Расчёт выполнить
      для этого предельного случая.
  - when: ask == pressure
    en: The cover is rated for a vertical pressure force of at most {{ F_v }}, which limits the pressure $p0$. The answers
      refer to that limit.
    uk: Кришку розраховано на вертикальну силу тиску не більше ніж {{ F_v }}, що обмежує тиск $p0$. Розрахунок виконати для
      цього граничного випадку.
    ru: Крышка рассчитана на вертикальную силу давления не более {{ F_v }}, что ограничивает давление $p0$. Расчёт выполнить
      для этого предельного случая.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i30, glycerine], usual: water}
  place:
    options:
      top: {en: the roof of the low part, uk: верхній стінці низької частини, ru: верхней стенке низкой части}
      bottom: {en: the bottom, uk: днищі, ru: днище}
      side: {en: the vertical wall, uk: вертикальній стінці, ru: вертикальной стенке}
  tank:
    options:
      open: {en: an open, uk: відкритого, ru: открытого}
      closed: {en: a closed, uk: закритого, ru: закрытого}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p0:
    is: surface-pressure
    unit: [kPa, kgf/cm^2]
    draw: {when tank == closed and place == side: 1.0 .. 4.0 step 0.5, when tank == closed: 4 .. 25 step 1}
  R:
    is: radius
    name: {en: radius of the cover, uk: радіус кришки, ru: радиус крышки}
    draw: {when place == side: 0.40 .. 0.75 step 0.01, otherwise: 0.30 .. 0.75 step 0.05}
  h:
    is: depth
    name: {en: depth of the opening’s centre, uk: глибина занурення центра отвору, ru: глубина погружения центра отверстия}
    draw:
      when place == side: [0.60 .. 1.60 step 0.02, 1.8 .. 3.0 step 0.2]
      when liquid == water or tank == closed: 1.0 .. 4.0 step 0.1
      otherwise: 0.8 .. 2.0 step 0.1
  H:   {is: cover-piezometric-depth}
  V:   {is: pressure-body}
  F_h: {is: horizontal-force}
  F_v: {is: vertical-force, name: {en: magnitude of the vertical force, uk: вертикальна складова сили тиску (за модулем), ru: вертикальная составляющая силы давления (по модулю)}}
  F:   {is: pressure-force, name: {en: resultant force, uk: рівнодійна сила тиску, ru: равнодействующая сила давления}}

equations:
  H:
    when tank == closed: H = h + p0 / (rho * g)
    otherwise: H = h
  plane-force:
    when place == side: F_h = rho * g * H * pi * R^2
  V:
    when place == top: V = pi * R^2 * H - 2 * pi * R^3 / 3
    when place == bottom: V = pi * R^2 * H + 2 * pi * R^3 / 3
    otherwise:
      use: V = 2 * pi * R^3 / 3
      caption:
        en: as the difference between the bodies of the lower and upper halves
        uk: як різниця тіл тиску нижньої та верхньої половин кришки
        ru: как разность тел давления нижней и верхней половин крышки
  liquid-weight: F_v = rho * g * V
  F:
    when place == side: F = sqrt(F_h^2 + F_v^2)

possible:
  - h >= R

require:
  - h >= 1.5 * R  # the whole cover is under the surface, as drawn

asks:
  force: {when: place != side, find: [V, F_v]}
  depth: {when: place != side, give: [F_v], find: [V, h]}
  pressure: {when: place != side and tank == closed, give: [F_v], find: [V, p0]}
  components: {when: place == side, find: [F_h, F_v, F]}

explain:
  - {before: V, when: place == top, say: plate-body-under}
  - {before: V, when: place == bottom, say: plate-body-over}
  - {before: plane-force, say: plate-projection}

mistakes:
  - id: flat-cover
    instead-of: V
    use: V = pi * R^2 * H
    hint:
      en: The pressure body is bounded by the curved cover itself, not by the plane of the opening.
      uk: Тіло тиску обмежує сама криволінійна поверхня кришки, а не площина отвору.
      ru: Тело давления ограничивает сама криволинейная поверхность крышки, а не плоскость отверстия.
  - id: no-surface-pressure
    when: tank == closed
    instead-of: H
    use: H = h
    hint:
      en: The pressure above the liquid acts on the cover too.
      uk: Не враховано тиск над поверхнею рідини.
      ru: Не учтено давление над поверхностью жидкости.
  - id: curved-area
    when: place == side
    instead-of: plane-force
    use: F_h = rho * g * H * 2 * pi * R^2
    hint:
      en: For the horizontal component, take the area of the cover’s vertical projection.
      uk: Для горизонтальної складової беруть площу вертикальної проєкції кришки.
      ru: Для горизонтальной составляющей берут площадь вертикальной проекции крышки.
  - id: horizontal-only
    when: place == side
    instead-of: F
    use: F = F_h
    hint:
      en: The resultant is not horizontal, since the cover is curved.
      uk: Кришка криволінійна, тому рівнодійна не горизонтальна.
      ru: Крышка криволинейная, поэтому равнодействующая не горизонтальна.

figure:
  - point: {when: tank == open, id: left, at: [3.6, 4.4], hidden: yes}
  - point: {when: tank == open, id: right, at: [6.4, 4.4], hidden: yes}
  - point: {when: tank == closed, id: left, at: [3.6, 6], hidden: yes}
  - point: {when: tank == closed, id: right, at: [6.4, 6], hidden: yes}
  - level: {at: [0.7, 4.4]}
  - label: {at: [1, 2.4], text: rho}
  - label: {when: tank == closed, at: [1.7, 4.85], text: p0}
  - group:
      when: place == top
      parts:
        - liquid: {path: [[0, 0], [7, 0], [7, 1.4], [6.4, 1.4], {to: [3.6, 1.4], through: [5, 2.8]}, [2.8, 1.4], [2.8, 4.4], [0, 4.4]]}
        - wall: {path: [[0, 5.3], [0, 0], [7, 0], [7, 1.4], [6.4, 1.4]]}
        - wall: {path: [[3.6, 1.4], [2.8, 1.4], [2.8, 5.3]]}
        - wall: {when: tank == closed, path: [[0, 5.3], [2.8, 5.3]]}
        - plate: {path: [[3.6, 1.4], {to: [6.4, 1.4], through: [5, 2.8]}]}
        - line: {path: [[3.6, 1.4], [6.4, 1.4]], style: axis}
        - dimension: {from: [5, 1.4], to: {from: [5, 1.4], direction: 45, distance: 1.3}, kind: radius, label: R}
        - dimension: {from: [2.8, 1.4], to: [2.1, 4.4], x: 2.1, label: h}
        - pressure-body: {only: solution, path: [[3.6, 1.4], {to: [6.4, 1.4], through: [5, 2.8]}, right, left], label: V}
        - arrow: {only: solution, from: [5, 2.8], to: [5, 3.9], label: F_v, side: right}
  - group:
      when: place == bottom
      parts:
        - liquid: {path: [[0, 1.4], [3.6, 1.4], {to: [6.4, 1.4], through: [5, 0]}, [7, 1.4], [7, 4.4], [0, 4.4]]}
        - wall: {path: [[0, 5.3], [0, 1.4], [3.6, 1.4]]}
        - wall: {path: [[6.4, 1.4], [7, 1.4], [7, 5.3]]}
        - wall: {when: tank == closed, path: [[0, 5.3], [7, 5.3]]}
        - plate: {path: [[3.6, 1.4], {to: [6.4, 1.4], through: [5, 0]}]}
        - line: {path: [[3.6, 1.4], [6.4, 1.4]], style: axis}
        - dimension: {from: [5, 1.4], to: {from: [5, 1.4], direction: -45, distance: 1.3}, kind: radius, label: R}
        - dimension: {from: [2.1, 1.4], to: [2.1, 4.4], label: h}
        - pressure-body: {only: solution, path: [[3.6, 1.4], {to: [6.4, 1.4], through: [5, 0]}, right, left], label: V}
        - arrow: {only: solution, from: [5, 0], to: [5, -1], label: F_v, side: right}
  - group:
      when: place == side
      parts:
        - liquid: {path: [[0, 0], [4.4, 0], [4.4, 0.5], {to: [4.4, 3.3], through: [5.8, 1.9]}, [4.4, 4.4], [0, 4.4]]}
        - wall: {path: [[0, 5.3], [0, 0], [4.4, 0], [4.4, 0.5]]}
        - wall: {path: [[4.4, 3.3], [4.4, 5.3]]}
        - wall: {when: tank == closed, path: [[0, 5.3], [4.4, 5.3]]}
        - plate: {path: [[4.4, 0.5], {to: [4.4, 3.3], through: [5.8, 1.9]}]}
        - line: {path: [[4.4, 0.5], [4.4, 3.3]], style: axis}
        - dimension: {from: [4.4, 1.9], to: {from: [4.4, 1.9], direction: 45, distance: 1.3}, kind: radius, label: R}
        - dimension: {from: [4.4, 1.9], to: [2.1, 4.4], x: 2.1, label: h}
        - pressure-body: {only: solution, path: [[4.4, 0.5], {to: [4.4, 3.3], through: [5.8, 1.9]}], label: V}
        - arrow: {only: solution, from: {from: [4.4, 1.9], direction: -20, distance: 1.4}, direction: -20, label: F}
        - pressure-diagram: {only: solution, when: tank == open, path: [[4.4, 3.3], [4.4, 0.5]], level: 4.4, wet: left, scale: 0.4}
        - pressure-diagram: {only: solution, when: tank == closed, path: [[4.4, 3.3], [4.4, 0.5]], level: 6, wet: left, scale: 0.3}
  - group:
      only: solution
      when: tank == closed and place != side
      parts:
        - line: {path: [[0, 6], [7.7, 6]], style: dashed}
        - dimension: {from: [7, 1.4], to: [7.7, 6], x: 7.7, label: H}
