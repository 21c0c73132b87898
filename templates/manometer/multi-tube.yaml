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

explain:
  - before: [manometer-balance 2, hydrostatics 2, manometer-balance, hydrostatics]
    when: instrument == two-liquid
    say:
      en: "The dashed plane through level 1 is a level of equal pressure: below it, mercury at rest joins the two limbs. Go
        along the tube level by level; the pressure grows downwards and falls upwards."
      uk: "Штрихова площина, проведена через рівень 1, є поверхнею рівного тиску: під нею обидва коліна сполучає нерухома
        ртуть. Пройдемо трубку від рівня до рівня; донизу тиск зростає, догори зменшується."
      ru: "Штриховая плоскость, проведённая через уровень 1, является поверхностью равного давления: под ней оба колена
        соединяет покоящаяся ртуть. Пройдём трубку от уровня к уровню; книзу давление растёт, кверху уменьшается."
  - before: [manometer-balance 2, hydrostatics 2, manometer-balance, hydrostatics]
    when: instrument == multi-tube
    say:
      en: "The dashed planes through levels 1 and 3 are levels of equal pressure: below each, mercury at rest joins the
        limbs of its U-tube. Go along the tube level by level; the pressure grows downwards and falls upwards."
      uk: "Штрихові площини, проведені через рівні 1 і 3, є поверхнями рівного тиску: під кожною з них коліна трубки
        сполучає нерухома ртуть. Пройдемо трубку від рівня до рівня; донизу тиск зростає, догори зменшується."
      ru: "Штриховые плоскости, проведённые через уровни 1 и 3, являются поверхностями равного давления: под каждой из них
        колена трубки соединяет покоящаяся ртуть. Пройдём трубку от уровня к уровню; книзу давление растёт, кверху
        уменьшается."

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

# The columns keep the order of their numbers, but not their scale, so that an answer cannot be measured.
# max(-1, min(1, x / (1 mm))) is the sign of x.
# Where h1 is sought, the figure must not depend on it.
figure:
  - size: {width: 90}
  - group:
      when: instrument == two-liquid
      parts:
        - point: {when: ask != deflection and h1 > h2, id: second, at: [6.3, 3.7], hidden: yes}
        - point: {when: ask == deflection or h1 == h2, id: second, at: [6.3, 3.3], hidden: yes}
        - point: {when: ask != deflection and h1 < h2, id: second, at: [6.3, 2.9], hidden: yes}
        - tank: {when: ask == deflection or H > h1 + h2, from: [0, 3], to: [2.8, 7], level: 6.1, closed: yes, label: rho1, gas: p0, mark: 0.6}
        - tank: {when: ask != deflection and H <= h1 + h2, from: [0, 3], to: [2.8, 7], level: 5, closed: yes, label: rho1, gas: p0, mark: 0.6}
        - dimension: {when: ask == deflection or H > h1 + h2, from: [2.8, 6.1], to: [4.5, 1.2], x: 3.5, label: H}
        - dimension: {when: ask != deflection and H <= h1 + h2, from: [2.8, 5], to: [4.5, 1.2], x: 3.5, label: H}
        - tube:
            path: [[2.8, 4.4], [4.5, 4.4], [4.5, 0], [6.3, 0], [6.3, 6.4]]
            columns: [{to: [4.5, 1.2]}, {to: second, fill: mercury}, {to: [6.3, 5.4], fill: heavy}]
            label: p_atm
        - dimension: {from: second, to: [6.3, 5.4], x: 7.3, label: h2}
        - label: {at: [5.4, 5.4], text: rho2, to: [6.3, 4.8]}
  - group:
      when: instrument == multi-tube
      parts:
        - point:
            when: ask != deflection
            id: second
            hidden: yes
            at: [6.3, "3.1 + 0.3 * (max(-1, min(1, (h1 - h2) / (1 mm))) + max(-1, min(1, (h1 - h3) / (1 mm))))"]
        - point:
            when: ask != deflection
            id: third
            hidden: yes
            at:
              from: {from: second, direction: right, distance: 1.8}
              direction: down
              distance: 1.9 + 0.3 * (max(-1, min(1, (h2 - h1) / (1 mm))) + max(-1, min(1, (h2 - h3) / (1 mm))))
                + 0.7 * (1 + max(-1, min(1, (h2 - h1 - h3) / (1 mm)))) * max(0, max(-1, min(1, (h2 - max(h1, h3)) / (1 mm))))
        - point:
            when: ask != deflection
            id: fourth
            hidden: yes
            at:
              from: {from: third, direction: right, distance: 1.5}
              direction: up
              distance: 1.9 + 0.3 * (max(-1, min(1, (h3 - h1) / (1 mm))) + max(-1, min(1, (h3 - h2) / (1 mm))))
        - group:
            when: ask == deflection
            parts:
              - point: {id: second, hidden: yes, at: [6.3, 3.1]}
              - point:
                  id: third
                  hidden: yes
                  at:
                    from: [8.1, 3.1]
                    direction: down
                    distance: 1.9 + 0.3 * max(-1, min(1, (h2 - h3) / (1 mm)))
              - point:
                  id: fourth
                  hidden: yes
                  at:
                    from: {from: third, direction: right, distance: 1.5}
                    direction: up
                    distance: 1.9 + 0.3 * max(-1, min(1, (h3 - h2) / (1 mm)))
        - point: {id: bend, at: {from: third, direction: down, distance: 1}, hidden: yes}
        - tank: {from: [0, 3], to: [2.8, 7], level: 6.1, closed: yes, label: rho1, gas: p0, mark: 0.6}
        - dimension: {from: [2.8, 6.1], to: [4.5, 1.2], x: 3.5, label: H}
        - tube:
            path: [[2.8, 4.4], [4.5, 4.4], [4.5, 0], [6.3, 0], [6.3, 4.8], [8.1, 4.8], bend, {from: bend, direction: right, distance: 1.5}, [9.6, 5.4]]
            columns: [{to: [4.5, 1.2]}, {to: second, fill: mercury}, {to: third, fill: heavy}, {to: fourth, fill: mercury}]
            label: p_atm
        - dimension: {from: second, to: third, x: 7.4, label: h2, side: left}
        - dimension: {from: third, to: fourth, x: 10.4, label: h3}
        - label: {at: {from: third, direction: 42, distance: 0.6}, text: "3"}
        - label: {at: [7.6, 5.8], text: rho2, to: [7.2, 4.8]}
        - line: {only: solution, path: [{from: third, direction: left, distance: 0.5}, {from: third, direction: right, distance: 3}], style: dashed}
  - dimension: {from: [4.5, 1.2], to: second, x: 5.4, label: h1, side: left}
  - label: {at: [4.05, 0.8], text: "1"}
  - label: {at: {from: second, direction: 138, distance: 0.6}, text: "2"}
  - label: {at: [3.4, -0.2], text: rho_m, to: [4.6, 0.25]}
  - line: {only: solution, path: [[2.4, 1.2], [6.9, 1.2]], style: dashed}
