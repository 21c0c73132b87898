format: 1
title: {en: Loss coefficients of filters, uk: Коефіцієнти опору фільтрів, ru: Коэффициенты сопротивления фильтров}
source: Yevsieieva, Bezhenov, Sukhonos, Engineering problems in hydraulics (2025), table 2.6
columns:
  zeta: {is: loss-coefficient}

rows:
  mesh:
    name: {en: mesh filter, uk: сітчастий фільтр, ru: сетчатый фильтр}
    gen: {uk: сітчастого фільтра, ru: сетчатого фильтра}
    acc: {uk: сітчастий фільтр, ru: сетчатый фильтр}
    ins: {uk: сітчастим фільтром, ru: сетчатым фильтром}
    zeta: 9.0
  magnetic:
    name: {en: magnetic filter, uk: магнітний фільтр, ru: магнитный фильтр}
    gen: {uk: магнітного фільтра, ru: магнитного фильтра}
    acc: {uk: магнітний фільтр, ru: магнитный фильтр}
    ins: {uk: магнітним фільтром, ru: магнитным фильтром}
    zeta: 2.5
  plate:
    name: {en: plate filter, uk: пластинчастий фільтр, ru: пластинчатый фильтр}
    gen: {uk: пластинчастого фільтра, ru: пластинчатого фильтра}
    acc: {uk: пластинчастий фільтр, ru: пластинчатый фильтр}
    ins: {uk: пластинчастим фільтром, ru: пластинчатым фильтром}
    zeta: 10.0
  magnetic-mesh:
    name: {en: magnetic mesh filter, uk: магнітно-сітчастий фільтр, ru: магнитно-сетчатый фильтр}
    gen: {uk: магнітно-сітчастого фільтра, ru: магнитно-сетчатого фильтра}
    acc: {uk: магнітно-сітчастий фільтр, ru: магнитно-сетчатый фильтр}
    ins: {uk: магнітно-сітчастим фільтром, ru: магнитно-сетчатым фильтром}
    zeta: 9.5
