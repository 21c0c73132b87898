# What textbooks disagree on. A bank changes these under `conventions`, and a ticket prints those that it uses.
format: 1

constants:
  g:
    name: {en: acceleration of gravity, uk: прискорення вільного падіння, ru: ускорение свободного падения}
    symbol: g
    unit: m/s^2
    value: 9.81
    within: 9.7 .. 10
    digits: 2  # an honest student may take 9.8
  p_atm:
    name: {en: atmospheric pressure, uk: атмосферний тиск, ru: атмосферное давление}
    symbol: {en: p_atm, uk: p_атм, ru: p_атм}
    unit: Pa
    value: 101325
    within: 50000 .. 110000
  Re_cr:
    name: {en: critical Reynolds number, uk: критичне число Рейнольдса, ru: критическое число Рейнольдса}
    symbol: {en: Re_cr, uk: Re_кр, ru: Re_кр}
    value: 2300
    within: 2000 .. 4000

rules:
  friction:  # lam = friction(Re, k / d)
    result: lam
    arguments: [Re, e]
    default: altshul
    options:
      altshul:
        when Re <= Re_cr: &laminar {use: lam = 64 / Re, caption: laminar-friction}
        otherwise: &altshul {use: lam = 0.11 * (e + 68 / Re)^0.25, caption: altshul}
      blasius:
        when Re <= Re_cr: *laminar
        otherwise: &blasius {use: lam = 0.3164 / Re^0.25, caption: blasius}
      zones:
        when Re <= Re_cr: *laminar
        when Re * e < 10: *blasius
        when Re * e <= 500: *altshul
        otherwise: {use: lam = 0.11 * e^0.25, caption: shifrinson}
      colebrook:
        when Re <= Re_cr: *laminar
        otherwise: {use: lam = 0.25 / lg(e / 3.7 + 2.51 / (Re * sqrt(lam)))^2, caption: colebrook}
