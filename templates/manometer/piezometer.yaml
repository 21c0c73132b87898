format: 1
id: manometer-piezometer
title: {en: Piezometric and vacuum heights, uk: П’єзометрична й вакуумметрична висоти, ru: Пьезометрическая и вакуумметрическая высоты}
text:
  en: A closed tank is partly filled with {{ liquid }}. At the point A it has {{ instrument }}. The tube holds the same
    liquid, and its end is open to the atmosphere. A vacuum is a negative gauge pressure.
  uk: Закритий резервуар частково заповнено {{ liquid.ins }}. У точці A до нього приєднано {{ instrument }}. Трубка
    заповнена тією самою рідиною, а її кінець сполучений з атмосферою. Вакуум уважати від’ємним надлишковим тиском.
  ru: Закрытый резервуар частично заполнен {{ liquid.ins }}. В точке A к нему присоединён {{ instrument }}. Трубка
    заполнена той же жидкостью, а её конец сообщается с атмосферой. Вакуум считать отрицательным избыточным давлением.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i12, oil-i30, glycerine], usual: water}
  instrument:
    options:
      piezometer: {en: a piezometer, uk: п’єзометр, ru: пьезометр}
      vacuum:
        en: a U-tube vacuum gauge, whose level stands below A
        uk: U-подібний вакуумметр, рівень у якому встановився нижче за цю точку
        ru: U-образный вакуумметр, уровень в котором установился ниже этой точки
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  h:   {is: depth, name: {en: depth of A, uk: глибина занурення точки A, ru: глубина погружения точки A}, draw: 0.50 .. 2.00 step 0.05}
  h_p:
    is: height
    symbol: {en: h_p, uk: h_п, ru: h_п}
    name: {en: piezometric height, uk: п’єзометрична висота, ru: пьезометрическая высота}
    draw: {when instrument == piezometer: 1.50 .. 4.00 step 0.05}
  h_v:
    is: height
    symbol: {en: h_vac, uk: h_вак, ru: h_вак}
    name: {en: vacuum height, uk: вакуумметрична висота, ru: вакуумметрическая высота}
    draw: {when instrument == vacuum: 0.60 .. 2.50 step 0.05}
  p_A:
    is: gauge-pressure
    symbol: p_A
    name: {en: gauge pressure at A, uk: надлишковий тиск у точці A, ru: избыточное давление в точке A}
  p0:  {is: surface-pressure, unit: [kPa, kgf/cm^2, mmHg]}
  p_abs:
    is: absolute-pressure
    name: {en: absolute pressure above the liquid, uk: абсолютний тиск над рідиною, ru: абсолютное давление над жидкостью}

equations:
  manometer-column:
    when instrument == piezometer: p_A = rho * g * h_p
    otherwise: p_A = -rho * g * h_v
  hydrostatics: p_A = p0 + rho * g * h
  pressure-scales: p_abs = p0 + p_atm

require:
  - when instrument == piezometer: h_p >= h + 0.4 m  # the level in the tube is drawn above the surface
  - p_abs >= 20 kPa

asks:
  pressure: {find: [p0, p_abs]}
  reading: {when: instrument == piezometer, give: [p0], find: [p_A, h_p]}
  vacuum: {when: instrument == vacuum, give: [p0], find: [p_A, h_v]}
  depth: {give: [p0], find: [p_A, h]}

