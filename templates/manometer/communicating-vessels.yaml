format: 1
id: manometer-communicating-vessels
title: {en: Communicating vessels, uk: Сполучені посудини, ru: Сообщающиеся сосуды}
text:
  en: Two communicating vessels hold {{ liquid }}. A lighter oil product, which does not mix with it, has been poured into
    the left one. {{ lid }}. The heights are measured from the level 0–0 at which the liquids meet.
  uk: Сполучені посудини заповнено {{ liquid.ins }}. У ліву долито легший нафтопродукт; рідини не змішуються. {{ lid }}.
    Висоти відлічують від площини поділу рідин 0–0.
  ru: Сообщающиеся сосуды заполнены {{ liquid.ins }}. В левый долит более лёгкий нефтепродукт; жидкости не смешиваются.
    {{ lid }}. Высоты отсчитывают от плоскости раздела жидкостей 0–0.

quantities:
  liquid: {table: liquids, from: [water, glycerine], usual: water}
  lid:
    options:
      open: {en: Both vessels are open, uk: Обидві посудини відкриті, ru: Оба сосуда открыты}
      closed:
        en: The left vessel is closed and holds compressed air, and the right one is open
        uk: Ліва посудина закрита й містить стиснене повітря, права відкрита
        ru: Левый сосуд закрыт и содержит сжатый воздух, правый открыт
  T:    {is: temperature, draw: 10 .. 30 step 10}
  rho1: {is: density, name: {en: density of the oil product, uk: густина нафтопродукту, ru: плотность нефтепродукта}, draw: 700 .. 890 step 5}
  rho2:
    is: density
    name: {en: density of the heavier liquid, uk: густина важчої рідини, ru: плотность более тяжёлой жидкости}
    lookup: liquid.density(T)
  p0:   {is: surface-pressure, unit: [kPa, mmHg], draw: {when lid == closed: 3.0 .. 12.0 step 0.5}}
  h1:
    is: height
    name: {en: height of the oil product, uk: висота стовпа нафтопродукту, ru: высота столба нефтепродукта}
    unit: cm
    draw: 30 .. 120 step 2
  h2:
    is: height
    name: {en: height of the liquid in the right vessel, uk: висота стовпа рідини в правій посудині, ru: высота столба жидкости в правом сосуде}
    unit: cm
  dh:
    is: height
    symbol: Δh
    name: {en: difference of the levels, uk: різниця рівнів у посудинах, ru: разность уровней в сосудах}
    unit: cm

equations:
  manometer-balance:
    when lid == closed: p0 + rho1 * g * h1 = rho2 * g * h2
    otherwise: rho1 * h1 = rho2 * h2
  dh:
    when lid == closed: dh = h2 - h1
    otherwise: dh = h1 - h2

require:
  - dh >= 4 cm  # the higher level is the one drawn higher
  - h2 <= 2 m

asks:
  levels: {find: [h2, dh]}
  density: {give: [dh], find: [h2, rho1]}
  pressure: {when: lid == closed, give: [dh], find: [h2, p0]}

explain:
  - before: manometer-balance
    say:
      en: "The plane 0–0, where the liquids meet, is a level of equal pressure: below it, one liquid at rest joins the two
        vessels. Equate the pressures in it on the left and on the right."
      uk: "Площина поділу рідин 0–0 є поверхнею рівного тиску: під нею обидві посудини сполучає однорідна нерухома рідина.
        Прирівняємо тиски в ній ліворуч і праворуч."
      ru: "Плоскость раздела жидкостей 0–0 является поверхностью равного давления: под ней оба сосуда соединяет однородная
        покоящаяся жидкость. Приравняем давления в ней слева и справа."

