format: 1
id: manometer-gauge-height
title: {en: A gauge above or below the surface, uk: Поправка на висоту встановлення приладу, ru: Поправка на высоту установки прибора}
text:
  en: A closed tank is partly filled with {{ liquid }}. A tube full of the same liquid leads to {{ instrument }}, whose centre
    is {{ position }} the liquid’s surface by $h$. A vacuum is a negative gauge pressure.
  uk: Закритий резервуар частково заповнено {{ liquid.ins }}. Трубкою, заповненою тією самою рідиною, до нього приєднано
    {{ instrument }}, центр якого розташований на $h$ {{ position }} поверхні рідини. Вакуум уважати від’ємним надлишковим тиском.
  ru: Закрытый резервуар частично заполнен {{ liquid.ins }}. Трубкой, заполненной той же жидкостью, к нему присоединён
    {{ instrument }}, центр которого расположен на $h$ {{ position }} поверхности жидкости. Вакуум считать отрицательным
    избыточным давлением.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i12, oil-i30], usual: water}
  instrument:
    options:
      gauge: {en: a pressure gauge, uk: манометр, ru: манометр}
      vacuum: {en: a vacuum gauge, uk: вакуумметр, ru: вакуумметр}
  position:
    options:
      above: {en: above, uk: вище від, ru: выше}
      below: {en: below, uk: нижче від, ru: ниже}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  p_m:
    is: gauge-reading
    name: {en: instrument’s reading as a gauge pressure, uk: показ приладу як надлишковий тиск, ru: показание прибора как избыточное давление}
    unit: [kPa, kgf/cm^2, bar]
    draw: {when instrument == gauge: 10 .. 120 step 2}
  p_v: {is: vacuum-reading, unit: [kPa, kgf/cm^2, mmHg], draw: {when instrument == vacuum: 10 .. 60 step 1}}
  h:
    is: height
    name: {en: height between the instrument and the surface, uk: відстань по висоті між приладом і поверхнею, ru: расстояние по высоте между прибором и поверхностью}
    draw: 0.6 .. 4.0 step 0.1
  p0:  {is: surface-pressure}
  p_abs:
    is: absolute-pressure
    name: {en: absolute pressure above the liquid, uk: абсолютний тиск над рідиною, ru: абсолютное давление над жидкостью}

equations:
  vacuum:
    when instrument == vacuum: p_m = -p_v
  hydrostatics:
    when position == above: p0 = p_m + rho * g * h
    otherwise: p0 = p_m - rho * g * h
  pressure-scales: p_abs = p0 + p_atm

possible:
  - p_abs > liquid.vapour(T)
  - p_atm + p_m > liquid.vapour(T)

require:
  - p_abs >= 20 kPa

asks:
  pressure: {find: [p0, p_abs]}
  height: {give: [p_abs], find: [p0, h]}
  gauge: {when: instrument == gauge, give: [p_abs], find: [p0, p_m]}

explain:
  - before: hydrostatics
    say:
      en: One liquid at rest joins the tank and the tube, so the horizontal plane 0–0 is a level of equal pressure. The
        pressure in it is greater by $rho * g * h$ than at the top of the column $h$.
      uk: Резервуар і трубку сполучає однорідна нерухома рідина, тому горизонтальна площина 0–0 є поверхнею рівного тиску.
        Тиск у ній більший на $rho * g * h$, ніж на верхньому кінці стовпа $h$.
      ru: Резервуар и трубку соединяет однородная покоящаяся жидкость, поэтому горизонтальная плоскость 0–0 является
        поверхностью равного давления. Давление в ней больше на $rho * g * h$, чем на верхнем конце столба $h$.

mistakes:
  - id: column-sign
    instead-of: hydrostatics
    use:
      when position == above: p0 = p_m - rho * g * h
      otherwise: p0 = p_m + rho * g * h
    hint:
      en: Of two points in a liquid, the lower has the greater pressure.
      uk: З двох точок рідини більший тиск має нижня.
      ru: Из двух точек жидкости большее давление имеет нижняя.
  - id: vacuum-sign
    instead-of: vacuum
    use: p_m = p_v
    hint:
      en: A vacuum gauge shows how far the pressure is below atmospheric.
      uk: Вакуумметр показує, наскільки тиск менший за атмосферний.
      ru: Вакуумметр показывает, насколько давление меньше атмосферного.
  - id: no-atmosphere
    instead-of: pressure-scales
    use: p_abs = p0
    hint:
      en: Absolute pressure includes the pressure of the atmosphere.
      uk: Абсолютний тиск містить у собі атмосферний.
      ru: Абсолютное давление включает атмосферное.

figure:
  - size: {height: 50}
  - tank: {from: [0, 0], to: [4, 4.4], level: 3.3, closed: yes, label: rho, gas: p0, mark: 0.8}
  - group:
      when: position == above
      parts:
        - point: {id: dial, at: [5.4, 5.8], hidden: yes}
        - point: {id: plane, at: [0, 3.3], hidden: yes}
        - tube: {path: [[4, 0.7], [5.4, 0.7], dial], columns: [{to: dial}]}
        - gauge: {when: instrument == gauge, at: [5.4, 5.5], to: dial, label: p_m, side: left}
        - gauge: {when: instrument == vacuum, at: [5.4, 5.5], to: dial, vacuum: yes, label: p_v, side: left}
  - group:
      when: position == below
      parts:
        - point: {id: dial, at: [6, 0.7], hidden: yes}
        - point: {id: plane, at: [0, 0.7], hidden: yes}
        - tube: {path: [[4, 0.7], dial], columns: [{to: dial}]}
        - gauge: {when: instrument == gauge, at: [5.7, 0.7], direction: right, to: dial, label: p_m, side: above}
        - gauge: {when: instrument == vacuum, at: [5.7, 0.7], direction: right, to: dial, vacuum: yes, label: p_v, side: above}
  - dimension: {from: [4, 3.3], to: dial, x: 7.1, label: h, side: right}
  - group:
      only: solution
      parts:
        - line: {path: [{from: plane, direction: left, distance: 0.6}, {from: plane, direction: right, distance: 5.1}], style: dashed}
        - line: {path: [{from: plane, direction: right, distance: 6.7}, {from: plane, direction: right, distance: 7.7}], style: dashed}
        - label: {at: {from: plane, direction: left, distance: 0.9}, text: "0"}
        - label: {at: {from: plane, direction: right, distance: 8}, text: "0"}
