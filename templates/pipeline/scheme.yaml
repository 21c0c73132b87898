format: 1
id: pipeline-scheme
title: {en: Short pipeline of a given scheme, uk: Короткий трубопровід за заданою схемою, ru: Короткий трубопровод по заданной схеме}

chain:
  from: pipeline
  # Two pipes, two bends and one valve or filter, so that every scheme is the same work.
  order:
    - [source, "entrance?", pipe, bend, change, pipe, bend, valve, outlet]
    - [source, "entrance?", pipe, valve, bend, change, pipe, bend, outlet]
    - [source, "entrance?", pipe, bend, bend, change, pipe, valve, outlet]
    - [source, "entrance?", pipe, valve, change, pipe, bend, bend, outlet]
  drawn:
    - abs(<rise>) >= 1.2    # room for the dimension z
    - <top> - <bottom> <= 9
    - <dir> in [0, 90, -90]
    - <returns> == 0
    # The wide pipe's velocity head is too small to cost a mark when it is forgotten.
    - <gauge-pipe> in [0, <narrow>]
    - <jet-pipe> in [0, <narrow>]

text:
  - en: A pipeline carries {{ liquid }} from <source> <outlet>.
    uk: Трубопровід подає {{ liquid.acc }} <source> <outlet>.
    ru: Трубопровод подаёт {{ liquid.acc }} <source> <outlet>.
  - en: Each loss coefficient refers to the velocity in the pipe to which that loss belongs. Take α = 1.
    uk: Кожен коефіцієнт опору віднесено до швидкості в тій трубі, до якої належить цей опір. Прийняти α = 1.
    ru: Каждый коэффициент сопротивления отнесён к скорости в той трубе, которой принадлежит это сопротивление. Принять α = 1.
  - when: ask == length
    en: Pipe <narrow> is to be as long as it can be while the pipeline still delivers the flow $Q$.
    uk: Трубу <narrow> потрібно прокласти найбільшої довжини, за якої ще забезпечується витрата $Q$.
    ru: Трубу <narrow> нужно проложить наибольшей длины, при которой ещё обеспечивается расход $Q$.
  - when: ask == flow
    en: "The system’s coefficient covers friction and the local losses: $h_loss = zeta_s * v<pipe>^2 / (2 * g)$."
    uk: "Коефіцієнт опору системи враховує тертя й місцеві втрати: $h_loss = zeta_s * v<pipe>^2 / (2 * g)$."
    ru: "Коэффициент сопротивления системы учитывает трение и местные потери: $h_loss = zeta_s * v<pipe>^2 / (2 * g)$."

quantities:
  liquid: {table: liquids, from: [water, kerosene], usual: water}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  nu:  {is: kinematic-viscosity, lookup: liquid.viscosity(T)}
  Q:   {is: flow-rate, draw: 4 .. 16 step 0.5}
  k:   {is: roughness, draw: [0.05, 0.1, 0.2, 0.3, 0.5]}
  h_loss: {is: head-loss, name: {en: total head loss, uk: сумарні втрати напору, ru: суммарные потери напора}}
  zeta_s:
    is: pipeline-system-coefficient
    name:
      en: loss coefficient of the system, referred to the velocity in pipe <pipe>
      uk: коефіцієнт опору системи, зведений до швидкості в трубі <pipe>
      ru: коэффициент сопротивления системы, приведённый к скорости в трубе <pipe>
  H: {is: effective-head}

equations:
  h_loss: h_loss = <losses>
  zeta_s:
    when ask == flow: zeta_s = <system>

require:
  - 1.5 m/s <= v<narrow> <= 4 m/s

asks:
  head: {find: [<first>, h_loss, <sought>]}
  length: {give: [<sought>], find: [Re<narrow>, h_loss, l<narrow>]}
  flow: {give: [<sought>], find: [zeta_s, Q, h1]}

mistakes:
  - id: no-fittings
    when: <n> > 0
    instead-of: h_loss
    use: h_loss = <friction>
    hint: {en: The local losses are missing., uk: Не враховано місцеві втрати., ru: Не учтены местные потери.}
  - id: not-referred
    when: <pipe> > 1
    instead-of: zeta_s
    use: zeta_s = <unreferred>
    hint:
      en: Coefficients add up only when they refer to one velocity.
      uk: Коефіцієнти опору можна додавати, лише звівши їх до однієї швидкості.
      ru: Коэффициенты сопротивления можно складывать, только приведя их к одной скорости.

explain:
  - before: zeta_s
    when: <pipe> > 1
    say:
      en: One flow passes through all the pipes, so a velocity head varies inversely as the fourth power of the bore. That refers every coefficient to pipe <pipe>.
      uk: Витрата в усіх трубах однакова, тому швидкісний напір обернено пропорційний четвертому степеню діаметра. Так зводимо всі коефіцієнти до труби <pipe>.
      ru: Расход во всех трубах одинаков, поэтому скоростной напор обратно пропорционален четвёртой степени диаметра. Так приводим все коэффициенты к трубе <pipe>.
  - before: [H, bernoulli]
    say:
      en: Take section A–A <place-a>, section B–B <place-b>, and the datum 0–0 at the height of <lowest>. The pressures are gauge pressures.
      uk: Переріз A–A проведемо <place-a>, переріз B–B — <place-b>, а площину порівняння 0–0 — на позначці <lowest>. Тиски беремо надлишкові.
      ru: Сечение A–A проведём <place-a>, сечение B–B — <place-b>, а плоскость сравнения 0–0 — на отметке <lowest>. Давления берём избыточные.
    law: bernoulli
    sections: [A, B]
    where:
      - z1 = <z-a>: <why-z-a>
      - z2 = <z-b>: <why-z-b>
      - <pressure-a>: <why-pressure-a>
      - <pressure-b>: <why-pressure-b>
      - <velocity-a>: <why-velocity-a>
      - <velocity-b>: <why-velocity-b>
      - alpha1 = alpha2 = 1: turbulent
      - when ask != flow: [h_w = h_loss]
      - when ask == flow: [h_w = zeta_s * v<pipe>^2 / (2 * g)]
