# Illustrative curves, not a maker's: do not design with them. The sizes are like those of end-suction pumps of the K range.
# Every head curve falls all the way, so a pump has one duty point. Keep that point between `least` and `most`.
format: 1
title:
  en: Centrifugal pumps (illustrative curves)
  uk: Відцентрові насоси (навчальні характеристики)
  ru: Центробежные насосы (учебные характеристики)
source:
  en: Illustrative, not a maker’s data. Sizes are modelled on Yevsieieva et al., Engineering problems in hydraulics (2025), table 4.2
  uk: Навчальні дані, не каталог виробника. Типорозміри подібні до наведених у посібнику Євсєєвої та ін. (2025), табл. 4.2
  ru: Учебные данные, не каталог изготовителя. Типоразмеры подобны приведённым в пособии Евсеевой и др. (2025), табл. 4.2
argument: {is: pump-flow}
columns:
  head: {is: pump-head, symbol: {en: H_p, uk: H_н, ru: H_н}, read: smooth}
  efficiency: {is: efficiency, read: smooth}
  npsh:
    name: {en: critical NPSH, uk: критичний кавітаційний запас, ru: критический кавитационный запас}
    symbol: {en: Δh_cr, uk: Δh_кр, ru: Δh_кр}
    unit: m
    read: smooth
  speed: {is: rotational-speed}
  impeller: {is: diameter, symbol: D, name: {en: impeller diameter, uk: діаметр робочого колеса, ru: диаметр рабочего колеса}}
  least: {is: pump-flow, name: {en: least working flow, uk: найменша робоча подача, ru: наименьшая рабочая подача}}
  most: {is: pump-flow, name: {en: greatest working flow, uk: найбільша робоча подача, ru: наибольшая рабочая подача}}
  end: {is: pump-flow, name: {en: flow at the end of the curve, uk: подача в кінці характеристики, ru: подача в конце характеристики}}

