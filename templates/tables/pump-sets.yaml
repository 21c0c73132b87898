# Illustrative curves, not a maker's: do not design with them. A row is three pumps for one range of flows, weakest first.
# With x the flow over its best value, a head is its best value times 1.22 − 0.04x − 0.18x², and an efficiency times x(2 − x).
format: 1
title:
  en: Centrifugal pumps No. 1, No. 2 and No. 3
  uk: Відцентрові насоси № 1, № 2 і № 3
  ru: Центробежные насосы № 1, № 2 и № 3
source: {en: "Illustrative, not a maker’s data", uk: "Навчальні дані, не каталог виробника", ru: "Учебные данные, не каталог изготовителя"}
argument: {is: pump-flow}
columns:
  head1: {is: pump-head, symbol: H_1, read: smooth, name: {en: head of pump No. 1, uk: напір насоса № 1, ru: напор насоса № 1}}
  head2: {is: pump-head, symbol: H_2, read: smooth, name: {en: head of pump No. 2, uk: напір насоса № 2, ru: напор насоса № 2}}
  head3: {is: pump-head, symbol: H_3, read: smooth, name: {en: head of pump No. 3, uk: напір насоса № 3, ru: напор насоса № 3}}
  efficiency1: {is: efficiency, symbol: η_1, read: smooth}
  efficiency2: {is: efficiency, symbol: η_2, read: smooth}
  efficiency3: {is: efficiency, symbol: η_3, read: smooth}
  impeller1: {is: pump-impeller, symbol: D_1, name: {en: impeller diameter of pump No. 1, uk: діаметр колеса насоса № 1, ru: диаметр колеса насоса № 1}}
  impeller2: {is: pump-impeller, symbol: D_2, name: {en: impeller diameter of pump No. 2, uk: діаметр колеса насоса № 2, ru: диаметр колеса насоса № 2}}
  impeller3: {is: pump-impeller, symbol: D_3, name: {en: impeller diameter of pump No. 3, uk: діаметр колеса насоса № 3, ru: диаметр колеса насоса № 3}}
  npsh:
    name: {en: critical NPSH, uk: критичний кавітаційний запас, ru: критический кавитационный запас}
    symbol: {en: Δh_cr, uk: Δh_кр, ru: Δh_кр}
    unit: m
    read: smooth
  speed: {is: rotational-speed}
  least: {is: pump-flow, name: {en: least working flow, uk: найменша робоча подача, ru: наименьшая рабочая подача}}
  most: {is: pump-flow, name: {en: greatest working flow, uk: найбільша робоча подача, ru: наибольшая рабочая подача}}
  end: {is: pump-flow, name: {en: flow at the end of the curve, uk: подача в кінці характеристики, ru: подача в конце характеристики}}

