format: 1
title: {en: Properties of gases, uk: Властивості газів, ru: Свойства газов}
source: Ideal gases. R = 8314.46 J/(kmol·K) over the molar mass; κ = 7/5 for two atoms and 5/3 for one
columns:
  R: {is: gas-constant}
  kappa: {is: adiabatic-index}

rows:
  air:
    name: {en: air, uk: повітря, ru: воздух}
    gen: {uk: повітря, ru: воздуха}
    R: 287
    kappa: 1.4
  nitrogen:
    name: {en: nitrogen, uk: азот, ru: азот}
    gen: {uk: азоту, ru: азота}
    R: 297
    kappa: 1.4
  argon:
    name: {en: argon, uk: аргон, ru: аргон}
    gen: {uk: аргону, ru: аргона}
    R: 208
    kappa: 1.67
