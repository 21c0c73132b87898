format: 1
id: plate-vessel-covers
title:
  en: Hydrostatic load on a vessel and its covers
  uk: Гідростатичне навантаження на посудину та її кришки
  ru: Гидростатическая нагрузка на сосуд и его крышки
text:
  - en: A closed vessel is partly filled with {{ liquid }}. The pressure of the air in it is read on {{ instrument }}. A
      sloping wall has a flat cover, the {{ shape }} shown, whose centroid C is at half the liquid’s depth. An opening in
      {{ place }} is closed by a curved cover, which bulges outwards and is full of the liquid. It is {{ curved }}.
    uk: Закриту посудину частково заповнено {{ liquid.ins }}. Тиск повітря в ній показує {{ instrument }}. У похилій стінці
      є плоска кришка у формі {{ shape.gen }}; її центр ваги C лежить на половині глибини рідини. Отвір у {{ place }}
      закрито криволінійною кришкою, опуклою назовні й заповненою рідиною. Ця кришка має форму {{ curved }}.
    ru: Закрытый сосуд частично заполнен {{ liquid.ins }}. Давление воздуха в нём показывает {{ instrument }}. В наклонной
      стенке есть плоская крышка в форме {{ shape.gen }}; её центр тяжести C лежит на половине глубины жидкости.
      Отверстие в {{ place }} закрыто криволинейной крышкой, выпуклой наружу и заполненной жидкостью. Эта крышка имеет форму {{ curved }}.
  - when: place == bottom and n == 2
    en: The two side walls have the same slope.
    uk: Обидві бічні стінки мають однаковий нахил.
    ru: Обе боковые стенки имеют одинаковый наклон.
  - when: shape == circle
    en: The size $a$ is the flat cover’s diameter.
    uk: Розмір $a$ — діаметр плоскої кришки.
    ru: Размер $a$ — диаметр плоской крышки.
  - when: shape in [circle, square]
    en: The flat cover’s second moment of area is $I_c = k_I * a^4$.
    uk: Центральний момент інерції плоскої кришки $I_c = k_I * a^4$.
    ru: Центральный момент инерции плоской крышки $I_c = k_I * a^4$.
  - when: shape in [ellipse, rectangle, triangle]
    en: The flat cover’s second moment of area is $I_c = k_I * b * a^3$.
    uk: Центральний момент інерції плоскої кришки $I_c = k_I * b * a^3$.
    ru: Центральный момент инерции плоской крышки $I_c = k_I * b * a^3$.
  - en: Draw the diagram of gauge pressure round the vessel to scale, and find the forces from the gauge pressure. A vacuum is
      a negative gauge pressure. A force is positive if it pushes its cover outwards, and $e$ is positive if the centre of
      pressure is below C along the wall.
    uk: Побудувати в масштабі епюру надлишкового тиску вздовж контуру посудини; сили визначати за надлишковим тиском.
      Вакуум уважати від’ємним надлишковим тиском. Сила додатна, якщо вона спрямована назовні; відстань $e$ вздовж
      стінки додатна, якщо центр тиску лежить нижче за C.
    ru: Построить в масштабе эпюру избыточного давления вдоль контура сосуда; силы определять по избыточному давлению.
      Вакуум считать отрицательным избыточным давлением. Сила положительна, если она направлена наружу; расстояние $e$
      вдоль стенки положительно, если центр давления лежит ниже C.
  - when: place == side
    en: For $F_v$ and $F_k$ give the magnitudes, and for $theta$ the acute angle.
    uk: Для $F_v$ і $F_k$ вказати модулі, для $theta$ — гострий кут.
    ru: Для $F_v$ и $F_k$ указать модули, для $theta$ — острый угол.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i12, glycerine], usual: water}
  filling: {table: liquids, from: [mercury]}
  shape: {table: sections, from: [circle, ellipse, square, rectangle, triangle]}
  instrument:
    options:
      gauge: {en: a pressure gauge, uk: манометр, ru: манометр}
      vacuum: {en: a vacuum gauge, uk: вакуумметр, ru: вакуумметр}
      piezometer: {en: a piezometer, uk: п’єзометр, ru: пьезометр}
      mercury: {en: a mercury U-tube, uk: ртутний манометр, ru: ртутный манометр}
  place:
    options:
      side: {en: the vertical wall, uk: вертикальній стінці, ru: вертикальной стенке}
      bottom: {en: the bottom, uk: днищі, ru: днище}
  curved:
    options:
      sphere: {en: a hemisphere, uk: півсфери, ru: полусферы}
      cylinder:
        en: half a cylinder with flat ends, whose axis is at right angles to the drawing
        uk: півциліндра з плоскими торцями, вісь якого перпендикулярна до площини рисунка
        ru: полуцилиндра с плоскими торцами, ось которого перпендикулярна плоскости рисунка
      cone: {en: a cone, uk: конуса, ru: конуса}
      truncated: {en: a truncated cone with a flat end, uk: зрізаного конуса з плоским денцем, ru: усечённого конуса с плоским донышком}
  T:     {is: temperature, draw: 10 .. 30 step 10}
  rho:   {is: density, lookup: liquid.density(T)}
  rho_m: {is: manometer-mercury-density, lookup: {when instrument == mercury: filling.density}}
  p_m:   {is: gauge-reading, unit: [kgf/cm^2, bar], draw: {when instrument == gauge: 0.08 .. 0.30 step 0.01}}
  p_v:   {is: vacuum-reading, unit: [kgf/cm^2, bar], draw: {when instrument == vacuum: 0.04 .. 0.30 step 0.01}}
  h_p:
    is: height
    symbol: {en: h_p, uk: h_п, ru: h_п}
    name: {en: height of the piezometer’s level above the surface, uk: висота рівня в п’єзометрі над поверхнею рідини, ru: высота уровня в пьезометре над поверхностью жидкости}
    draw: {when instrument == piezometer: 0.60 .. 1.30 step 0.05}
  h_m: {is: manometer-mercury-deflection, symbol: {en: h_m, uk: h_рт, ru: h_рт}, draw: {when instrument == mercury: 50 .. 250 step 10}}
  h:   {is: depth, name: {en: depth of the liquid, uk: глибина рідини, ru: глубина жидкости}, draw: 1.0 .. 1.8 step 0.1}
  b1:  {is: width, name: {en: width of the vessel at the surface, uk: ширина посудини на рівні поверхні, ru: ширина сосуда на уровне поверхности}, draw: [0.50 .. 1.00 step 0.05, 1.50 .. 2.20 step 0.05]}
  b2:  {is: width, name: {en: width of the vessel at the bottom, uk: ширина посудини по дну, ru: ширина сосуда по дну}, draw: 0.90 .. 2.00 step 0.05}
  n:   {symbol: n, name: {en: number of sloping walls, uk: кількість похилих стінок, ru: число наклонных стенок}, draw: {when place == bottom: [1, 2]}}
  a:
    is: length
    symbol: a
    name: {en: size of the flat cover along the slope, uk: розмір плоскої кришки вздовж схилу, ru: размер плоской крышки вдоль ската}
    draw: 0.30 .. 0.60 step 0.02
  b:
    is: width
    name: {en: width of the flat cover, uk: ширина плоскої кришки, ru: ширина плоской крышки}
    draw: {"when shape in [ellipse, rectangle, triangle]": 0.20 .. 0.50 step 0.02}
  k_I: {is: section-moment-factor, lookup: shape.moment}
  R:
    is: radius
    name: {en: radius of the curved cover, uk: радіус криволінійної кришки, ru: радиус криволинейной крышки}
    draw: {"when curved in [sphere, cylinder]": 0.25 .. 0.50 step 0.01}
  l:   {is: length, name: {en: length of the half-cylinder, uk: довжина півциліндра, ru: длина полуцилиндра}, draw: {when curved == cylinder: 0.30 .. 0.80 step 0.05}}
  d1:
    is: diameter
    unit: m
    name: {en: diameter of the flat end, uk: діаметр денця, ru: диаметр донышка}
    draw: {when curved == truncated: 0.20 .. 0.45 step 0.05}
  d2:
    is: diameter
    unit: m
    name: {en: diameter of the cone’s base, uk: діаметр основи конуса, ru: диаметр основания конуса}
    draw: {"when curved in [cone, truncated]": 0.40 .. 0.90 step 0.05}
  c:
    is: length
    symbol: c
    name: {en: length of the cone along its axis, uk: висота конуса, ru: высота конуса}
    draw: {"when curved in [cone, truncated]": 0.30 .. 0.70 step 0.05}
  h_k:
    is: depth
    symbol: h_K
    name: {en: depth of the opening’s centre K, uk: глибина занурення центра отвору K, ru: глубина погружения центра отверстия K}
    draw: {when place == side: 0.55 .. 1.40 step 0.05}
  p0:    {is: surface-pressure}
  p_1:   {is: gauge-pressure, name: {en: gauge pressure on the bottom, uk: надлишковий тиск на дно, ru: избыточное давление на дно}}
  alpha: {is: angle, name: {en: slope of the wall, uk: кут нахилу стінки, ru: угол наклона стенки}}
  p_c:   {is: centroid-pressure}
  A:     {is: area, name: {en: area of the flat cover, uk: площа плоскої кришки, ru: площадь плоской крышки}}
  F:     {is: pressure-force, signed: true, name: {en: force on the flat cover, uk: сила тиску на плоску кришку, ru: сила давления на плоскую крышку}}
  I_c:   {is: second-moment}
  e:     {is: eccentricity, signed: true}
  A_k:   {is: area, symbol: {en: A_K, uk: ω_K, ru: ω_K}, name: {en: area of the curved cover’s opening, uk: площа отвору під криволінійною кришкою, ru: площадь отверстия под криволинейной крышкой}}
  V_k:   {is: volume, symbol: V_K, name: {en: volume inside the curved cover, uk: внутрішній об’єм криволінійної кришки, ru: внутренний объём криволинейной крышки}}
  p_k:   {is: gauge-pressure, symbol: p_K, name: {en: gauge pressure at K, uk: надлишковий тиск у точці K, ru: избыточное давление в точке K}}
  H:     {is: cover-piezometric-depth, signed: true}
  V:     {is: pressure-body, signed: true}
  F_h:
    is: horizontal-force
    signed: true
    name: {en: horizontal force on the curved cover, uk: горизонтальна складова сили тиску на криволінійну кришку, ru: горизонтальная составляющая силы давления на криволинейную крышку}
  F_v:
    is: vertical-force
    signed: true
    name: {en: vertical force on the curved cover, uk: вертикальна складова сили тиску на криволінійну кришку, ru: вертикальная составляющая силы давления на криволинейную крышку}
  F_k:
    is: pressure-force
    symbol: {en: F_K, uk: P_K, ru: P_K}
    name: {en: resultant on the curved cover, uk: рівнодійна сила тиску на криволінійну кришку, ru: равнодействующая сила давления на криволинейную крышку}
  theta:
    is: angle
    symbol: θ
    name: {en: angle of that resultant to the horizontal, uk: кут нахилу цієї рівнодійної до горизонту, ru: угол наклона этой равнодействующей к горизонту}
    tolerance: [2 %, 0.2 deg]

