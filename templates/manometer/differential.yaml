format: 1
id: manometer-differential
title: {en: Differential manometer, uk: Диференціальний манометр, ru: Дифференциальный манометр}
text:
  - en: A differential mercury manometer joins two pipes, both full of {{ liquid }}. The same liquid fills the connecting
      tubes down to the mercury. A and B are the centres of the pipes, {{ position }}. The difference is $dp = p_A - p_B$.
    uk: Диференціальний ртутний манометр приєднано до двох труб, заповнених {{ liquid.ins }}. Ця сама рідина заповнює
      з’єднувальні трубки аж до ртуті. Точки A і B — центри труб, {{ position }}. Різниця тисків $dp = p_A - p_B$.
    ru: Дифференциальный ртутный манометр присоединён к двум трубам, заполненным {{ liquid.ins }}. Та же жидкость заполняет
      соединительные трубки вплоть до ртути. Точки A и B — центры труб, {{ position }}. Разность давлений $dp = p_A - p_B$.

quantities:
  liquid: {table: liquids, from: [water, kerosene, oil-i12, oil-i30, glycerine], usual: water}
  filling: {table: liquids, from: [mercury]}
  position:
    options:
      raised: {en: and B is the higher, uk: причому B лежить вище за A, ru: причём B лежит выше A}
      level: {en: which lie at the same level, uk: що лежать на одному рівні, ru: лежащие на одном уровне}
  T:     {is: temperature, draw: 10 .. 30 step 10}
  rho:   {is: density, lookup: liquid.density(T)}
  rho_m: {is: manometer-mercury-density, lookup: filling.density}
  h:     {is: manometer-mercury-deflection, draw: 80 .. 600 step 5}
  z:
    is: height
    symbol: z
    name: {en: height of B above A, uk: перевищення точки B над точкою A, ru: превышение точки B над точкой A}
    draw: {when position == raised: 0.30 .. 1.50 step 0.05, otherwise: 0}
  p_A:
    is: gauge-pressure
    symbol: p_A
    name: {en: gauge pressure at A, uk: надлишковий тиск у точці A, ru: избыточное давление в точке A}
    unit: [kPa, kgf/cm^2, bar]
    draw: 50 .. 180 step 5
  dp:
    name: {en: pressure difference between A and B, uk: різниця тисків у точках A і B, ru: разность давлений в точках A и B}
    symbol: Δp
    unit: kPa
  p_B:
    is: gauge-pressure
    symbol: p_B
    name: {en: gauge pressure at B, uk: надлишковий тиск у точці B, ru: избыточное давление в точке B}

equations:
  manometer-balance:
    when position == raised: dp = (rho_m - rho) * g * h + rho * g * z
    otherwise: dp = (rho_m - rho) * g * h
  dp: dp = p_A - p_B

require:
  - h <= 800 mm
  - p_B >= 10 kPa

asks:
  pressure: {find: [dp, p_B]}
  deflection: {give: [p_B], find: [dp, h]}
  upstream: {give: [p_B], find: [dp, p_A]}

explain:
  - before: manometer-balance
    say:
      en: "The plane 0–0 through the lower mercury level is a level of equal pressure: below it, mercury at rest joins the
        two limbs. Equate the pressures in it from A and from B. The column of the pipes’ liquid that both limbs have in
        common cancels."
      uk: "Площина 0–0, проведена через нижній рівень ртуті, є поверхнею рівного тиску: під нею обидва коліна сполучає
        нерухома ртуть. Прирівняємо тиски в ній з боку точок A і B. Стовп рідини, однаковий в обох колінах, скорочується."
      ru: "Плоскость 0–0, проведённая через нижний уровень ртути, является поверхностью равного давления: под ней оба колена
        соединяет покоящаяся ртуть. Приравняем давления в ней со стороны точек A и B. Столб жидкости, одинаковый в обоих
        коленах, сокращается."

mistakes:
  - id: mercury-alone
    instead-of: manometer-balance
    use: dp = rho_m * g * h + rho * g * z
    hint:
      en: A column of the pipes’ liquid stands opposite the column of mercury, and partly balances it.
      uk: Навпроти стовпа ртуті стоїть стовп рідини з труб, який частково його зрівноважує.
      ru: Напротив столба ртути стоит столб жидкости из труб, который частично его уравновешивает.
  - id: height-sign
    when: position == raised
    instead-of: manometer-balance
    use: dp = (rho_m - rho) * g * h - rho * g * z
    hint:
      en: Check the sign of the column between A and B, since pressure falls upwards.
      uk: Перевірте знак для стовпа рідини між A і B, адже догори тиск зменшується.
      ru: Проверьте знак для столба жидкости между A и B, ведь кверху давление уменьшается.

# Of h and z, the greater is drawn the taller.
# Where h is sought, the figure must not depend on it.
figure:
  - point: {when: position == level, id: B, at: [6, 4.4], label: B, side: right}
  - point: {when: position == raised and ask != deflection and z > h, id: B, at: [6, 6.8], label: B, side: right}
  - point: {when: position == raised and (ask == deflection or z == h), id: B, at: [6, 6.2], label: B, side: right}
  - point: {when: position == raised and ask != deflection and z < h, id: B, at: [6, 5.6], label: B, side: right}
  - point: {id: inlet, at: {from: B, direction: left, distance: 0.8}, hidden: yes}
  - circle: {at: [0, 4.4], radius: 0.8, fill: liquid}
  - circle: {at: B, radius: 0.8, fill: liquid}
  - point: {at: [0, 4.4], label: A, side: left}
  - label: {at: [-0.9, 2.7], text: rho, to: [-0.2, 3.9]}
  - label: {at: [4.9, -0.1], text: rho_m, to: [3.8, 0.6]}
  - tube:
      path: [[0.8, 4.4], [2.2, 4.4], [2.2, 0], [3.8, 0], {from: B, direction: left, distance: 2.2}, inlet]
      columns: [{to: [2.2, 1.2]}, {to: [3.8, 3], fill: mercury}, {to: inlet}]
  - dimension: {from: [2.2, 1.2], to: [3.8, 3], x: 4.8, label: h}
  - dimension: {when: position == raised, from: [0, 4.4], to: B, x: 1.5, label: z}
  - line: {when: position == level, path: [[0, 4.4], [6, 4.4]], style: axis}
  - group:
      only: solution
      parts:
        - line: {path: [[0.8, 1.2], [5.6, 1.2]], style: dashed}
        - label: {at: [0.5, 1.2], text: "0"}
        - label: {at: [5.9, 1.2], text: "0"}
