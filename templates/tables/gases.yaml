format: 1
title: {en: Properties of gases, uk: Властивості газів, ru: Свойства газов}
source:
  en: "Ideal gas: R from the molar mass; κ = 7/5 for two atoms, 5/3 for one"
  uk: "Ідеальний газ: R за молярною масою; k = 7/5 для двоатомного, 5/3 для одноатомного"
  ru: "Идеальный газ: R по молярной массе; k = 7/5 для двухатомного, 5/3 для одноатомного"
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