equations:
  p0:
    when instrument == gauge: {use: p0 = p_m, caption: {en: from the gauge’s reading, uk: за показом манометра, ru: по показанию манометра}}
    when instrument == vacuum: {use: p0 = -p_v, caption: vacuum}
    when instrument == piezometer: {use: p0 = rho * g * h_p, caption: manometer-column}
    otherwise: {use: p0 = rho_m * g * h_m, caption: manometer-column}
  hydrostatics 1: p_1 = p0 + rho * g * h
  hydrostatics 2: p_c = p0 + rho * g * h / 2
  A:
    when shape == circle: A = pi * a^2 / 4
    when shape == ellipse: A = pi * a * b / 4
    when shape == square: A = a^2
    when shape == rectangle: A = a * b
    otherwise: A = a * b / 2
  plane-force: F = p_c * A
  alpha:
    when place == bottom: alpha = atan(n * h / abs(b2 - b1))
    otherwise: alpha = atan(h / abs(b2 - b1))
  I_c:
    when shape in [circle, square]: I_c = k_I * a^4
    otherwise: I_c = k_I * b * a^3
  e: e = rho * g * I_c * sin(alpha) / F
  A_k:
    when curved == sphere: A_k = pi * R^2
    when curved == cylinder: A_k = 2 * R * l
    otherwise: A_k = pi * d2^2 / 4
  V_k:
    when curved == sphere: V_k = 2 * pi * R^3 / 3
    when curved == cylinder: V_k = pi * R^2 * l / 2
    when curved == cone: V_k = pi * d2^2 * c / 12
    otherwise: V_k = pi * c * (d1^2 + d1 * d2 + d2^2) / 12
  hydrostatics 3:
    when place == side: p_k = p0 + rho * g * h_k
  plane-force 2:
    when place == side: F_h = p_k * A_k
  H:
    when place == bottom: H = p_1 / (rho * g)
  V:
    when place == bottom: V = A_k * H + V_k
  liquid-weight:
    when place == bottom: F_v = rho * g * V
    otherwise: F_v = rho * g * V_k
  F_k:
    when place == side: F_k = sqrt(F_h^2 + F_v^2)
  theta:
    when place == side: theta = atan(F_v / abs(F_h))

