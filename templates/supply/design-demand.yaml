format: 1
id: supply-design-demand
title: {en: Design demand of a village, uk: Розрахункові витрати води селища, ru: Расчётные расходы воды посёлка}
text:
  - en: One water system serves a village with {{ housing }} and a {{ farm }} farm. The daily peak factor is the same for both,
      and their peak hours coincide. The rates of use are for a mean day. Within an hour the demand is constant.
    uk: Водопровід обслуговує селище з {{ housing }} і {{ farm }} ферму. Коефіцієнт добової нерівномірності в них однаковий,
      години найбільшого водоспоживання збігаються. Норми середньодобові. Витрату протягом години вважати сталою.
    ru: Водопровод обслуживает посёлок с {{ housing }} и {{ farm }} ферму. Коэффициент суточной неравномерности у них одинаков,
      часы наибольшего водопотребления совпадают. Нормы среднесуточные. Расход в течение часа считать постоянным.
  - when: ask == fire
    en: One fire is fought in the peak hour of the peak day. It takes 5 L/s in a village of up to 1000 people, and 10 L/s in a larger one.
      The village and the farm go on drawing in full.
    uk: У годину найбільшого водоспоживання максимальної доби гасять одну пожежу. На це потрібно 5 л/с, якщо жителів не більше 1000, і 10 л/с, якщо їх більше.
      Водоспоживання селища й ферми при цьому не зменшується.
    ru: В час наибольшего водопотребления максимальных суток тушат один пожар. На это нужно 5 л/с, если жителей не больше 1000, и 10 л/с, если их больше.
      Водопотребление посёлка и фермы при этом не снижается.
  - when: ask == residents
    en: On the peak day the source can yield $Q_max$. Find how many people it can serve once the farm has all that it needs.
    uk: За максимальну добу джерело може дати $Q_max$. Визначити, на скільки жителів вистачить води, якщо ферму забезпечено повністю.
    ru: За максимальные сутки источник может дать $Q_max$. Определить, на сколько жителей хватит воды, если ферма обеспечена полностью.

quantities:
  housing:
    options:
      plumbed: {en: indoor plumbing, uk: упорядкованими будинками, ru: благоустроенными домами}
      standpipes: {en: street standpipes, uk: вуличними водорозбірними колонками, ru: уличными водоразборными колонками}
  farm:
    options:
      dairy: {en: dairy, uk: молочну, ru: молочную}
      pig: {en: pig, uk: свинарську, ru: свиноводческую}
  N1:
    symbol: N_1
    name: {en: number of residents, uk: кількість жителів, ru: число жителей}
    draw: {when housing == plumbed: 600 .. 4000 step 50, otherwise: 400 .. 1800 step 20}
  q1:
    symbol: q_1
    unit: L/day
    name: {en: water use per resident, uk: норма водоспоживання на жителя, ru: норма водопотребления на жителя}
    draw: {when housing == plumbed: 125 .. 160 step 5, otherwise: 30 .. 50 step 5}
  N2:
    symbol: N_2
    name: {en: number of animals, uk: поголів’я тварин, ru: поголовье животных}
    draw: {when farm == dairy: 200 .. 1200 step 50, otherwise: 1000 .. 5000 step 100}
  q2:
    symbol: q_2
    unit: L/day
    name: {en: water use per animal, uk: норма водоспоживання на голову, ru: норма водопотребления на голову}
    draw: {when farm == dairy: 80 .. 100 step 5, otherwise: [15, 20, 25]}
  K_d:
    symbol: {en: K_day, uk: K_доб, ru: K_сут}
    name: {en: daily peak factor, uk: коефіцієнт добової нерівномірності, ru: коэффициент суточной неравномерности}
    draw: [1.1, 1.2, 1.3]
  K1:
    symbol: K_1
    name: {en: hourly peak factor of the village, uk: коефіцієнт годинної нерівномірності селища, ru: коэффициент часовой неравномерности посёлка}
    draw: {when housing == plumbed: [1.4, 1.5, 1.6], otherwise: [1.8, 1.9, 2.0]}
  K2:
    symbol: K_2
    name: {en: hourly peak factor of the farm, uk: коефіцієнт годинної нерівномірності ферми, ru: коэффициент часовой неравномерности фермы}
    draw: {when farm == dairy: 1.9, otherwise: [2.0, 2.2, 2.5]}
  Q1: {is: supply-daily-demand, name: {en: mean daily demand of the village, uk: середньодобова витрата селища, ru: среднесуточный расход посёлка}}
  Q2: {is: supply-daily-demand, name: {en: mean daily demand of the farm, uk: середньодобова витрата ферми, ru: среднесуточный расход фермы}}
  Q_d: {is: supply-daily-demand, symbol: {en: Q_day, uk: Q_доб, ru: Q_сут}, name: {en: total mean daily demand, uk: загальна середньодобова витрата, ru: общий среднесуточный расход}}
  Q_max: {is: supply-daily-demand, symbol: Q_max, name: {en: demand on the peak day, uk: максимальна добова витрата, ru: максимальный суточный расход}}
  Q_h: {symbol: {en: Q_hour, uk: Q_год, ru: Q_ч}, unit: m^3/h, name: {en: demand in the peak hour, uk: максимальна годинна витрата, ru: максимальный часовой расход}}
  q_f: {is: flow-rate, symbol: {en: q_fire, uk: q_пож, ru: q_пож}, name: {en: fire flow, uk: витрата на гасіння пожежі, ru: расход на тушение пожара}}
  q:   {is: flow-rate, symbol: q, name: {en: total flow during the fire, uk: загальна витрата під час пожежі, ru: общий расход при пожаре}}

