format: 1
title: {en: Differential-pressure flow meters, uk: Витратоміри змінного перепаду тиску, ru: Расходомеры переменного перепада давления}
source:
  en: Rounded values for exercises, for diameter ratios near 0.65
  uk: Округлені навчальні значення для відносного діаметра близько 0,65
  ru: Округлённые учебные значения для относительного диаметра около 0,65
columns:
  mu: {is: discharge-coefficient}
  psi:
    symbol: ψ
    name: {en: share of the meter’s difference that is lost, uk: частка втрат у перепаді тиску, ru: доля потерь в перепаде давления}

rows:
  venturi: {name: {en: Venturi meter, uk: витратомір Вентурі, ru: расходомер Вентури}, acc: {uk: витратомір Вентурі, ru: расходомер Вентури}, mu: 0.98, psi: 0.15}
  nozzle: {name: {en: flow nozzle, uk: витратомірне сопло, ru: расходомерное сопло}, acc: {uk: витратомірне сопло, ru: расходомерное сопло}, mu: 0.95, psi: 0.42}
  orifice: {name: {en: metering orifice, uk: витратомірна діафрагма, ru: расходомерная диафрагма}, acc: {uk: витратомірну діафрагму, ru: расходомерную диафрагму}, mu: 0.61, psi: 0.57}
