# The share `psi` of a nozzle and an orifice is by the formula of ISO 5167-2, with the row’s `mu`.
format: 1
title: {en: Differential-pressure flow meters, uk: Витратоміри змінного перепаду тиску, ru: Расходомеры переменного перепада давления}
source:
  en: Rounded values for exercises
  uk: Округлені навчальні значення
  ru: Округлённые учебные значения
argument: {symbol: β, name: {en: diameter ratio of the meter, uk: відносний діаметр звуження, ru: относительный диаметр сужения}}
at: [0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75]
columns:
  mu: {is: discharge-coefficient}
  psi:
    symbol: ψ
    name: {en: share of the meter’s pressure difference that is lost, uk: частка втрат у перепаді тиску, ru: доля потерь в перепаде давления}

rows:
  venturi:
    name: {en: Venturi meter, uk: витратомір Вентурі, ru: расходомер Вентури}
    acc: {uk: витратомір Вентурі, ru: расходомер Вентури}
    mu: 0.98
    psi: 0.15
  nozzle:
    name: {en: flow nozzle, uk: витратомірне сопло, ru: расходомерное сопло}
    acc: {uk: витратомірне сопло, ru: расходомерное сопло}
    mu: 0.95
    psi: [0.74, 0.68, 0.62, 0.55, 0.49, 0.42, 0.36, 0.30]
  orifice:
    name: {en: metering orifice, uk: витратомірна діафрагма, ru: расходомерная диафрагма}
    acc: {uk: витратомірну діафрагму, ru: расходомерную диафрагму}
    mu: 0.61
    psi: [0.82, 0.78, 0.73, 0.68, 0.63, 0.57, 0.51, 0.45]
