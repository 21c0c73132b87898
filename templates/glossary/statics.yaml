# Laws of floating bodies and of liquids at rest in moving vessels.
format: 1

laws:
  archimedes-principle: {en: from Archimedes’ principle, uk: із закону Архімеда, ru: из закона Архимеда}
  floating-balance: {en: from the condition of floating, uk: з умови плавання, ru: из условия плавания}
  relative-rest-surface:
    en: from the equation of the free surface
    uk: з рівняння вільної поверхні
    ru: из уравнения свободной поверхности
  relative-rest-pressure:
    en: from the law of pressure in an accelerating liquid
    uk: із закону розподілу тиску за відносного спокою
    ru: из закона распределения давления при относительном покое
  volume-kept: {en: as the liquid keeps its volume, uk: з умови незмінності об’єму рідини, ru: из условия неизменности объёма жидкости}