rows:
  p1:
    name: {en: No. 1, uk: № 1, ru: № 1}
    speed: 2900
    impeller: 162
    least: 4
    most: 7.5
    end: 9
    at: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
    head: [36.7, 36.4, 35.9, 35.0, 33.7, 32.1, 30.0, 27.5, 24.4, 20.9]
    efficiency: [0.0, 21.0, 37.5, 49.6, 57.8, 62.5, 64.0, 62.6, 58.8, 52.8]
    npsh: [0.80, 0.81, 0.85, 0.92, 1.04, 1.22, 1.46, 1.77, 2.15, 2.62]
  p2:
    name: {en: No. 2, uk: № 2, ru: № 2}
    speed: 2900
    impeller: 132
    least: 5
    most: 10
    end: 12
    at: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    head: [23.9, 23.7, 23.5, 23.2, 22.7, 22.0, 21.2, 20.2, 19.0, 17.6, 16.0, 14.3, 12.3]
    efficiency: [0.0, 17.2, 31.7, 43.4, 52.7, 59.6, 64.4, 67.1, 68.0, 67.2, 64.8, 61.1, 56.1]
    npsh: [0.97, 0.98, 1.00, 1.04, 1.12, 1.22, 1.36, 1.55, 1.77, 2.04, 2.37, 2.74, 3.17]
  p3:
    name: {en: No. 3, uk: № 3, ru: № 3}
    speed: 2900
    impeller: 168
    least: 8
    most: 15
    end: 18
    at: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18]
    head: [38.6, 38.2, 37.6, 36.6, 35.2, 33.4, 31.0, 28.1, 24.7, 20.7]
    efficiency: [0.0, 23.3, 41.5, 55.0, 64.2, 69.4, 71.0, 69.5, 65.2, 58.6]
    npsh: [1.28, 1.29, 1.34, 1.46, 1.66, 1.94, 2.32, 2.81, 3.42, 4.15]
  p4:
    name: {en: No. 4, uk: № 4, ru: № 4}
    speed: 2900
    impeller: 218
    least: 9
    most: 18
    end: 20
    at: [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20]
    head: [66.0, 65.6, 64.8, 63.7, 62.1, 59.9, 57.2, 54.0, 50.2, 45.7, 40.6]
    efficiency: [0.0, 18.3, 33.2, 44.9, 53.6, 59.5, 62.9, 64.0, 63.0, 60.1, 55.6]
    npsh: [1.41, 1.42, 1.47, 1.55, 1.70, 1.91, 2.20, 2.57, 3.03, 3.58, 4.24]
  p5:
    name: {en: No. 5, uk: № 5, ru: № 5}
    speed: 2900
    impeller: 143
    least: 13
    most: 26
    end: 28
    at: [0, 4, 8, 12, 16, 20, 24, 28]
    head: [27.2, 26.9, 26.2, 25.1, 23.3, 21.0, 18.0, 14.4]
    efficiency: [0.0, 30.1, 52.2, 67.0, 75.4, 78.0, 75.6, 69.0]
    npsh: [1.79, 1.82, 1.94, 2.20, 2.63, 3.26, 4.11, 5.20]
  p6:
    name: {en: No. 6, uk: № 6, ru: № 6}
    speed: 2900
    impeller: 178
    least: 16
    most: 32
    end: 35
    at: [0, 5, 10, 15, 20, 25, 30, 35]
    head: [43.1, 42.7, 41.7, 39.9, 37.4, 34.0, 29.7, 24.4]
    efficiency: [0.0, 29.7, 51.5, 66.2, 74.4, 77.0, 74.7, 68.1]
    npsh: [2.08, 2.11, 2.25, 2.56, 3.06, 3.79, 4.77, 6.03]
  p7:
    name: {en: No. 7, uk: № 7, ru: № 7}
    speed: 2900
    impeller: 220
    least: 18
    most: 36
    end: 40
    at: [0, 4, 8, 12, 16, 20, 24, 28, 32, 36, 40]
    head: [66.0, 65.6, 64.8, 63.5, 61.8, 59.5, 56.5, 53.0, 48.8, 43.9, 38.3]
    efficiency: [0.0, 20.6, 37.4, 50.5, 60.3, 67.0, 70.8, 72.0, 70.9, 67.6, 62.6]
    npsh: [2.25, 2.26, 2.33, 2.47, 2.70, 3.04, 3.50, 4.08, 4.81, 5.69, 6.73]
  p8:
    name: {en: No. 8, uk: № 8, ru: № 8}
    speed: 1450
    impeller: 328
    least: 27
    most: 54
    end: 60
    at: [0, 6, 12, 18, 24, 30, 36, 42, 48, 54, 60]
    head: [38.4, 38.2, 37.7, 37.0, 36.0, 34.7, 33.0, 31.0, 28.6, 25.8, 22.6]
    efficiency: [0.0, 22.0, 40.0, 54.0, 64.5, 71.6, 75.7, 77.0, 75.8, 72.3, 66.9]
    npsh: [1.17, 1.18, 1.21, 1.28, 1.40, 1.58, 1.82, 2.12, 2.50, 2.96, 3.50]
  p9:
    name: {en: No. 9, uk: № 9, ru: № 9}
    speed: 1450
    impeller: 272
    least: 32
    most: 64
    end: 70
    at: [0, 10, 20, 30, 40, 50, 60, 70]
    head: [25.5, 25.2, 24.6, 23.6, 22.0, 20.0, 17.4, 14.2]
    efficiency: [0.0, 31.2, 54.2, 69.6, 78.3, 81.0, 78.5, 71.7]
    npsh: [1.31, 1.33, 1.42, 1.61, 1.93, 2.39, 3.00, 3.80]
  p10:
    name: {en: No. 10, uk: № 10, ru: № 10}
    speed: 1450
    impeller: 320
    least: 46
    most: 90
    end: 100
    at: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100]
    head: [36.6, 36.4, 35.9, 35.2, 34.2, 32.8, 31.1, 29.0, 26.5, 23.6, 20.3]
    efficiency: [0.0, 23.5, 42.6, 57.5, 68.7, 76.3, 80.6, 82.0, 80.7, 77.0, 71.2]
    npsh: [1.64, 1.65, 1.70, 1.80, 1.97, 2.22, 2.56, 2.98, 3.52, 4.16, 4.92]
