format: 1

quantities:
  section-area-factor:
    name: {en: area factor, uk: коефіцієнт площі, ru: коэффициент площади}
    symbol: {en: k_A, uk: k_ω, ru: k_ω}
  section-centroid-factor:
    name: {en: relative height of the centroid, uk: відносна висота центра ваги, ru: относительная высота центра тяжести}
    symbol: k_C
  section-moment-factor:
    name: {en: second-moment factor, uk: коефіцієнт моменту інерції, ru: коэффициент момента инерции}
    symbol: k_I
  cover-piezometric-depth:
    name:
      en: depth of the opening below the piezometric plane
      uk: заглиблення отвору під п’єзометричну площину
      ru: заглубление отверстия под пьезометрическую плоскость
    symbol: H
    unit: m

laws:
  moment-balance: {en: from the balance of moments, uk: з рівняння моментів, ru: из уравнения моментов}
  cover-balance: {en: from the balance of the cover, uk: з умови рівноваги кришки, ru: из условия равновесия крышки}
