format: 1
id: manometer-multi-tube
title: {en: Manometer with several columns, uk: Манометр із кількома стовпами рідин, ru: Манометр с несколькими столбами жидкостей}
text:
  - when: instrument == two-liquid
    en: A mercury U-tube is connected to a closed tank of {{ liquid }}. In its open limb a column of {{ second }} stands
      on the mercury.
    uk: До закритого резервуара з {{ liquid.ins }} приєднано U-подібний ртутний манометр. У його відкритому коліні над
      ртуттю міститься стовп {{ second.gen }}.
    ru: К закрытому резервуару с {{ liquid.ins }} присоединён U-образный ртутный манометр. В его открытом колене над
      ртутью находится столб {{ second.gen }}.
  - when: instrument == multi-tube
    en: Two mercury U-tubes in series are connected to a closed tank of {{ liquid }}. The tube between them is full of
      {{ second }}, and the last limb is open to the atmosphere.
    uk: До закритого резервуара з {{ liquid.ins }} приєднано батарейний манометр із двох U-подібних трубок із ртуттю.
      Трубку між ними заповнено {{ second.ins }}, а останнє коліно сполучене з атмосферою.
    ru: К закрытому резервуару с {{ liquid.ins }} присоединён батарейный манометр из двух U-образных трубок со ртутью.
      Трубка между ними заполнена {{ second.ins }}, а последнее колено сообщается с атмосферой.
  - en: The tank’s liquid fills the connecting tube down to the mercury.
    uk: Рідина з резервуара заповнює з’єднувальну трубку аж до ртуті.
    ru: Жидкость из резервуара заполняет соединительную трубку вплоть до ртути.

quantities:
  instrument:
    options:
      two-liquid: {en: two-liquid, uk: дворідинний, ru: двухжидкостный}
      multi-tube: {en: multi-tube, uk: батарейний, ru: батарейный}
  liquid: {table: liquids, from: [water, oil-i12, oil-i30], usual: water}
  second: {table: liquids, from: [kerosene, glycerine]}
  filling: {table: liquids, from: [mercury]}
  T:     {is: temperature, draw: 10 .. 30 step 10}
  rho1:
    is: density
    name: {en: density of the liquid in the tank, uk: густина рідини в резервуарі, ru: плотность жидкости в резервуаре}
    lookup: liquid.density(T)
  rho2:
    is: density
    name: {en: density of the second liquid, uk: густина другої рідини, ru: плотность второй жидкости}
    lookup: second.density
  rho_m: {is: manometer-mercury-density, lookup: filling.density}
  H:
    is: depth
    symbol: H
    name: {en: depth of level 1 below the surface, uk: глибина рівня 1 під поверхнею рідини, ru: глубина уровня 1 под поверхностью жидкости}
    draw: 0.8 .. 2.0 step 0.1
  h1: {is: manometer-mercury-deflection, draw: 150 .. 500 step 10}
  h2:
    is: height
    name: {en: column of the second liquid, uk: висота стовпа другої рідини, ru: высота столба второй жидкости}
    unit: mm
    draw: 250 .. 600 step 10
  h3:
    is: manometer-mercury-deflection
    name: {en: difference of the mercury levels in the second U-tube, uk: різниця рівнів ртуті в другій трубці, ru: разность уровней ртути во второй трубке}
    draw: {when instrument == multi-tube: 150 .. 500 step 10}
  p_3: {is: gauge-pressure, name: {en: gauge pressure at level 3, uk: надлишковий тиск на рівні 3, ru: избыточное давление на уровне 3}}
  p_2: {is: gauge-pressure, name: {en: gauge pressure at level 2, uk: надлишковий тиск на рівні 2, ru: избыточное давление на уровне 2}}
  p_1: {is: gauge-pressure, name: {en: gauge pressure at level 1, uk: надлишковий тиск на рівні 1, ru: избыточное давление на уровне 1}}
  p0:  {is: surface-pressure, unit: [kPa, kgf/cm^2]}

