format: 1
id: statics-diver
title: {en: Pressure on a diver, uk: Тиск води на водолаза, ru: Давление воды на водолаза}
text:
  - en: A diver works in {{ water }} at a depth $h$. Take the pressure as the same all over the suit. The force $F$ is the
      total load that the absolute pressure puts on its whole surface, regardless of direction.
    uk: Водолаз працює {{ water }} на глибині $h$. Тиск на всю поверхню скафандра вважати однаковим. Сила $F$ — це сума
      модулів сил абсолютного тиску на всю його поверхню.
    ru: Водолаз работает {{ water }} на глубине $h$. Давление на всю поверхность скафандра считать одинаковым. Сила $F$ —
      это сумма модулей сил абсолютного давления на всю его поверхность.
  - when: ask == depth
    en: The compressor can keep the air in the suit at no more than {{ p_abs }}. The diver is at the greatest depth at
      which this air balances the water.
    uk: Компресор підтримує тиск повітря в скафандрі не вищим за {{ p_abs }}. Водолаз перебуває на найбільшій глибині,
      на якій це повітря зрівноважує тиск води.
    ru: Компрессор поддерживает давление воздуха в скафандре не выше {{ p_abs }}. Водолаз находится на наибольшей глубине,
      на которой этот воздух уравновешивает давление воды.

quantities:
  water:
    options:
      sea: {en: the sea, uk: в морі, ru: в море}
      fresh: {en: a lake, uk: в озері, ru: в озере}
  rho:
    is: density
    name: {en: density of the water, uk: густина води, ru: плотность воды}
    draw: {when water == fresh: 1000, otherwise: 1010 .. 1030 step 5}
  h: {is: depth, draw: 10 .. 60 step 1}
  A: {is: area, name: {en: surface area of the suit, uk: площа поверхні скафандра, ru: площадь поверхности скафандра}, draw: 2.00 .. 3.00 step 0.05}
  p: {is: gauge-pressure, name: {en: gauge pressure of the water, uk: надлишковий тиск води, ru: избыточное давление воды}}
  p_abs: {is: absolute-pressure, unit: [kPa, bar, kgf/cm^2]}
  F: {is: pressure-force, name: {en: total force on the suit, uk: сумарна сила тиску на скафандр, ru: суммарная сила давления на скафандр}}

equations:
  hydrostatics: p = rho * g * h
  pressure-scales: p_abs = p + p_atm
  F: F = p_abs * A

asks:
  force: {find: [p_abs, F]}
  depth: {give: [p_abs], find: [h, F]}

explain:
  - before: F
    say:
      en: The force on the suit is large, yet does not crush it, because the air inside is kept at the water’s pressure.
      uk: Сила тиску на скафандр велика, але не розчавлює його, бо повітря всередині має такий самий тиск, як і вода.
      ru: Сила давления на скафандр велика, но не раздавливает его, так как воздух внутри имеет то же давление, что и вода.

mistakes:
  - id: no-atmosphere
    instead-of: pressure-scales
    use: p_abs = p
    hint:
      en: The atmosphere presses on the water’s surface, and that pressure is passed on to the diver.
      uk: Атмосфера тисне на поверхню води, і цей тиск передається на глибину.
      ru: Атмосфера давит на поверхность воды, и это давление передаётся на глубину.
  - id: gauge-force
    instead-of: F
    use: F = p * A
    hint:
      en: The force is that of the absolute pressure.
      uk: Силу треба визначати за абсолютним тиском.
      ru: Силу нужно определять по абсолютному давлению.

figure:
  - size: {height: 50}
  - liquid: {path: [[0, 0], [8, 0], [8, 6.4], [0, 6.4]]}
  - ground: {from: [0, 0], to: [8, 0]}
  - level: {at: [0.8, 6.4]}
  - label: {at: [2.9, 6.9], text: p_atm}
  - label: {at: [7, 4], text: rho}
  - body: {path: [[5.2, 6.1], [7.1, 6.1], [7.7, 6.9], [4.8, 6.9]], fill: white}
  - line: {path: [[4.5, 2.7], {to: [5.8, 6.1], through: [5.5, 4]}]}
  - body:
      fill: white
      path: [[3.7, 0], [4.1, 0], [4.2, 1], [4.3, 0], [4.7, 0], [4.62, 1.7], [4.9, 1.05], [5.15, 1.2], [4.7, 2.2], [3.7, 2.2],
             [3.25, 1.2], [3.5, 1.05], [3.78, 1.7]]
  - circle: {at: [4.2, 2.52], radius: 0.38, fill: white}
  - circle: {at: [4.2, 2.52], radius: 0.18}
  - dimension: {from: [3.2, 1.5], to: [1.8, 6.4], x: 1.8, label: h}