possible:
  - b1 != b2
  - when place == bottom: n == 1 or n == 2
  - p_atm + p0 > liquid.vapour(T)
  - a * sin(alpha) < h
  - when curved == truncated: d1 < d2
  - "when place == side and curved in [sphere, cylinder]": R <= h_k <= h - R
  - "when place == side and curved in [cone, truncated]": d2 / 2 <= h_k <= h - d2 / 2
  - "when place == bottom and curved in [sphere, cylinder]": 2 * R <= b2
  - "when place == bottom and curved in [cone, truncated]": d2 <= b2

require:
  - abs(b2 - b1) >= 0.4 * h
  - when curved == truncated: d1 <= 0.7 * d2
  - when shape in [ellipse, rectangle]: abs(a - b) >= 0.1 * b  # not a circle or a square
  - "when place == side and curved in [sphere, cylinder]": R + 0.1 m <= h_k <= h - R - 0.1 m
  - "when place == side and curved in [cone, truncated]": d2 / 2 + 0.1 m <= h_k <= h - d2 / 2 - 0.1 m
  - when place == side: h_k > h / 2  # K is drawn below C
  # The pressure has one sign over each cover.
  - abs(p_c) >= 0.7 * rho * g * a
  - abs(p_1) >= 2 kPa
  - when place == side: abs(p_k) >= rho * g * 0.5 m
  - when place == bottom: H >= 0.3 m or H <= -0.8 m

