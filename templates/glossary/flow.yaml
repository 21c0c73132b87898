# Quantities and laws of the problems on the basics of flow.
format: 1

quantities:
  flow-area:
    name: {en: flow area, uk: площа живого перерізу, ru: площадь живого сечения}
    symbol: {en: A, uk: ω, ru: ω}
    unit: m^2
  flow-wetted-perimeter:
    name: {en: wetted perimeter, uk: змочений периметр, ru: смоченный периметр}
    symbol: {en: P, uk: χ, ru: χ}
    unit: m
  flow-hydraulic-radius:
    name: {en: hydraulic radius, uk: гідравлічний радіус, ru: гидравлический радиус}
    symbol: R
    unit: m
  flow-dynamic-viscosity:
    name: {en: dynamic viscosity, uk: динамічна в’язкість, ru: динамическая вязкость}
    symbol: μ
    unit: Pa*s

laws:
  flow-by-volume: {en: from the volume collected, uk: за об’ємним способом, ru: по объёмному способу}
  flow-mass-volume:
    en: from the relation between mass and volume flow rates
    uk: зі зв’язку між масовою та об’ємною витратами
    ru: из связи между массовым и объёмным расходами
  flow-poiseuille: {en: by Poiseuille’s formula, uk: за формулою Пуазейля, ru: по формуле Пуазейля}
  flow-parabola: {en: from the parabolic velocity profile, uk: з параболічного закону розподілу швидкостей, ru: из параболического закона распределения скоростей}
  flow-in-gap: {en: from the formula for flow in an annular gap, uk: з формули витрати через кільцеву щілину, ru: из формулы расхода через кольцевую щель}
