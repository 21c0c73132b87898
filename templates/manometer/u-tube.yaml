format: 1
id: manometer-u-tube
title: {en: U-tube manometer, uk: U-подібний манометр, ru: U-образный манометр}
text:
  en: A mercury U-tube manometer is connected at the point x to a vessel of {{ liquid }}. The liquid fills the
    connecting tube down to the mercury, and the other limb is open to the atmosphere.
  uk: До посудини з {{ liquid.ins }} у точці x приєднано U-подібний ртутний манометр. Рідина заповнює з’єднувальну
    трубку аж до ртуті, а друге коліно сполучене з атмосферою.
  ru: К сосуду с {{ liquid.ins }} в точке x присоединён U-образный ртутный манометр. Жидкость заполняет соединительную
    трубку вплоть до ртути, а второе колено сообщается с атмосферой.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i30, glycerine], usual: water}
  filling: {table: liquids, from: [mercury]}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  rho_m:
    is: density
    name: {en: density of mercury, uk: густина ртуті, ru: плотность ртути}
    symbol: {en: ρ_m, uk: ρ_рт, ru: ρ_рт}
    lookup: filling.density
  h1:
    is: height
    name: {en: difference of the mercury levels, uk: різниця рівнів ртуті, ru: разность уровней ртути}
    unit: mm
    draw: 80 .. 600 step 5
  h2:
    is: height
    name: {en: height of x above the lower level, uk: висота точки x над нижнім рівнем, ru: высота точки x над нижним уровнем}
    draw: 0.30 .. 1.50 step 0.05
  p_1:
    is: gauge-pressure
    name:
      en: gauge pressure at the lower mercury level
      uk: надлишковий тиск на нижньому рівні ртуті
      ru: избыточное давление на нижнем уровне ртути
  p_x:
    is: gauge-pressure
    symbol: p_x
    name: {en: gauge pressure at x, uk: надлишковий тиск у точці x, ru: избыточное давление в точке x}
    unit: [kPa, kgf/cm^2]
  p_abs:
    is: absolute-pressure
    name: {en: absolute pressure at x, uk: абсолютний тиск у точці x, ru: абсолютное давление в точке x}

equations:
  open-limb:
    caption: {en: from the open limb, uk: з боку відкритого коліна, ru: со стороны открытого колена}
    use: p_1 = rho_m * g * h1
  vessel-limb:
    caption: {en: from the limb at the vessel, uk: з боку коліна при посудині, ru: со стороны колена у сосуда}
    use: p_1 = p_x + rho * g * h2
  pressure-scales: p_abs = p_x + p_atm

require:
  - h1 <= 800 mm
  - h2 >= 1.2 * h1  # x is above the mercury
  - p_x >= 3 kPa

asks:
  pressure: {find: [p_x, p_abs]}
  deflection: {give: [p_x], find: [h1, p_abs]}

explain:
  - before: [open-limb, vessel-limb]
    say:
      en: "The plane 0–0 through the lower mercury level is a level of equal pressure: below it, mercury at rest joins the
        two limbs. Write its pressure $p_1$ from each limb."
      uk: "Площина 0–0, проведена через нижній рівень ртуті, є поверхнею рівного тиску: під нею обидва коліна сполучає
        нерухома ртуть. Запишемо тиск $p_1$ у ній з боку кожного коліна."
      ru: "Плоскость 0–0, проведённая через нижний уровень ртути, является поверхностью равного давления: под ней оба колена
        соединяет покоящаяся ртуть. Запишем давление $p_1$ в ней со стороны каждого колена."

mistakes:
  - id: no-liquid-column
    instead-of: vessel-limb
    use: p_1 = p_x
    hint:
      en: The column of liquid between x and the mercury presses on it too.
      uk: Не враховано стовп рідини між точкою x і ртуттю.
      ru: Не учтён столб жидкости между точкой x и ртутью.
  - id: column-sign
    instead-of: vessel-limb
    use: p_1 = p_x - rho * g * h2
    hint:
      en: Check the sign of the liquid column, since pressure grows downwards.
      uk: Перевірте знак для стовпа рідини, адже донизу тиск зростає.
      ru: Проверьте знак для столба жидкости, ведь книзу давление растёт.
  - id: no-atmosphere
    instead-of: pressure-scales
    use: p_abs = p_x
    hint:
      en: Absolute pressure includes the pressure of the atmosphere.
      uk: Абсолютний тиск містить у собі атмосферний.
      ru: Абсолютное давление включает атмосферное.

figure:
  - size: {width: 90, height: 50}
  - tank: {from: [0, 2.4], to: [3.2, 6.2], level: 5.5, closed: yes, label: rho}
  - point: {when: h1 < h2, id: top, at: [6.4, 3.3], hidden: yes}
  - point: {when: h1 == h2, id: top, at: [6.4, 4.3], hidden: yes}
  - point: {when: h1 > h2, id: top, at: [6.4, 5], hidden: yes}
  - tube:
      path: [[3.2, 4.3], [5, 4.3], [5, 0], [6.4, 0], [6.4, 5.6]]
      columns: [{to: [5, 1.3]}, {to: top, fill: mercury}]
      label: p_atm
  - point: {at: [3.2, 4.3], label: {text: x}, side: left}
  - label: {at: [7.3, 0], text: rho_m, to: [6.4, 0.6]}
  - dimension: {from: [3.2, 4.3], to: [5, 1.3], x: 4.1, label: h2}
  - dimension: {from: [5, 1.3], to: top, x: 7.3, label: h1}
  - group:
      only: solution
      parts:
        - line: {path: [[2, 1.3], [7.7, 1.3]], style: dashed}
        - label: {at: [1.7, 1.3], text: "0"}
        - label: {at: [8, 1.3], text: "0"}
        - label: {at: [2.7, 1.65], text: p_1}
        - pressure-diagram: {when: h1 < h2, path: [[8.8, 3.3], [8.8, 1.3]], level: 3.3, wet: right, scale: 0.7, label: p_1}
        - line: {when: h1 < h2, path: [[8.8, 3.3], [8.8, 1.3]], style: thin}
