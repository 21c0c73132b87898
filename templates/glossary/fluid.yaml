# Quantities and laws of the problems on the properties of liquids.
format: 1

quantities:
  fluid-mass:
    name: {en: mass of the liquid, uk: маса рідини, ru: масса жидкости}
    symbol: m
    unit: kg
  fluid-weight:
    name: {en: weight of the liquid, uk: вага рідини, ru: вес жидкости}
    symbol: G
    unit: N
  fluid-volume:
    name: {en: volume of the liquid, uk: об’єм рідини, ru: объём жидкости}
    symbol: V
    unit: m^3
  fluid-volume-change:
    name: {en: change of volume, uk: зміна об’єму, ru: изменение объёма}
    symbol: ΔV
    unit: L

laws:
  density-defined: {en: from the definition of density, uk: з означення густини, ru: из определения плотности}
  expansion-law:
    en: from the formula for thermal expansion
    uk: з формули температурного розширення
    ru: из формулы температурного расширения
  compression-law: {en: from the formula for compression, uk: з формули об’ємного стиснення, ru: из формулы объёмного сжатия}
  viscosities-related:
    en: from the relation between dynamic and kinematic viscosity
    uk: зі зв’язку між динамічною та кінематичною в’язкістю
    ru: из связи между динамической и кинематической вязкостью
  newton-shear: {en: from Newton’s law of viscosity, uk: із закону внутрішнього тертя Ньютона, ru: из закона внутреннего трения Ньютона}
