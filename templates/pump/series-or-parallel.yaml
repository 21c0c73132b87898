format: 1
id: pump-series-or-parallel
title: {en: Pumps in series or in parallel, uk: Послідовне чи паралельне з’єднання насосів, ru: Последовательное или параллельное соединение насосов}
text:
  - en: Two identical centrifugal pumps can be joined in parallel (I) or in series (II). The chart shows the curve of one pump.
    uk: Два однакові відцентрові насоси можна з’єднати паралельно (схема I) або послідовно (схема II). На графіку наведено характеристику одного насоса.
    ru: Два одинаковых центробежных насоса можно соединить параллельно (схема I) или последовательно (схема II). На графике приведена характеристика одного насоса.
  - when: ask == lift
    en: The pumps lift water through a pipeline that needs the head $$H = z + S * Q^2$$.
    uk: Насоси піднімають воду трубопроводом із характеристикою $$H = z + S * Q^2$$.
    ru: Насосы поднимают воду по трубопроводу с характеристикой $$H = z + S * Q^2$$.
  - when: ask == level
    en: The pumps move water between two open tanks with equal levels, through a pipeline that needs the head $$H = S * Q^2$$.
    uk: Насоси перекачують воду між двома відкритими резервуарами з однаковими рівнями; характеристика трубопроводу $$H = S * Q^2$$.
    ru: Насосы перекачивают воду между двумя открытыми резервуарами с одинаковыми уровнями; характеристика трубопровода $$H = S * Q^2$$.
  - en: Which way gives the greater flow? Neglect the losses in the pumps’ own branches.
    uk: Яке з’єднання дає більшу подачу? Втратами у відгалуженнях до насосів знехтувати.
    ru: Какое соединение даёт большую подачу? Потерями в ответвлениях к насосам пренебречь.

quantities:
  pump: {table: pump-full-curves}
  z: {is: static-lift, draw: {when ask == lift: 4 .. 16 step 1}}
  S:
    is: system-resistance
    draw:
      when pump in [p1, p2, p3]: [0.025 .. 0.090 step 0.001, 0.20 .. 0.60 step 0.01]
      when pump in [p4, p5, p6]: [0.0075 .. 0.0270 step 0.0003, 0.060 .. 0.180 step 0.003]
      otherwise: [0.0020 .. 0.0072 step 0.0001, 0.016 .. 0.048 step 0.001]
  Q_p:
    is: pump-flow
    symbol: {en: Q_par, uk: Q_пар, ru: Q_пар}
    within: 0 .. 2 * pump.end
    name: {en: total flow rate in parallel, uk: сумарна подача за паралельного з’єднання, ru: суммарная подача при параллельном соединении}
  Q_s:
    is: pump-flow
    symbol: {en: Q_ser, uk: Q_посл, ru: Q_посл}
    within: 0 .. pump.end
    name: {en: flow rate in series, uk: подача за послідовного з’єднання, ru: подача при последовательном соединении}
  better:
    name: {en: connection with the greater flow, uk: з’єднання з більшою подачею, ru: соединение с большей подачей}
    options:
      parallel: {en: parallel, uk: паралельне, ru: параллельное}
      series: {en: series, uk: послідовне, ru: последовательное}

equations:
  parallel:
    caption: {en: as flows add in parallel, uk: оскільки за паралельної роботи подачі додаються, ru: так как при параллельной работе подачи складываются}
    when ask == lift: pump.head(Q_p / 2) = z + S * Q_p^2
    otherwise: pump.head(Q_p / 2) = S * Q_p^2
  series:
    caption: {en: as heads add in series, uk: оскільки за послідовної роботи напори додаються, ru: так как при последовательной работе напоры складываются}
    when ask == lift: 2 * pump.head(Q_s) = z + S * Q_s^2
    otherwise: 2 * pump.head(Q_s) = S * Q_s^2
  better:
    when Q_p > Q_s: better = parallel
    otherwise: better = series

require:
  - when ask == lift: z >= 0.2 * pump.head(0 L/s)
  - Q_s <= 0.98 * pump.end
  - 0.4 * pump.end <= Q_p <= 1.45 * pump.end
  - abs(Q_p - Q_s) >= 0.1 * max(Q_p, Q_s)  # the verdict does not hang on reading the chart

asks:
  lift: {find: [Q_p, Q_s, better], tolerance: 5 %}
  level: {find: [Q_p, Q_s, better], tolerance: 5 %}

mistakes:
  - id: flow-doubled
    when: ask == lift
    instead-of: parallel
    use: pump.head(Q_p / 2) = z + S * (Q_p / 2)^2
    hint: &doubled
      en: The pipeline carries the flow of both pumps, so a second pump does not double the flow.
      uk: Трубопроводом іде подача обох насосів, тому другий насос не подвоює подачу.
      ru: По трубопроводу идёт подача обоих насосов, поэтому второй насос не удваивает подачу.
  - id: flow-doubled-on-the-level
    when: ask == level
    instead-of: parallel
    use: pump.head(Q_p / 2) = S * (Q_p / 2)^2
    hint: *doubled
  - id: head-of-one
    when: ask == lift
    instead-of: series
    use: pump.head(Q_s) = z + S * Q_s^2
    hint: &one
      en: In series, the water passes through both pumps, and each adds its head.
      uk: За послідовного з’єднання вода проходить крізь обидва насоси, і кожен додає свій напір.
      ru: При последовательном соединении вода проходит через оба насоса, и каждый добавляет свой напор.
  - id: head-of-one-on-the-level
    when: ask == level
    instead-of: series
    use: pump.head(Q_s) = S * Q_s^2
    hint: *one

figure:
  - size: {height: 42}
  - pipe: {path: [[0, 4], [2, 4]]}
  - pipe: {id: a, path: [[2, 4], [2, 5], [6, 5], [6, 4]]}
  - pipe: {id: b, path: [[2, 4], [2, 3], [6, 3], [6, 4]]}
  - pipe: {path: [[6, 4], [8, 4]]}
  - pump: {on: a, at: 0.5}
  - pump: {on: b, at: 0.5}
  - arrow: {from: [8.2, 4], direction: right, label: Q_p}
  - label: {at: [-0.9, 4], text: I}
  - pipe: {id: c, path: [[0, 0.6], [8, 0.6]]}
  - pump: {on: c, at: 0.33}
  - pump: {on: c, at: 0.67}
  - arrow: {from: [8.2, 0.6], direction: right, label: Q_s}
  - label: {at: [-0.9, 0.6], text: II}

charts:
  - chart:
      width: 155
      height: 105
      x: {quantity: Q_p, label: Q, to: 1.5 * pump.end}
      y: {label: H, unit: m, to: 2 * pump.head(0 L/s)}
      parts:
        - curve: {y: pump.head(Q_p), to: pump.end, label: {en: one pump, uk: один насос, ru: один насос}}
        - curve: {only: solution, y: pump.head(Q_p / 2), label: {en: parallel, uk: паралельно, ru: параллельно}}
        - curve: {only: solution, y: 2 * pump.head(Q_p), to: pump.end, label: {en: series, uk: послідовно, ru: последовательно}}
        - curve: {only: solution, when: ask == lift, y: z + S * Q_p^2, style: dashed, label: &pipeline {en: pipeline, uk: трубопровід, ru: трубопровод}}
        - curve: {only: solution, when: ask == level, y: S * Q_p^2, style: dashed, label: *pipeline}
        - point: {only: solution, at: [Q_p, pump.head(Q_p / 2)], label: A}
        - point: {only: solution, at: [Q_s, 2 * pump.head(Q_s)], label: B}
