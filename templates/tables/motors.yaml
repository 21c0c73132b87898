# The row `general` has not been checked against IEC 60072-1.
format: 1
title: {en: Standard motor sizes, uk: Стандартні потужності електродвигунів, ru: Стандартные мощности электродвигателей}
source:
  en: Yevsieieva et al., Engineering problems in hydraulics (2025), table 4.3
  uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 4.3
  ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 4.3
columns:
  power:
    name: {en: rated power of the motor, uk: номінальна потужність електродвигуна, ru: номинальная мощность электродвигателя}
    symbol: {en: N_m, uk: N_дв, ru: N_дв}
    unit: kW
    read: next-up

rows:
  vao:
    name: {en: VAO series, uk: серія ВАО, ru: серия ВАО}
    gen: {uk: серії ВАО, ru: серии ВАО}
    power: [0.4, 0.6, 0.8, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 10, 13, 17, 22, 30, 40, 55, 75, 100]
  general:
    name: {en: general-purpose series, uk: загальнопромислова серія, ru: общепромышленная серия}
    gen: {uk: загальнопромислової серії, ru: общепромышленной серии}
    source:
      en: Usual ratings of induction motors
      uk: Поширені потужності асинхронних двигунів
      ru: Распространённые мощности асинхронных двигателей
    power: [0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110]
