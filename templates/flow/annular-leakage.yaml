format: 1
id: flow-annular-leakage
title: {en: Leakage through an annular gap, uk: Витік через кільцеву щілину, ru: Утечка через кольцевую щель}
text:
  - en: A piston without seals is held still in a cylinder of {{ liquid }}. The difference of the pressures on its two sides
      drives a laminar leak through the gap. The viscosity is constant; neglect the entry and exit losses.
    uk: Поршень без ущільнень нерухомо утримується в циліндрі з {{ liquid.ins }}. Під дією перепаду тиску рідина протікає крізь
      зазор у ламінарному режимі. В’язкість стала; втратами на вході й виході знехтувати.
    ru: Поршень без уплотнений неподвижно удерживается в цилиндре с {{ liquid.ins }}. Под действием перепада давления жидкость протекает
      через зазор в ламинарном режиме. Вязкость постоянна; потерями на входе и выходе пренебречь.
  - when: fit == concentric
    en: The piston is concentric with the cylinder.
    uk: Поршень і циліндр співвісні.
    ru: Поршень и цилиндр соосны.
  - when: fit == eccentric
    en: The piston lies against the wall, and so the leak is 2.5 times that past the concentric piston in the figure. The
      clearance is that of the concentric position.
    uk: Поршень притиснутий до стінки, тому витік у 2,5 раза більший, ніж за співвісного положення, показаного на рисунку.
      Розмір зазору відповідає співвісному положенню.
    ru: Поршень прижат к стенке, поэтому утечка в 2,5 раза больше, чем при соосном положении, показанном на рисунке.
      Размер зазора соответствует соосному положению.

quantities:
  liquid: {table: liquids, from: [oil-i12, oil-i30, oil-amg10]}
  fit: {options: [concentric, eccentric]}
  clearance: {options: [radial, diametral]}  # the one that the ticket speaks of
  T:   {is: temperature, draw: 30 .. 60 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, unit: mm^2/s, lookup: liquid.viscosity(T)}
  D:   {is: diameter, symbol: D, name: {en: piston diameter, uk: діаметр поршня, ru: диаметр поршня}, draw: [20, 25, 32, 40, 50, 63, 80]}
  l:   {is: length, unit: mm, name: {en: piston length, uk: довжина поршня, ru: длина поршня}, draw: 30 .. 100 step 5}
  delta:
    symbol: δ
    unit: um
    name: {en: radial clearance, uk: радіальний зазор, ru: радиальный зазор}
    draw: {when clearance == radial: 10 .. 40 step 1}
  s:
    symbol: s
    unit: um
    name: {en: diametral clearance (the difference of the diameters), uk: діаметральний зазор (різниця діаметрів), ru: диаметральный зазор (разность диаметров)}
    draw: {when clearance == diametral: 20 .. 80 step 2}
  dp: {is: pressure-loss, unit: [MPa, kgf/cm^2], name: {en: pressure difference, uk: перепад тиску, ru: перепад давления}, draw: 2.0 .. 20.0 step 0.5}
  mu: {is: flow-dynamic-viscosity}
  Q:  {is: flow-rate, unit: [cm^3/s, cm^3/min], name: {en: leakage, uk: витрата витоку, ru: расход утечки}}
  N:  {symbol: N, unit: W, name: {en: power lost with the leak, uk: "потужність, що втрачається з витоком", ru: "мощность, теряемая с утечкой"}}
  Re:
    is: reynolds-number
    name:
      en: Reynolds number of the gap, whose hydraulic diameter is twice its width
      uk: число Рейнольдса для щілини з гідравлічним діаметром у два зазори
      ru: число Рейнольдса для щели с гидравлическим диаметром в два зазора

equations:
  viscosities-related: mu = rho * nu
  flow-in-gap:
    when fit == concentric and clearance == radial: Q = pi * D * delta^3 * dp / (12 * mu * l)
    when fit == concentric: Q = pi * D * (s / 2)^3 * dp / (12 * mu * l)
    when clearance == radial: Q = 2.5 * pi * D * delta^3 * dp / (12 * mu * l)
    otherwise: Q = 2.5 * pi * D * (s / 2)^3 * dp / (12 * mu * l)
  N: N = dp * Q
  Re: Re = 2 * Q / (pi * D * nu)

require:
  - 0.1 cm^3/s <= Q <= 25 cm^3/s
  - Re <= 100
  - 0.6 * D <= l <= 2.5 * D

asks:
  leak: {find: [Q, N]}
  pressure: {give: [Q], find: [dp, N]}
  radial: {when: clearance == radial, give: [Q], find: [delta, N]}
  diametral: {when: clearance == diametral, give: [Q], find: [s, N]}

assume:
  - {that: Re < Re_cr, so: laminar}

mistakes:
  - id: whole-clearance
    when: clearance == diametral and fit == concentric
    instead-of: flow-in-gap
    use: Q = pi * D * s^3 * dp / (12 * mu * l)
    hint: &half
      en: The width of the gap is the radial clearance, not the diametral one.
      uk: Ширина щілини — це радіальний зазор, а не діаметральний.
      ru: Ширина щели — это радиальный зазор, а не диаметральный.
  - id: whole-clearance-eccentric
    when: clearance == diametral and fit == eccentric
    instead-of: flow-in-gap
    use: Q = 2.5 * pi * D * s^3 * dp / (12 * mu * l)
    hint: *half
  - id: concentric
    when: clearance == radial and fit == eccentric
    instead-of: flow-in-gap
    use: Q = pi * D * delta^3 * dp / (12 * mu * l)
    hint: {en: The piston is not concentric., uk: Не враховано ексцентриситет поршня., ru: Не учтён эксцентриситет поршня.}
  - id: kinematic-for-dynamic
    instead-of: viscosities-related
    use: mu = nu
    hint:
      en: Dynamic and kinematic viscosity are different quantities.
      uk: Не плутайте динамічну в’язкість із кінематичною.
      ru: Не путайте динамическую вязкость с кинематической.

figure:
  - size: {height: 50}
  - liquid: {path: [[0, -2], [10, -2], [10, 2], [0, 2]], surface: no}
  - wall: {path: [[0, 2], [10, 2]], hatch: above}
  - wall: {path: [[0, -2], [10, -2]], hatch: below}
  - body: {path: [[3.2, -1.5], [6.8, 1.5]]}
  - body: {path: [[6.8, -0.3], [10.4, 0.3]], fill: white}
  - line: {path: [[2.7, 0], [10.8, 0]], style: axis}
  - label: {at: [1.2, 0], text: p + Δp}
  - label: {at: [9.3, 1.1], text: p}
  - arrow: {from: [6.4, -1.75], to: [7.6, -1.75]}
  - label: {at: [8.7, -1.55], text: Q}
  - dimension: {from: [6.8, -1.5], to: [6.8, 1.5], x: 8.1, label: D, side: left, nudge: [0, 6]}
  - dimension: {from: [3.2, -1.5], to: [6.8, -1.5], y: -3.2, label: l}
  - dimension: {when: clearance == radial, from: [3.2, 1.5], to: [2.4, 2], x: 2.4, label: delta}
  - dimension: {when: clearance == diametral, from: [3.2, 1.5], to: [2.4, 2], x: 2.4, label: s/2}
