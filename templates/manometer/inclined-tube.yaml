format: 1
id: manometer-inclined-tube
title: {en: Inclined micromanometer, uk: Мікроманометр із похилою трубкою, ru: Микроманометр с наклонной трубкой}
text:
  - en: A micromanometer filled with spirit measures how far the air pressure in a duct differs from the atmosphere’s.
      {{ connection }}. The reading $l$ is taken along the tube from the zero level 0–0, at which the spirit stood before.
    uk: Спиртовим мікроманометром вимірюють, наскільки тиск у повітроводі відрізняється від атмосферного.
      {{ connection }}. Показ $l$ відлічують уздовж трубки від початкового рівня спирту 0–0.
    ru: Спиртовым микроманометром измеряют, насколько давление в воздуховоде отличается от атмосферного.
      {{ connection }}. Показание $l$ отсчитывают вдоль трубки от начального уровня спирта 0–0.
  - when: cup == wide
    en: Neglect the fall of the level in the cup.
    uk: Зниженням рівня в чашці знехтувати.
    ru: Понижением уровня в чашке пренебречь.
  - when: cup == narrow
    en: Allow for the fall of the level in the cup.
    uk: Урахувати зниження рівня в чашці.
    ru: Учесть понижение уровня в чашке.

quantities:
  connection:
    options:
      pressure:
        en: The duct is connected to the cup, and the tube is open
        uk: Повітровід приєднано до чашки, а трубка відкрита
        ru: Воздуховод присоединён к чашке, а трубка открыта
      suction:
        en: The duct is under suction and is connected to the tube, and the cup is open
        uk: У повітроводі розрідження, тому його приєднано до трубки, а чашка відкрита
        ru: В воздуховоде разрежение, поэтому он присоединён к трубке, а чашка открыта
  cup:
    options:
      wide: {en: wide, uk: широка, ru: широкая}
      narrow: {en: narrow, uk: вузька, ru: узкая}
  rho:   {is: density, name: {en: density of the spirit, uk: густина спирту, ru: плотность спирта}, draw: 790 .. 830 step 5}
  alpha: {is: angle, tolerance: 0.3 deg, draw: 10 .. 30 step 1}
  l:     {is: length, name: {en: reading, uk: показ мікроманометра, ru: показание микроманометра}, unit: mm, draw: 40 .. 250 step 2}
  d:     {is: diameter, name: {en: bore of the tube, uk: діаметр трубки, ru: диаметр трубки}, draw: {when cup == narrow: [4, 5, 6]}}
  D:
    is: diameter
    symbol: D
    name: {en: bore of the cup, uk: діаметр чашки, ru: диаметр чашки}
    draw: {when cup == narrow: [30, 35, 40, 45, 50]}
  h:
    is: height
    name: {en: rise of the spirit above the zero level, uk: підняття спирту над початковим рівнем, ru: подъём спирта над начальным уровнем}
    unit: mm
  dp:
    name: {en: magnitude of the pressure difference, uk: різниця тисків (за модулем), ru: разность давлений (по модулю)}
    symbol: Δp
    unit: [Pa, mmH2O]

equations:
  h: h = l * sin(alpha)
  manometer-column:
    when cup == wide: dp = rho * g * h
    otherwise:
      use: dp = rho * g * l * (sin(alpha) + (d / D)^2)
      caption:
        en: as the volume that entered the tube has left the cup
        uk: з урахуванням того, що в трубку перейшов об’єм спирту з чашки
        ru: с учётом того, что в трубку перешёл объём спирта из чашки

require:
  - l <= 300 mm

asks:
  pressure: {find: [h, dp]}
  reading: {give: [dp], find: [h, l]}
  angle: {give: [dp], find: [h, alpha]}

explain:
  - before: manometer-column
    when: cup == wide
    say:
      en: The cup’s level stays in the plane 0–0, which is a level of equal pressure in the cup and the tube. The spirit
        above it in the tube balances the difference of pressures.
      uk: Рівень у чашці залишається в площині 0–0, яка є поверхнею рівного тиску для чашки й трубки. Стовп спирту над нею
        зрівноважує різницю тисків.
      ru: Уровень в чашке остаётся в плоскости 0–0, которая является поверхностью равного давления для чашки и трубки. Столб
        спирта над ней уравновешивает разность давлений.
  - before: manometer-column
    when: cup == narrow
    say:
      en: The level of equal pressure is the dashed plane of the spirit’s surface in the cup, which has fallen by $l * (d /
        D)^2$ below 0–0. The spirit above that plane in the tube balances the difference of pressures.
      uk: Поверхнею рівного тиску є штрихова площина рівня спирту в чашці, який опустився на $l * (d / D)^2$ нижче за 0–0.
        Стовп спирту над цією площиною зрівноважує різницю тисків.
      ru: Поверхностью равного давления является штриховая плоскость уровня спирта в чашке, который опустился на $l * (d /
        D)^2$ ниже 0–0. Столб спирта над этой плоскостью уравновешивает разность давлений.

