format: 1
id: manometer-gauge-depth
title: {en: Pressure in a closed tank, uk: Тиск у закритому резервуарі, ru: Давление в закрытом резервуаре}
text:
  en: A closed tank is partly filled with {{ liquid }}. The pressure of the air above the liquid is read on {{ instrument }}.
    The point x lies at a depth $h$ below the surface. A vacuum is a negative gauge pressure.
  uk: Закритий резервуар частково заповнено {{ liquid.ins }}. Тиск повітря над рідиною показує {{ instrument }}.
    Точка x розташована на глибині $h$ під поверхнею рідини. Вакуум уважати від’ємним надлишковим тиском.
  ru: Закрытый резервуар частично заполнен {{ liquid.ins }}. Давление воздуха над жидкостью показывает {{ instrument }}.
    Точка x находится на глубине $h$ под поверхностью жидкости. Вакуум считать отрицательным избыточным давлением.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol, oil-i30, glycerine], usual: water}
  instrument:
    options:
      gauge: {en: a pressure gauge, uk: манометр, ru: манометр}
      vacuum: {en: a vacuum gauge, uk: вакуумметр, ru: вакуумметр}
  T:     {is: temperature, draw: 10 .. 40 step 10}
  rho:   {is: density, lookup: liquid.density(T)}
  p_m:
    is: gauge-reading
    name: {en: gauge pressure of the air, uk: надлишковий тиск повітря, ru: избыточное давление воздуха}
    unit: [kPa, kgf/cm^2, bar]
    draw: {when instrument == gauge: 10 .. 150 step 2}
  p_v:   {is: vacuum-reading, unit: [kPa, kgf/cm^2, mmHg], draw: {when instrument == vacuum: 8 .. 60 step 1}}
  h:     {is: depth, draw: 0.8 .. 6.0 step 0.1}
  p_x:
    is: gauge-pressure
    symbol: p_x
    name: {en: gauge pressure at x, uk: надлишковий тиск у точці x, ru: избыточное давление в точке x}
  p_abs:
    is: absolute-pressure
    name: {en: absolute pressure at x, uk: абсолютний тиск у точці x, ru: абсолютное давление в точке x}

equations:
  vacuum:
    when instrument == vacuum: p_m = -p_v
  hydrostatics: p_x = p_m + rho * g * h
  pressure-scales: p_abs = p_x + p_atm

possible:
  - p_atm + p_m > liquid.vapour(T)

require:
  - p_atm + p_m >= 20 kPa
  - p_atm + p_m >= 1.5 * liquid.vapour(T)

asks:
  pressure: {find: [p_x, p_abs]}
  depth: {give: [p_abs], find: [p_x, h]}
  gauge: {when: instrument == gauge, give: [p_abs], find: [p_x, p_m]}
  vacuum: {when: instrument == vacuum, give: [p_abs], find: [p_x, p_v]}

explain:
  - before: [hydrostatics, vacuum]
    say:
      en: The air weighs next to nothing, so the liquid’s surface is a level of equal pressure, and the instrument reads
        that pressure. Below it, the pressure grows with the depth.
      uk: Вагою повітря нехтуємо, тому поверхня рідини є поверхнею рівного тиску, і саме цей тиск показує прилад. Нижче від
        неї тиск зростає з глибиною.
      ru: Весом воздуха пренебрегаем, поэтому поверхность жидкости является поверхностью равного давления, и именно это
        давление показывает прибор. Ниже неё давление растёт с глубиной.

mistakes:
  - id: vacuum-sign
    instead-of: vacuum
    use: p_m = p_v
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: column-sign
    instead-of: hydrostatics
    use: p_x = p_m - rho * g * h
    hint: {en: Pressure grows with depth., uk: З глибиною тиск зростає., ru: С глубиной давление растёт.}
  - id: no-atmosphere
    instead-of: pressure-scales
    use: p_abs = p_x
    hint:
      en: Absolute pressure includes the pressure of the atmosphere.
      uk: Абсолютний тиск містить у собі атмосферний.
      ru: Абсолютное давление включает атмосферное.

figure:
  - size: {height: 46}
  - tank: {from: [0, 0], to: [5.4, 5], level: 3.9, closed: yes, label: rho}
  - gauge: {when: instrument == gauge, at: [1.4, 5], label: p_m}
  - gauge: {when: instrument == vacuum, at: [1.4, 5], vacuum: yes, label: p_v}
  - point: {at: [3.8, 0.9], label: {text: x}, side: left}
  - dimension: {from: [5.4, 3.9], to: [3.8, 0.9], x: 6.2, label: h}
  - group:
      only: solution
      parts:
        - pressure-diagram: {when: instrument == gauge, path: [[0, 5], [0, 0]], level: 6.5, surface: 3.9, wet: right, outside: yes, scale: 0.3}
        - pressure-diagram: {when: p_m < 0 and p_x > 0, path: [[0, 5], [0, 0]], level: 2.2, surface: 3.9, wet: right, outside: yes}
        - pressure-diagram: {when: p_x <= 0, path: [[0, 5], [0, 0.9]], level: -0.5, surface: 3.9, wet: right, outside: yes, scale: 0.3}
