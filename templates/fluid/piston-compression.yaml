format: 1
id: fluid-piston-compression
title: {en: Oil compressed in a cylinder, uk: Стиснення оливи в гідроциліндрі, ru: Сжатие масла в гидроцилиндре}
text:
  en: A piston compresses mineral oil in a closed cylinder, and the pressure rises by $dp$. The walls are rigid, nothing
    leaks, and the temperature and the compressibility stay constant. Give the final volume to three decimal places.
  uk: Поршень стискає мінеральну оливу в закритому гідроциліндрі, і тиск зростає на $dp$. Стінки жорсткі, витоків немає,
    температура й коефіцієнт об’ємного стиснення сталі. Кінцевий об’єм записати з трьома знаками після коми.
  ru: Поршень сжимает минеральное масло в закрытом гидроцилиндре, и давление возрастает на $dp$. Стенки жёсткие, утечек нет,
    температура и коэффициент объёмного сжатия постоянны. Конечный объём записать с тремя знаками после запятой.

quantities:
  V1:
    is: fluid-volume
    name: {en: initial volume of the oil, uk: початковий об’єм оливи, ru: начальный объём масла}
    unit: L
    draw: 2.0 .. 9.5 step 0.5
  dp:
    name: {en: rise in pressure, uk: приріст тиску, ru: приращение давления}
    symbol: Δp
    unit: [MPa, bar]
    draw: 8 .. 32 step 1
  beta:
    name: {en: compressibility, uk: коефіцієнт об’ємного стиснення, ru: коэффициент объёмного сжатия}
    symbol: β_p
    unit: 1/Pa
    draw: 5.6e-10 .. 8.0e-10 step 0.2e-10
  dV: {is: fluid-volume-change, name: {en: decrease of the volume, uk: зменшення об’єму, ru: уменьшение объёма}}
  V2:
    is: fluid-volume
    name: {en: final volume of the oil, uk: кінцевий об’єм оливи, ru: конечный объём масла}
    unit: L
    digits: 5
    tolerance: 0.008 L  # a share of the volume would accept the initial one

equations:
  compression-law: dV = beta * V1 * dp
  V2: V2 = V1 - dV

possible:
  - dV < V1

asks:
  volume: {find: [dV, V2]}
  pressure: {give: [V2], find: [dV, dp]}

mistakes:
  - id: volume-grows
    instead-of: V2
    use: V2 = V1 + dV
    hint: {en: A liquid shrinks as the pressure rises., uk: Зі зростанням тиску об’єм рідини зменшується., ru: С ростом давления объём жидкости уменьшается.}
  - id: relative-change
    instead-of: compression-law
    use: dV = beta * dp * 1 L
    hint:
      en: The compressibility gives the change as a share of the initial volume.
      uk: Коефіцієнт стиснення дає відносну зміну, тобто частку початкового об’єму.
      ru: Коэффициент сжатия даёт относительное изменение, то есть долю начального объёма.

figure:
  - size: {height: 34}
  - cylinder: {from: [0, 0], to: [6, 0], width: 2.4, piston: 0.72, behind: gas}
  - label: {at: [1.7, 0], text: V1}
  - gauge: {at: [1.2, 1.2], label: dp}
  - line: {path: [[3.3, -1.2], [3.3, 1.2]], style: dashed}
  - label: {at: [3.9, -2], text: dV, to: [3.65, -0.6]}
  - arrow: {from: [9, 0], to: [7.6, 0]}