asks:
  side:
    when: place == side
    stages:
      - &diagram {title: {en: Pressure diagram, uk: Епюра тиску, ru: Эпюра давления}, find: [p0, p_1]}
      - &flat {title: {en: Flat cover, uk: Плоска кришка, ru: Плоская крышка}, find: [F, e]}
      - {title: &curved {en: Curved cover, uk: Криволінійна кришка, ru: Криволинейная крышка}, find: [F_h, F_v, F_k, theta]}
  bottom:
    when: place == bottom
    stages: [*diagram, *flat, {title: *curved, find: [F_v]}]

explain:
  - before: p0
    when: instrument == mercury
    say:
      en: The level of the mercury in the closed leg is a level of equal pressure. The air presses on it in one leg, and the
        column $h_m$ in the other.
      uk: Рівень ртуті в закритому коліні є площиною рівного тиску. В одному коліні на неї тисне повітря, у другому — стовп $h_m$.
      ru: Уровень ртути в закрытом колене является плоскостью равного давления. В одном колене на неё давит воздух, в другом — столб $h_m$.
  - before: p0
    when: instrument == piezometer
    say:
      en: The plane of the liquid’s surface is a level of equal pressure. The air presses on it in the vessel, and the column
        $h_p$ in the piezometer.
      uk: Площина поверхні рідини є площиною рівного тиску. У посудині на неї тисне повітря, у п’єзометрі — стовп $h_p$.
      ru: Плоскость поверхности жидкости является плоскостью равного давления. В сосуде на неё давит воздух, в пьезометре — столб $h_p$.
  - before: hydrostatics 1
    say:
      en: The liquid’s surface is a level of equal pressure, that of the air. Below it the pressure grows linearly, so the
        diagram follows from its values at the surface and on the bottom. It is drawn without the covers.
      uk: Поверхня рідини є поверхнею рівного тиску, що дорівнює тиску повітря. Нижче тиск зростає лінійно, тому епюру
        будуємо за його значеннями на поверхні та на дні. Кришки на епюрі не показано.
      ru: Поверхность жидкости является поверхностью равного давления, равного давлению воздуха. Ниже давление растёт линейно,
        поэтому эпюру строим по его значениям на поверхности и на дне. Крышки на эпюре не показаны.
  - {before: e, say: plate-eccentricity}
  - before: plane-force 2
    say:
      en: The horizontal component is the force on the cover’s vertical projection, which is the opening.
      uk: Горизонтальна складова дорівнює силі тиску на вертикальну проєкцію кришки, тобто на площу отвору.
      ru: Горизонтальная составляющая равна силе давления на вертикальную проекцию крышки, то есть на площадь отверстия.
  - before: liquid-weight
    when: place == side
    say:
      en: The pressure bodies of the cover’s lower and upper halves differ by the volume inside it. So the vertical component
        is the weight of the liquid in the cover, and points down whatever the air’s pressure.
      uk: Тіла тиску нижньої та верхньої половин кришки відрізняються на її внутрішній об’єм. Тому вертикальна складова
        дорівнює вазі рідини в кришці й напрямлена вниз за будь-якого тиску повітря.
      ru: Тела давления нижней и верхней половин крышки отличаются на её внутренний объём. Поэтому вертикальная составляющая
        равна весу жидкости в крышке и направлена вниз при любом давлении воздуха.
  - before: V
    say:
      en: The horizontal forces cancel by symmetry. The pressure body lies between the cover and the piezometric plane; if
        that plane is below the cover, the volume counts as negative and the force points up.
      uk: Горизонтальні сили взаємно зрівноважуються. Тіло тиску лежить між кришкою та п’єзометричною площиною; якщо ця
        площина нижча за кришку, об’єм уважаємо від’ємним, а сила напрямлена вгору.
      ru: Горизонтальные силы взаимно уравновешиваются. Тело давления лежит между крышкой и пьезометрической плоскостью; если
        эта плоскость ниже крышки, объём считаем отрицательным, а сила направлена вверх.