mistakes:
  - id: swapped-densities
    when: lid == open
    instead-of: manometer-balance
    use: rho2 * h1 = rho1 * h2
    hint:
      en: The lighter liquid needs the taller column to make the same pressure.
      uk: Щоб створити той самий тиск, стовп легшої рідини має бути вищим.
      ru: Чтобы создать то же давление, столб более лёгкой жидкости должен быть выше.
  - id: one-density
    when: lid == closed
    instead-of: manometer-balance
    use: p0 + rho2 * g * h1 = rho2 * g * h2
    hint:
      en: Each column presses with its own density.
      uk: Тиск кожного стовпа залежить від густини саме його рідини.
      ru: Давление каждого столба зависит от плотности именно его жидкости.
  - id: no-air-pressure
    when: lid == closed
    instead-of: manometer-balance
    use: rho1 * h1 = rho2 * h2
    hint:
      en: The air in the closed vessel presses on the liquid too.
      uk: Не враховано тиск повітря в закритій посудині.
      ru: Не учтено давление воздуха в закрытом сосуде.

figure:
  - pipe: {path: [[2.2, 0.45], [4.6, 0.45]], fill: heavy}
  - line: {path: [[-1.3, 1.6], [7.9, 1.6]], style: axis}
  - label: {at: [-1.6, 1.6], text: "0"}
  - label: {at: [8.2, 1.6], text: "0"}
  - group:
      when: lid == open
      parts:
        - tank: {from: [0, 0], to: [2.2, 6], level: 5.3, fill: light, label: rho1, layers: [{level: 1.6}]}
        - tank: {from: [4.6, 0], to: [6.6, 6], level: 4.1, fill: heavy, label: rho2}
        - dimension: {from: [0, 1.6], to: [0, 5.3], x: -0.8, label: h1}
        - dimension: {from: [6.6, 1.6], to: [6.6, 4.1], x: 7.4, label: h2}
        - dimension: {from: [2.2, 5.3], to: [4.6, 4.1], x: 3.6, label: dh}
        - pressure-diagram: {only: solution, path: [[2.2, 5.3], [2.2, 1.6]], level: 5.3, wet: left, outside: yes, scale: 0.27}
        - pressure-diagram: {only: solution, path: [[4.6, 4.1], [4.6, 1.6]], level: 4.1, wet: right, outside: yes, scale: 0.4}
  - group:
      when: lid == closed and dh <= h1
      parts:
        - tank: {from: [0, 0], to: [2.2, 5.2], level: 4.1, fill: light, label: rho1, layers: [{level: 1.6}], closed: yes, gas: p0}
        - tank: {from: [4.6, 0], to: [6.6, 6], level: 5.3, fill: heavy, label: rho2}
        - dimension: {from: [0, 1.6], to: [0, 4.1], x: -0.8, label: h1}
        - dimension: {from: [6.6, 1.6], to: [6.6, 5.3], x: 7.4, label: h2}
        - dimension: {from: [2.2, 4.1], to: [4.6, 5.3], x: 3.6, label: dh}
        - pressure-diagram: {only: solution, path: [[2.2, 4.1], [2.2, 1.6]], level: 6.6, wet: left, outside: yes, scale: 0.2}
        - pressure-diagram: {only: solution, path: [[4.6, 5.3], [4.6, 1.6]], level: 5.3, wet: right, outside: yes, scale: 0.27}
  - group:
      when: lid == closed and dh > h1
      parts:
        - tank: {from: [0, 0], to: [2.2, 4.4], level: 3.1, fill: light, label: rho1, layers: [{level: 1.6}], closed: yes, gas: p0}
        - tank: {from: [4.6, 0], to: [6.6, 6], level: 5.3, fill: heavy, label: rho2}
        - dimension: {from: [0, 1.6], to: [0, 3.1], x: -0.8, label: h1}
        - dimension: {from: [6.6, 1.6], to: [6.6, 5.3], x: 7.4, label: h2}
        - dimension: {from: [2.2, 3.1], to: [4.6, 5.3], x: 3.6, label: dh}
        - pressure-diagram: {only: solution, path: [[2.2, 3.1], [2.2, 1.6]], level: 6.6, wet: left, outside: yes, scale: 0.2}
        - pressure-diagram: {only: solution, path: [[4.6, 5.3], [4.6, 1.6]], level: 5.3, wet: right, outside: yes, scale: 0.27}