rows:
  smallest:
    name: {en: for the smallest flows, uk: для найменших подач, ru: для наименьших подач}
    speed: 2900
    least: 3.5
    most: 7.5
    end: 8
    impeller1: 135
    impeller2: 165
    impeller3: 215
    at: [0, 1, 2, 3, 4, 5, 5.5, 6, 7, 8]
    head1: [24.4, 24.1, 23.6, 22.9, 21.9, 20.7, 20.0, 19.2, 17.6, 15.6]
    head2: [39.0, 38.6, 37.8, 36.6, 35.1, 33.1, 32.0, 30.8, 28.1, 25.0]
    head3: [65.9, 65.2, 63.8, 61.8, 59.2, 55.9, 54.0, 52.0, 47.4, 42.2]
    efficiency1: [0.0, 22.5, 40.5, 54.0, 62.9, 67.4, 68.0, 67.4, 62.9, 54.0]
    efficiency2: [0.0, 20.2, 36.3, 48.4, 56.5, 60.5, 61.0, 60.5, 56.5, 48.4]
    efficiency3: [0.0, 17.5, 31.5, 42.0, 49.1, 52.6, 53.0, 52.6, 49.1, 42.0]
    npsh: [0.72, 0.72, 0.75, 0.83, 0.96, 1.17, 1.30, 1.45, 1.84, 2.32]
  small:
    name: {en: for small flows, uk: для малих подач, ru: для малых подач}
    speed: 2900
    least: 7
    most: 15
    end: 16
    impeller1: 135
    impeller2: 168
    impeller3: 222
    at: [0, 2, 4, 6, 8, 10, 11, 12, 14, 16]
    head1: [24.4, 24.1, 23.6, 22.9, 21.9, 20.7, 20.0, 19.2, 17.6, 15.6]
    head2: [39.0, 38.6, 37.8, 36.6, 35.1, 33.1, 32.0, 30.8, 28.1, 25.0]
    head3: [68.3, 67.6, 66.2, 64.1, 61.4, 58.0, 56.0, 53.9, 49.1, 43.7]
    efficiency1: [0.0, 25.1, 45.2, 60.3, 70.3, 75.4, 76.0, 75.4, 70.3, 60.3]
    efficiency2: [0.0, 22.8, 41.1, 54.7, 63.9, 68.4, 69.0, 68.4, 63.9, 54.7]
    efficiency3: [0.0, 20.2, 36.3, 48.4, 56.5, 60.5, 61.0, 60.5, 56.5, 48.4]
    npsh: [1.10, 1.11, 1.16, 1.28, 1.48, 1.80, 2.00, 2.24, 2.83, 3.58]
  medium:
    name: {en: for medium flows, uk: для середніх подач, ru: для средних подач}
    speed: 2900
    least: 14
    most: 29
    end: 32
    impeller1: 143
    impeller2: 178
    impeller3: 222
    at: [0, 4, 8, 12, 16, 20, 22, 24, 28, 32]
    head1: [25.6, 25.3, 24.8, 24.0, 23.0, 21.7, 21.0, 20.2, 18.4, 16.4]
    head2: [41.5, 41.0, 40.2, 38.9, 37.3, 35.2, 34.0, 32.7, 29.8, 26.6]
    head3: [68.3, 67.6, 66.2, 64.1, 61.4, 58.0, 56.0, 53.9, 49.1, 43.7]
    efficiency1: [0.0, 26.4, 47.6, 63.5, 74.0, 79.3, 80.0, 79.3, 74.0, 63.5]
    efficiency2: [0.0, 24.1, 43.4, 57.9, 67.6, 72.4, 73.0, 72.4, 67.6, 57.9]
    efficiency3: [0.0, 21.5, 38.7, 51.6, 60.2, 64.5, 65.0, 64.5, 60.2, 51.6]
    npsh: [1.76, 1.77, 1.85, 2.04, 2.37, 2.87, 3.20, 3.58, 4.52, 5.72]
  large:
    name: {en: for large flows, uk: для великих подач, ru: для больших подач}
    speed: 1450
    least: 28
    most: 58
    end: 64
    impeller1: 272
    impeller2: 338
    impeller3: 440
    at: [0, 8, 16, 24, 32, 42, 48, 56, 64]
    head1: [25.6, 25.3, 24.8, 23.9, 22.8, 21.0, 19.7, 17.8, 15.6]
    head2: [41.5, 41.0, 40.1, 38.7, 36.9, 34.0, 31.9, 28.8, 25.2]
    head3: [70.8, 69.9, 68.4, 66.0, 62.9, 58.0, 54.5, 49.1, 43.0]
    efficiency1: [0.0, 28.3, 50.6, 66.9, 77.4, 82.0, 80.3, 72.9, 59.5]
    efficiency2: [0.0, 25.9, 46.3, 61.2, 70.7, 75.0, 73.5, 66.7, 54.4]
    efficiency3: [0.0, 23.1, 41.3, 54.7, 63.2, 67.0, 65.6, 59.6, 48.6]
    npsh: [1.10, 1.11, 1.17, 1.30, 1.53, 2.00, 2.39, 3.06, 3.91]
