# Quantities and laws of uniform flow in open channels.
format: 1

quantities:
  channel-bed-width:
    name: {en: bed width, uk: ширина каналу по дну, ru: ширина канала по дну}
    symbol: b
    unit: m
  channel-depth:
    name: {en: depth of flow, uk: глибина наповнення, ru: глубина наполнения}
    symbol: h
    unit: m
  channel-side-slope:
    name: {en: side slope, uk: коефіцієнт укосу, ru: коэффициент откоса}
    symbol: m
  channel-bed-slope:
    name: {en: bed slope, uk: похил дна, ru: уклон дна}
    symbol: i
  channel-roughness:
    name: {en: roughness coefficient, uk: коефіцієнт шорсткості, ru: коэффициент шероховатости}
    symbol: n
  channel-chezy-coefficient:
    name: {en: Chézy coefficient, uk: коефіцієнт Шезі, ru: коэффициент Шези}
    symbol: C
    unit: m^0.5/s

laws:
  channel-chezy: {en: by Chézy’s formula, uk: за формулою Шезі, ru: по формуле Шези}
  channel-manning: {en: by Manning’s formula, uk: за формулою Маннінга, ru: по формуле Маннинга}
  channel-logarithmic: {en: by the formula of the building code, uk: за формулою будівельних норм, ru: по формуле строительных норм}