equations:
  Q1: {use: Q1 = N1 * q1 / 1000, units: {Q1: m^3/day, q1: L/day}}
  Q2: {use: Q2 = N2 * q2 / 1000, units: {Q2: m^3/day, q2: L/day}}
  Q_d: {use: Q_d = Q1 + Q2, units: {Q_d: m^3/day, Q1: m^3/day, Q2: m^3/day}}
  Q_max: {use: Q_max = K_d * Q_d, units: {Q_max: m^3/day, Q_d: m^3/day}}
  Q_h: {use: Q_h = K_d * (K1 * Q1 + K2 * Q2) / 24, units: {Q_h: m^3/h, Q1: m^3/day, Q2: m^3/day}}
  q_f:
    when ask == fire and N1 <= 1000: q_f = 5 L/s
    when ask == fire: q_f = 10 L/s
  q:
    when ask == fire: {use: q = Q_h / 3.6 + q_f, units: {q: L/s, Q_h: m^3/h, q_f: L/s}}

require:
  - 0.15 * Q_d <= Q2 <= 0.65 * Q_d

asks:
  demand: {find: [Q_d, Q_max, Q_h]}
  fire: {find: [Q_max, Q_h, q]}
  residents: {give: [Q_max], find: [Q_d, N1, Q_h]}

mistakes:
  - id: mean-day
    instead-of: Q_h
    use: Q_h = K1 * Q1 + K2 * Q2
    hint:
      en: The peak hour is taken on the peak day, not on a mean day.
      uk: Максимальну годинну витрату визначають для максимальної доби, а не для середньої.
      ru: Максимальный часовой расход определяют для максимальных суток, а не для средних.
  - id: mean-hour
    instead-of: Q_h
    use: Q_h = Q_max
    hint:
      en: The demand varies from hour to hour.
      uk: Не враховано годинну нерівномірність водоспоживання.
      ru: Не учтена часовая неравномерность водопотребления.
  - id: no-farm
    instead-of: Q_d
    use: Q_d = Q1
    hint: {en: The farm takes water too., uk: Не враховано водоспоживання ферми., ru: Не учтено водопотребление фермы.}

figure:
  - size: {height: 42}
  - ground: {from: [-0.4, 0], to: [11.4, 0]}
  - tank: {from: [0, 3], to: [1.8, 4.6], level: 4.1}
  - wall: {path: [[0, 0], [0.3, 3]]}
  - wall: {path: [[1.8, 0], [1.5, 3]]}
  - pipe: {path: [[0.9, 3], [0.9, -1.1], [9.3, -1.1], [9.3, 0]], flow: ""}
  - pipe: {path: [[4.2, -1.1], [4.2, 0]]}
  - body: {path: [[3.4, 0], [5, 0], [5, 1.2], [4.2, 1.9], [3.4, 1.2]], fill: white}
  - body: {path: [[5.3, 0], [6.5, 0], [6.5, 1], [5.9, 1.5], [5.3, 1]], fill: white}
  - body: {path: [[7.7, 0], [10.9, 0], [10.9, 1], [10.4, 1.6], [8.2, 1.6], [7.7, 1]], fill: white}
  - label: {at: [4.9, 3.3], text: {en: village, uk: селище, ru: посёлок}}
  - label: {at: [4.9, 2.5], text: [N1, q1]}
  - label: {at: [9.3, 3.3], text: {en: farm, uk: ферма, ru: ферма}}
  - label: {at: [9.3, 2.5], text: [N2, q2]}