mistakes:
  - id: cosine
    instead-of: h
    use: h = l * cos(alpha)
    hint:
      en: The angle is measured from the horizontal, and the rise vertically.
      uk: Кут відлічують від горизонталі, а підняття — по вертикалі.
      ru: Угол отсчитывают от горизонтали, а подъём — по вертикали.
  - id: reading-as-height
    instead-of: manometer-column
    use: dp = rho * g * l
    hint:
      en: Pressure depends on the column’s height, not on its length.
      uk: Тиск залежить від висоти стовпа, а не від його довжини.
      ru: Давление зависит от высоты столба, а не от его длины.
  - id: fixed-cup-level
    when: cup == narrow
    instead-of: manometer-column
    use: dp = rho * g * h
    hint:
      en: As the spirit rises in the tube, it falls in the cup.
      uk: Коли спирт піднімається в трубці, його рівень у чашці знижується.
      ru: Когда спирт поднимается в трубке, его уровень в чашке понижается.
  - id: tangent
    instead-of: h
    use: h = l * tan(alpha)
    hint:
      en: The reading is taken along the tube, so it is the hypotenuse.
      uk: Показ відлічують уздовж трубки, тобто по гіпотенузі.
      ru: Показание отсчитывают вдоль трубки, то есть по гипотенузе.

# The slope is fixed, since one ask finds it.
figure:
  - size: {width: 90}
  - point: {id: zero, at: {from: [2.6, 0.5], direction: 22, distance: 2.67}, hidden: yes}
  - point: {id: top, at: {from: zero, direction: 22, distance: 4.2}, hidden: yes}
  - point: {id: end, at: {from: top, direction: 22, distance: 1}, hidden: yes}
  - tank: {when: cup == wide, from: [0, 0], to: [2.6, 2.6], level: 1.5, closed: yes, label: rho, mark: 0.6}
  - tank: {when: cup == narrow, from: [0, 0], to: [2.6, 2.6], level: 1.1, closed: yes, label: rho, mark: 0.6}
  - tube: {when: connection == pressure, path: [[2.6, 0.5], end], columns: [{to: top}], label: p_atm}
  - tube: {when: connection == pressure, path: [[1.3, 2.6], [1.3, 3.4]], label: {en: duct, uk: повітровід, ru: воздуховод}}
  - tube: {when: connection == suction, path: [[2.6, 0.5], end], columns: [{to: top}]}
  - label: {when: connection == suction, at: [9.6, 4.2], text: {en: to the duct, uk: до повітроводу, ru: к воздуховоду}}
  - tube: {when: connection == suction, path: [[1.3, 2.6], [1.3, 3.4]], label: p_atm}
  - line: {path: [[-0.4, 1.5], [10.4, 1.5]], style: axis}
  - label: {at: [-0.7, 1.5], text: "0"}
  - label: {at: [10.7, 1.5], text: "0"}
  - dimension: {from: zero, to: top, offset: 0.7, label: l}
  - dimension: {from: zero, to: top, x: 9.9, label: h}
  - angle: {at: zero, to: 22, label: alpha, radius: 2.4}
  - group:
      when: cup == narrow
      parts:
        - dimension: {from: [0, 0], to: [2.6, 0], y: -0.7, label: D}
        - label: {at: [4.4, 0.1], text: d, to: {from: [2.6, 0.5], direction: 22, distance: 1.2}}
  - group:
      only: solution
      parts:
        - point: {when: cup == wide, id: base, at: [11.6, 1.5], hidden: yes}
        - point: {when: cup == narrow, id: base, at: [11.6, 1.1], hidden: yes}
        - line: {when: cup == narrow, path: [[2.6, 1.1], base], style: dashed}
        - line: {path: [[11.6, 3.07], base], style: thin}
        - pressure-diagram: {path: [[11.6, 3.07], base], level: 3.07, wet: right, scale: 0.6, label: dp, side: below}