equations:
  manometer-balance 2:
    when instrument == multi-tube: p_3 = rho_m * g * h3
  hydrostatics 2:
    when instrument == multi-tube: p_2 = p_3 - rho2 * g * h2
    otherwise: p_2 = rho2 * g * h2
  manometer-balance: p_1 = p_2 + rho_m * g * h1
  hydrostatics: p_1 = p0 + rho1 * g * H

require:
  - H >= h1 + 0.4 m  # the surface is drawn above the mercury
  - p0 >= 5 kPa

asks:
  pressure: {find: [p_2, p0]}
  deflection: {give: [p0], find: [p_2, h1]}

mistakes:
  - id: no-tank-column
    instead-of: hydrostatics
    use: p_1 = p0
    hint:
      en: The liquid between the surface and level 1 presses on the mercury too.
      uk: Не враховано стовп рідини між її поверхнею та рівнем 1.
      ru: Не учтён столб жидкости между её поверхностью и уровнем 1.
  - id: link-sign
    when: instrument == multi-tube
    instead-of: hydrostatics 2
    use: p_2 = p_3 + rho2 * g * h2
    hint:
      en: Follow the tube level by level. Pressure grows on the way down, and falls on the way up.
      uk: Пройдіть трубку від рівня до рівня. Донизу тиск зростає, догори зменшується.
      ru: Пройдите трубку от уровня к уровню. Книзу давление растёт, кверху уменьшается.
  - id: no-second-liquid
    instead-of: manometer-balance
    use: p_1 = rho_m * g * h1
    hint:
      en: The pressure on the mercury at level 2 is not atmospheric.
      uk: Тиск на ртуть на рівні 2 відрізняється від атмосферного.
      ru: Давление на ртуть на уровне 2 отличается от атмосферного.

figure:
  - size: {width: 90}
  - tank: {from: [0, 3], to: [2.8, 7], level: 5.9, closed: yes, label: rho1, gas: p0, mark: 0.6}
  - dimension: {from: [2.8, 5.9], to: [4.5, 1.2], x: 3.5, label: H}
  - dimension: {from: [4.5, 1.2], to: [6.3, 3.2], x: 5.4, label: h1, side: left}
  - label: {at: [4.05, 0.8], text: "1"}
  - label: {at: [5.85, 3.6], text: "2"}
  - label: {at: [3.4, -0.2], text: rho_m, to: [4.6, 0.25]}
  - group:
      when: instrument == two-liquid
      parts:
        - tube:
            path: [[2.8, 4.4], [4.5, 4.4], [4.5, 0], [6.3, 0], [6.3, 6.4]]
            columns: [{to: [4.5, 1.2]}, {to: [6.3, 3.2], fill: mercury}, {to: [6.3, 5.6], fill: heavy}]
            label: p_atm
        - dimension: {from: [6.3, 3.2], to: [6.3, 5.6], x: 7.3, label: h2}
        - label: {at: [5.4, 5.4], text: rho2, to: [6.3, 4.8]}
  - group:
      when: instrument == multi-tube
      parts:
        - tube:
            path: [[2.8, 4.4], [4.5, 4.4], [4.5, 0], [6.3, 0], [6.3, 4.6], [8.1, 4.6], [8.1, 0], [9.6, 0], [9.6, 5]]
            columns: [{to: [4.5, 1.2]}, {to: [6.3, 3.2], fill: mercury}, {to: [8.1, 1.5], fill: heavy}, {to: [9.6, 3.8], fill: mercury}]
            label: p_atm
        - dimension: {from: [6.3, 3.2], to: [8.1, 1.5], x: 7.4, label: h2, side: left}
        - dimension: {from: [8.1, 1.5], to: [9.6, 3.8], x: 10.4, label: h3}
        - label: {at: [8.55, 1.9], text: "3"}
        - label: {at: [7.6, 5.6], text: rho2, to: [7.2, 4.6]}
  - pressure-diagram: {only: solution, path: [[0, 7], [0, 3]], level: 9, surface: 5.9, wet: right, outside: yes, scale: 0.25}
