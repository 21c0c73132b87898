format: 1

quantities:
  manometer-mercury-density:
    name: {en: density of mercury, uk: густина ртуті, ru: плотность ртути}
    symbol: {en: ρ_m, uk: ρ_рт, ru: ρ_рт}
    unit: kg/m^3
  manometer-mercury-deflection:
    name: {en: difference of the mercury levels, uk: різниця рівнів ртуті, ru: разность уровней ртути}
    symbol: h
    unit: mm

laws:
  manometer-balance:
    en: from the equal pressures at one level in both limbs
    uk: з рівності тисків на одному рівні в обох колінах
    ru: из равенства давлений на одном уровне в обоих коленах
  manometer-column: {en: from the column in the tube, uk: через висоту стовпа рідини в трубці, ru: через высоту столба жидкости в трубке}
  press-small-piston:
    en: from the balance of the small piston
    uk: з умови рівноваги малого поршня
    ru: из условия равновесия малого поршня