explain:
  - before: [manometer-column, hydrostatics]
    when: instrument == piezometer
    say:
      en: "The horizontal plane 0–0 through A is a level of equal pressure: one liquid at rest joins the tank and the tube.
        Write the pressure in it from the tube’s open end, and from the tank."
      uk: "Горизонтальна площина 0–0, проведена через точку A, є поверхнею рівного тиску: резервуар і трубку сполучає
        однорідна нерухома рідина. Запишемо тиск у ній з боку відкритого кінця трубки та з боку резервуара."
      ru: "Горизонтальная плоскость 0–0, проведённая через точку A, является поверхностью равного давления: резервуар и
        трубку соединяет однородная покоящаяся жидкость. Запишем давление в ней со стороны открытого конца трубки и со
        стороны резервуара."
  - before: [manometer-column, hydrostatics]
    when: instrument == vacuum
    say:
      en: "The plane 0–0 through the open level is a level of equal pressure: in both limbs the pressure there is
        atmospheric. A lies $h_v$ above it, so it is under a vacuum."
      uk: "Площина 0–0, проведена через відкритий рівень, є поверхнею рівного тиску: в обох колінах тиск у ній атмосферний.
        Точка A лежить вище на $h_v$, тому в ній вакуум."
      ru: "Плоскость 0–0, проведённая через открытый уровень, является поверхностью равного давления: в обоих коленах
        давление в ней атмосферное. Точка A лежит выше на $h_v$, поэтому в ней вакуум."

mistakes:
  - id: column-sign
    instead-of: hydrostatics
    use: p_A = p0 - rho * g * h
    hint: {en: Pressure grows with depth., uk: З глибиною тиск зростає., ru: С глубиной давление растёт.}
  - id: vacuum-sign
    when: instrument == vacuum
    instead-of: manometer-column
    use: p_A = rho * g * h_v
    hint:
      en: The open level is below A, so compare the pressure at A with the atmosphere’s.
      uk: Відкритий рівень лежить нижче за точку A, тож порівняйте тиск у ній з атмосферним.
      ru: Открытый уровень лежит ниже точки A, поэтому сравните давление в ней с атмосферным.
  - id: no-atmosphere
    instead-of: pressure-scales
    use: p_abs = p0
    hint:
      en: Absolute pressure includes the pressure of the atmosphere.
      uk: Абсолютний тиск містить у собі атмосферний.
      ru: Абсолютное давление включает атмосферное.

figure:
  - tank: {from: [0, 0], to: [4.2, 4.2], level: 3.1, closed: yes, label: rho, gas: p0, mark: 0.8}
  - point: {at: [4.2, 0.9], label: A, side: above-left}
  - dimension: {from: [3.1, 3.1], to: [4.2, 0.9], x: 3.1, label: h}
  - group:
      when: instrument == piezometer
      parts:
        - tube: {path: [[4.2, 0.9], [5.4, 0.9], [5.4, 5.6]], columns: [{to: [5.4, 4.8]}], label: p_atm}
        - dimension: {from: [4.2, 0.9], to: [5.4, 4.8], x: 6.4, label: h_p}
        - pressure-diagram: {only: solution, path: [[0, 4.2], [0, 0]], level: 4.8, surface: 3.1, wet: right, outside: yes, scale: 0.35}
  - group:
      when: instrument == vacuum
      parts:
        - point: {when: h_v < h, id: open, at: [6.3, -0.6], hidden: yes}
        - point: {when: h_v == h, id: open, at: [6.3, -1.3], hidden: yes}
        - point: {when: h_v > h, id: open, at: [6.3, -2], hidden: yes}
        - point: {id: bend, at: {from: open, direction: down, distance: 0.9}, hidden: yes}
        - tube:
            path: [[4.2, 0.9], [5.2, 0.9], {from: bend, direction: left, distance: 1.1}, bend, [6.3, 1.9]]
            columns: [{to: open}]
            label: p_atm
        - dimension: {from: [4.2, 0.9], to: open, x: 7.2, label: h_v}
        - group:
            only: solution
            parts:
              - pressure-diagram: {path: [[0, 4.2], [0, 0]], level: -0.8, surface: 3.1, wet: right, outside: yes, scale: 0.4}
              - line: {path: [{from: open, direction: left, distance: 2}, {from: open, direction: right, distance: 1.5}], style: dashed}
              - label: {at: {from: open, direction: left, distance: 2.3}, text: "0"}
              - label: {at: {from: open, direction: right, distance: 1.8}, text: "0"}
  - group:
      only: solution
      when: instrument == piezometer
      parts:
        - line: {path: [[2, 0.9], [7, 0.9]], style: dashed}
        - label: {at: [1.7, 0.9], text: "0"}
        - label: {at: [7.3, 0.9], text: "0"}