mistakes:
  - id: vacuum-sign
    when: instrument == vacuum
    instead-of: p0
    use: p0 = p_v
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: no-surface-pressure
    instead-of: hydrostatics 2
    use: p_c = rho * g * h / 2
    hint:
      en: The pressure above the liquid acts on the cover too.
      uk: Не враховано тиск над поверхнею рідини.
      ru: Не учтено давление над поверхностью жидкости.
  - id: surface-as-zero
    instead-of: e
    use: e = 2 * I_c * sin(alpha) / (h * A)
    hint:
      en: In a closed vessel, the centre of pressure is found from the piezometric plane, not from the surface.
      uk: У закритій посудині центр тиску шукають від п’єзометричної площини, а не від поверхні рідини.
      ru: В закрытом сосуде центр давления ищут от пьезометрической плоскости, а не от поверхности жидкости.
  - id: flat-cover
    when: place == bottom
    instead-of: V
    use: V = A_k * H
    hint:
      en: The pressure body is bounded by the cover itself, not by the plane of the opening.
      uk: Тіло тиску обмежує сама поверхня кришки, а не площина отвору.
      ru: Тело давления ограничивает сама поверхность крышки, а не плоскость отверстия.

figure:
  - size: {width: 110, height: 82}
  - size: {only: solution, width: 165, height: 95}
  # The outline: its corners at the bottom (b), the surface (s) and the lid (t), on the left and on the right.
  - group:
      when: &upright place == side or n == 1
      parts:
        - point: {id: bl, at: [0, 0], hidden: yes}
        - point: {id: sl, at: [0, 4.4], hidden: yes}
        - point: {when: b1 < b2, id: br, at: [6, 0], hidden: yes}
        - point: {when: b1 < b2, id: sr, at: [3.6, 4.4], hidden: yes}
        - point: {id: tap, at: [0, 0.3], hidden: yes}
  - group:
      when: place == bottom and n == 2 and b1 < b2
      parts:
        - point: {id: bl, at: [-1.4, 0], hidden: yes}
        - point: {id: sl, at: [1, 4.4], hidden: yes}
        - point: {id: br, at: [7, 0], hidden: yes}
        - point: {id: sr, at: [4.6, 4.4], hidden: yes}
        - point: {id: tap, at: [-1.236, 0.3], hidden: yes}
  - group:
      when: place == bottom and n == 2 and b1 > b2
      parts:
        - point: {id: bl, at: [1, 0], hidden: yes}
        - point: {id: sl, at: [-1.4, 4.4], hidden: yes}
        - point: {id: tap, at: [0.836, 0.3], hidden: yes}
  - point: {when: b1 > b2, id: br, at: [4.6, 0], hidden: yes}
  - point: {when: b1 > b2, id: sr, at: [7, 4.4], hidden: yes}
  - point: {id: tl, at: {from: sl, direction: up, distance: 1}, hidden: yes}
  - point: {id: tr, at: {from: sr, direction: up, distance: 1}, hidden: yes}
  - point: {id: C, at: {from: br, direction: &slope 90 deg + 28.6 deg * (b2 - b1) / abs(b2 - b1), distance: 2.506}, label: {text: C}, side: left, nudge: [-1, 0]}
  - plate: {path: [{from: br, direction: *slope, distance: 1.606}, {from: C, direction: *slope, distance: 0.9}]}
  - point: {id: face, at: {from: C, direction: 28.6 deg * (b2 - b1) / abs(b2 - b1), distance: 2.2}, hidden: yes}
  - face: {when: "shape in [circle, square] or b < a", at: face, shape: shape, height: 1.8, width: 1.2, direction: *slope, along: a, across: b}
  - group:
      when: shape in [ellipse, rectangle, triangle]
      parts:
        - face: {when: b == a, at: face, shape: shape, height: 1.8, width: 1.8, direction: *slope, along: a, across: b}
        - face: {when: b > a, at: face, shape: shape, height: 1.8, width: 2.3, direction: *slope, along: a, across: b}
  - level: {at: {from: sr, direction: left, distance: 0.35}}
  - label: {at: {from: sl, direction: 42, distance: 0.75}, text: p0}
  - label: {at: [3.7, 2.6], text: rho}
  - dimension: {when: b1 < b2, from: sl, to: sr, y: 3.6, label: b1, side: above}
  - dimension: {when: b1 > b2, from: tl, to: tr, y: 7.5, label: b1}
  - gauge: {when: instrument == gauge, at: {from: tl, direction: right, distance: 0.8}, label: p_m, side: right}
  - gauge: {when: instrument == vacuum, at: {from: tl, direction: right, distance: 0.8}, vacuum: yes, label: p_v, side: right}
  - group:
      when: instrument == piezometer
      parts:
        - tube: {path: [tap, [-2.8, 0.3], [-2.8, 6.6]], columns: [{to: [-2.8, 6]}], label: p_atm}
        - dimension: {from: sl, to: [-2.8, 6], x: -2.1, label: h_p, side: right}
  - group:
      when: instrument == mercury and b1 < b2 and (place == side or n == 1)
      parts: &mercury
        - tube:
            path: [[2.8, 5.4], [2.8, 6.8], [4.3, 6.8], [4.3, 5], [5.2, 5], [5.2, 7.1]]
            columns: [{to: [4.3, 5.6], fill: gas}, {to: [5.2, 6.6], fill: mercury}]
            label: p_atm
        - dimension: {from: [4.3, 5.6], to: [5.2, 6.6], x: 6, label: h_m, side: right}
  - group: {when: instrument == mercury and b1 < b2 and place == bottom and n == 2, shift: [1, 0], parts: *mercury}
  - group: {when: instrument == mercury and b1 > b2, shift: [3.5, 0], parts: *mercury}
  - group:
      when: place == side
      parts:
        - liquid: {path: [bl, br, sr, sl, [-0.03, 2.9], [-0.03, 0.9]]}
        - wall: {path: [[0, 2.9], tl, tr, sr, br, bl, [0, 0.9]]}
        - point: {at: [0, 1.9], label: K, side: above-right}
        - dimension: {from: [0, 1.9], to: [1.2, 4.4], x: 1.2, label: h_k, side: right}
        - dimension: {from: [2.8, 0], to: [2.8, 4.4], label: h}
        - dimension: {from: bl, to: br, y: -0.9, label: b2}
        - group:
            when: curved in [sphere, cylinder]
            parts:
              - liquid: {path: &dome [[0, 0.9], {to: [0, 2.9], through: [-1, 1.9]}], surface: no}
              - plate: {path: *dome}
              - dimension: {from: [0, 1.9], to: {from: [0, 1.9], direction: 215, distance: 0.92}, kind: radius, label: R}
        - liquid: {when: curved == cone, path: &cone [[0, 0.9], [-1.3, 1.9], [0, 2.9]], surface: no}
        - plate: {when: curved == cone, path: *cone}
        - liquid: {when: curved == truncated, path: &frustum [[0, 0.9], [-1.3, 1.45], [-1.3, 2.35], [0, 2.9]], surface: no}
        - plate: {when: curved == truncated, path: *frustum}
        - dimension: {when: curved == truncated, from: [-1.3, 1.45], to: [-1.3, 2.35], x: -1.8, label: d1, side: left}
        - dimension: {when: "curved in [cone, truncated]", from: [0, 0.9], to: [0, 2.9], x: 0.8, label: d2, side: right, nudge: [0, -3]}
        - dimension: {when: "curved in [cone, truncated]", from: [-1.3, 1.9], to: [0, 2.9], y: 3.2, label: c}
  - group:
      when: place == bottom
      parts:
        - liquid: {path: [bl, [1.6, -0.03], [4, -0.03], br, sr, sl]}
        - wall: {path: [[1.6, 0], bl, sl, tl, tr, sr, br, [4, 0]]}
        - dimension: {from: bl, to: sl, x: -2.1, label: h, side: right}
        - dimension: {from: bl, to: br, y: -3, label: b2}
        - group:
            when: curved in [sphere, cylinder]
            parts:
              - liquid: {path: &bowl [[1.6, 0], {to: [4, 0], through: [2.8, -1.2]}], surface: no}
              - plate: {path: *bowl}
              - line: {path: [[1.6, 0], [4, 0]], style: axis}
              - dimension: {from: [2.8, 0], to: {from: [2.8, 0], direction: -45, distance: 1.12}, kind: radius, label: R}
        - liquid: {when: curved == cone, path: &funnel [[1.6, 0], [2.8, -1.2], [4, 0]], surface: no}
        - plate: {when: curved == cone, path: *funnel}
        - liquid: {when: curved == truncated, path: &pan [[1.6, 0], [2.2, -1.2], [3.4, -1.2], [4, 0]], surface: no}
        - plate: {when: curved == truncated, path: *pan}
        - dimension: {when: curved == truncated, from: [2.2, -1.2], to: [3.4, -1.2], y: -1.7, label: d1, side: below}
        - dimension: {when: "curved in [cone, truncated]", from: [1.6, 0], to: [4, 0], y: 0.6, label: d2}
        - dimension: {when: "curved in [cone, truncated]", from: [4, 0], to: [2.8, -1.2], x: 5.2, label: c, side: right}
        - group:
            only: solution
            parts:
              - point: {when: p0 >= 0, id: left, at: [1.6, 6], hidden: yes}
              - point: {when: p0 < 0 and p_1 > 0, id: left, at: [1.6, 1.6], hidden: yes}
              - point: {when: p_1 <= 0, id: left, at: [1.6, -2.2], hidden: yes}
              - point: {id: right, at: {from: left, direction: right, distance: 2.4}, hidden: yes}
              - pressure-body: {when: "curved in [sphere, cylinder]", path: [left, [1.6, 0], {to: [4, 0], through: [2.8, -1.2]}, right]}
              - pressure-body: {when: curved == cone, path: [left, [1.6, 0], [2.8, -1.2], [4, 0], right]}
              - pressure-body: {when: curved == truncated, path: [left, [1.6, 0], [2.2, -1.2], [3.4, -1.2], [4, 0], right]}
              - line: {path: [{from: left, direction: left, distance: 0.5}, right], style: dashed}
              - dimension: {from: [1.3, 0], to: left, x: 1.3, label: H, side: left}
  # The diagram: the liquid is 4.4 deep, and the longest ordinate is 1.5.
  - group:
      only: solution
      shift: [12.5, 0]
      parts:
        - group:
            when: *upright
            parts:
              - point: {id: heel, at: [0, 0], hidden: yes}
              - point: {id: bank, at: [0, 4.4], hidden: yes}
        - group:
            when: place == bottom and n == 2
            parts:
              - point: {id: heel, at: ["2.2 * (max(b1, b2) - b2) / h", 0], hidden: yes}
              - point: {id: bank, at: ["2.2 * (max(b1, b2) - b1) / h", 4.4], hidden: yes}
        - point: {id: shore, at: {from: bank, direction: right, distance: 4.4 * b1 / h}, hidden: yes}
        - point: {id: toe, at: {from: heel, direction: right, distance: 4.4 * b2 / h}, hidden: yes}
        - point: {id: eave, at: {from: bank, direction: up, distance: 1}, hidden: yes}
        - point: {id: lid, at: {from: shore, direction: up, distance: 1}, hidden: yes}
        - point: {id: middle, at: {from: toe, direction: 90 deg + (90 deg - alpha) * (b2 - b1) / abs(b2 - b1), distance: 2.2 / sin(alpha)}, hidden: yes}
        - liquid: {path: [heel, toe, shore, bank]}
        - wall: {path: &contour [eave, bank, heel, toe, shore, lid, eave]}
        - pressure-diagram:
            path: *contour
            level: 4.4 * p_1 / (p_1 - p0)
            surface: 4.4
            wet: right
            outside: yes
            scale: 1.5 / 4.4 * (p_1 - p0) / max(abs(p0), abs(p_1))
            values:
              - {at: {from: eave, direction: right, distance: 2.2 * b1 / h}, of: p0}
              - {at: middle, of: p_c}
              - {at: {from: heel, direction: right, distance: 2.2 * b2 / h}, of: p_1}
