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

laws:
  supply-long-pipe: {en: from the formula for a long pipe, uk: з формули для довгого трубопроводу, ru: из формулы для длинного трубопровода}
  supply-darcy: {en: by Darcy’s law, uk: за законом Дарсі, ru: по закону Дарси}
