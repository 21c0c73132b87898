# Quantities and laws of water supply and seepage.
format: 1

quantities:
  supply-specific-resistance:
    name: {en: specific resistance of the pipe, uk: питомий опір труби, ru: удельное сопротивление трубы}
    symbol: A
    unit: s^2/m^6
  supply-local-share:
    name: {en: share of the local losses, uk: частка місцевих втрат, ru: доля местных потерь}
    symbol: m
    unit: "%"
  supply-daily-demand:
    name: {en: mean daily demand, uk: середньодобова витрата, ru: среднесуточный расход}
    symbol: Q
    unit: m^3/day
  supply-draw-off:
    name: {en: draw-off at the node, uk: вузлова витрата, ru: узловой расход}
    symbol: q
    unit: L/s
  supply-pipe-flow:
    name: {en: flow rate in the pipe, uk: витрата на ділянці, ru: расход на участке}
    symbol: Q
    unit: L/s

laws:
  supply-long-pipe: {en: from the formula for a long pipe, uk: з формули для довгого трубопроводу, ru: из формулы для длинного трубопровода}
  supply-darcy: {en: by Darcy’s law, uk: за законом Дарсі, ru: по закону Дарси}
  supply-node: {en: from the balance of flows at the node, uk: з балансу витрат у вузлі, ru: из баланса расходов в узле}
  supply-ring:
    en: as the losses round a ring add up to zero
    uk: оскільки алгебрична сума втрат напору в кільці дорівнює нулю
    ru: так как алгебраическая сумма потерь напора в кольце равна нулю

phrases:
  supply-no-velocity-heads:
    en: velocity heads are neglected in a long pipe
    uk: у довгому трубопроводі швидкісними напорами нехтуємо
    ru: в длинном трубопроводе скоростными напорами пренебрегаем
