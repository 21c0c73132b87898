# What the templates on water hammer share.
format: 1

quantities:
  hammer-liquid-modulus:
    name: {en: bulk modulus of the liquid, uk: модуль пружності рідини, ru: модуль упругости жидкости}
    symbol: {en: K, uk: E_0, ru: E_0}
    unit: GPa
  hammer-wall-modulus:
    name: {en: Young’s modulus of the wall, uk: модуль пружності матеріалу труби, ru: модуль упругости материала трубы}
    symbol: E
    unit: GPa
  hammer-wall-thickness:
    name: {en: wall thickness, uk: товщина стінки труби, ru: толщина стенки трубы}
    symbol: δ
    unit: mm
  hammer-wave-speed:
    name: {en: speed of the pressure wave, uk: швидкість поширення ударної хвилі, ru: скорость распространения ударной волны}
    symbol: c
    unit: m/s
  hammer-phase:
    name: {en: time for the wave to return, uk: тривалість фази удару, ru: длительность фазы удара}
    symbol: {en: T, uk: T_ф, ru: T_ф}
    unit: s
  hammer-closing-time:
    name: {en: closing time, uk: час закриття, ru: время закрытия}
    symbol: {en: t_c, uk: t_з, ru: t_з}
    unit: s
  hammer-surge:
    name: {en: pressure rise, uk: ударне підвищення тиску, ru: ударное повышение давления}
    symbol: Δp
    unit: MPa

laws:
  hammer-elastic-pipe: {en: for an elastic pipe, uk: з урахуванням пружності стінок, ru: с учётом упругости стенок}
  hammer-direct: {en: by Joukowsky’s formula, uk: за формулою Жуковського, ru: по формуле Жуковского}
  hammer-indirect: {en: for a slow closure, uk: з формули для непрямого удару, ru: из формулы для непрямого удара}
