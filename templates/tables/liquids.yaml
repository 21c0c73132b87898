# Only water's vapour pressure is reference data. The others are rough, and serve only to keep variants from boiling:
# petrol's is extended from 10 kPa at 15 °C (Hydraulics and drives, example 1.4); the rest are generous upper bounds.
format: 1
title: {en: Properties of liquids, uk: Властивості рідин, ru: Свойства жидкостей}
each: {en: liquid, uk: рідина, ru: жидкость}
source:
  en: Yevsieieva et al., Engineering problems in hydraulics (2025), table A.1
  uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. A.1
  ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. A.1
argument: {is: temperature}
columns:
  density: {is: density}
  viscosity: {is: kinematic-viscosity, unit: mm^2/s}
  vapour: {is: vapour-pressure}
at: [0, 10, 20, 30, 40, 50, 60, 70, 80]

rows:
  water:
    name: {en: water, uk: вода, ru: вода}
    gen: {uk: води, ru: воды}
    acc: {uk: воду, ru: воду}
    ins: {uk: водою, ru: водой}
    source:
      en: IAPWS-95 and IAPWS 2008, at 101.325 kPa
      uk: IAPWS-95 та IAPWS 2008, за 101,325 кПа
      ru: IAPWS-95 и IAPWS 2008, при 101,325 кПа
    at: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95]
    density: [999.8, 1000, 999.7, 999.1, 998.2, 997.0, 995.6, 994.0, 992.2, 990.2,
              988.0, 985.7, 983.2, 980.6, 977.8, 974.8, 971.8, 968.6, 965.3, 961.9]
    viscosity: [1.791, 1.518, 1.306, 1.139, 1.003, 0.8927, 0.8007, 0.7234, 0.6578, 0.6017,
                0.5531, 0.5109, 0.4740, 0.4415, 0.4127, 0.3872, 0.3643, 0.3439, 0.3255, 0.3089]
    vapour: [0.6117, 0.8726, 1.228, 1.706, 2.339, 3.170, 4.247, 5.629, 7.385, 9.595,
             12.35, 15.76, 19.95, 25.04, 31.20, 38.60, 47.41, 57.87, 70.18, 84.61]
  kerosene:  # the source gives a density of 790 to 820
    name: {en: kerosene, uk: гас, ru: керосин}
    gen: {uk: гасу, ru: керосина}
    acc: {uk: гас, ru: керосин}
    ins: {uk: гасом, ru: керосином}
    density: 800
    viscosity: [2.8, 2.2, 1.85, 1.58, 1.28, 1.19, 1.05, 0.95, 0.83]
    vapour: [4, 4, 4, 5, 6, 8, 10, 13, 16]
  petrol:  # the source gives a density of 680 to 780
    name: {en: petrol, uk: бензин, ru: бензин}
    gen: {uk: бензину, ru: бензина}
    acc: {uk: бензин, ru: бензин}
    ins: {uk: бензином, ru: бензином}
    density: 735
    viscosity: [0.9, 0.79, 0.7, 0.65, 0.61, ~, ~, ~, ~]
    vapour: [5, 8, 12.5, 19, 27, ~, ~, ~, ~]
  oil-i12:
    name: {en: industrial oil I-12, uk: індустріальна олива І-12, ru: индустриальное масло И-12}
    gen: {uk: індустріальної оливи І-12, ru: индустриального масла И-12}
    acc: {uk: індустріальну оливу І-12, ru: индустриальное масло И-12}
    ins: {uk: індустріальною оливою І-12, ru: индустриальным маслом И-12}
    density: 880
    viscosity: [190, 85, 52, 29, 18.5, 12.5, 9, 7, 4.5]
    vapour: 2
  oil-i30:
    name: {en: industrial oil I-30, uk: індустріальна олива І-30, ru: индустриальное масло И-30}
    gen: {uk: індустріальної оливи І-30, ru: индустриального масла И-30}
    acc: {uk: індустріальну оливу І-30, ru: индустриальное масло И-30}
    ins: {uk: індустріальною оливою І-30, ru: индустриальным маслом И-30}
    density: 890
    viscosity: [1200, 440, 170, 75, 50, 30, 18.5, 13.2, 12]
    vapour: 2
  oil-amg10:
    name: {en: hydraulic oil AMG-10, uk: гідравлічна олива АМГ-10, ru: гидравлическое масло АМГ-10}
    gen: {uk: гідравлічної оливи АМГ-10, ru: гидравлического масла АМГ-10}
    acc: {uk: гідравлічну оливу АМГ-10, ru: гидравлическое масло АМГ-10}
    ins: {uk: гідравлічною оливою АМГ-10, ru: гидравлическим маслом АМГ-10}
    density: 850
    viscosity: [42, 34, 18, 15, 11.5, 10, 8.7, 7.5, 6.9]
    vapour: 4
  oil-gm50:  # the source's 8 at 60 °C is out of line with its neighbours, so the row stops at 50 °C
    name: {en: hydraulic oil GM-50, uk: гідравлічна олива ГМ-50, ru: гидравлическое масло ГМ-50}
    gen: {uk: гідравлічної оливи ГМ-50, ru: гидравлического масла ГМ-50}
    acc: {uk: гідравлічну оливу ГМ-50, ru: гидравлическое масло ГМ-50}
    ins: {uk: гідравлічною оливою ГМ-50, ru: гидравлическим маслом ГМ-50}
    density: 900
    viscosity: [52, 28, 20, 14, 10, 7.5, ~, ~, ~]
    vapour: 4
  oil-au:  # the source gives a density of 890 to 900
    name: {en: spindle oil AU, uk: веретенна олива АУ, ru: веретённое масло АУ}
    gen: {uk: веретенної оливи АУ, ru: веретённого масла АУ}
    acc: {uk: веретенну оливу АУ, ru: веретённое масло АУ}
    ins: {uk: веретенною оливою АУ, ru: веретённым маслом АУ}
    density: 895
    viscosity: [170, 85, 45, 28, 18, 13, 9, 7.5, 6]
    vapour: 2
  glycerine:
    name: {en: glycerine, uk: гліцерин, ru: глицерин}
    gen: {uk: гліцерину, ru: глицерина}
    acc: {uk: гліцерин, ru: глицерин}
    ins: {uk: гліцерином, ru: глицерином}
    density: 1270
    viscosity: [~, 2200, 1170, 600, 300, 150, 100, 55, 38]
    vapour: 2
  mercury:
    name: {en: mercury, uk: ртуть, ru: ртуть}
    gen: {uk: ртуті, ru: ртути}
    acc: {uk: ртуть, ru: ртуть}
    ins: {uk: ртуттю, ru: ртутью}
    source:
      en: Fundamentals of hydraulics (college manual), example 2.1
      uk: Основи гідравліки (посібник для коледжів), приклад 2.1
      ru: Основы гидравлики (пособие для колледжей), пример 2.1
    density: 13546
