# What the templates on flow meters share.
format: 1

quantities:
  meter-deflection:
    name: {en: difference of the mercury levels, uk: різниця рівнів ртуті, ru: разность уровней ртути}
    symbol: {en: h_m, uk: h_рт, ru: h_рт}
    unit: mm
  meter-mercury-density:
    name: {en: density of mercury, uk: густина ртуті, ru: плотность ртути}
    symbol: {en: ρ_m, uk: ρ_рт, ru: ρ_рт}
    unit: kg/m^3
  meter-pipe-area:
    name: {en: area of the pipe’s section, uk: площа перерізу труби, ru: площадь сечения трубы}
    symbol: {en: A, uk: ω, ru: ω}
    unit: m^2

laws:
  meter-manometer:
    en: from the balance of the differential manometer
    uk: з умови рівноваги в дифманометрі
    ru: из условия равновесия в дифманометре
  meter-formula: {en: from the meter’s formula, uk: з формули витратоміра, ru: из формулы расходомера}

phrases:
  meter-equal-pressure:
    en: The plane a–a through the lower meniscus is a level of equal pressure, as mercury alone joins the limbs below it. Over the height
      $h_m$ one limb holds mercury and the other the flowing liquid.
    uk: Площина a–a, проведена через нижній меніск, є площиною рівного тиску, бо нижче від неї коліна сполучає сама ртуть. На висоті
      $h_m$ в одному коліні стоїть ртуть, а в другому — робоча рідина.
    ru: Плоскость a–a, проведённая через нижний мениск, является плоскостью равного давления, так как ниже неё колена соединяет одна ртуть.
      На высоте $h_m$ в одном колене стоит ртуть, а в другом — рабочая жидкость.
