# `zeta` is for the working position: 75 % open, or fully open for a globe valve, whose value depends on the bore.
# `zeta2` to `zeta5` are four steps of closing: a/d = 0.5, 0.3, 0.2 and 0.13 for the gate; turns of 30, 40, 50 and 60° for the
# disc, and of 30, 40, 50 and 55° for the cock. The source has none for the globe valve, whose four are illustrative.
format: 1
title: {en: Loss coefficients of stop valves, uk: Коефіцієнти опору запірної арматури, ru: Коэффициенты сопротивления запорной арматуры}
source:
  en: Yevsieieva et al., Engineering problems in hydraulics (2025), tables 2.7–2.10
  uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 2.7–2.10
  ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 2.7–2.10
argument: {is: bore}
columns:
  zeta: {is: pipeline-valve-coefficient}
  zeta2: {is: pipeline-valve-coefficient}
  zeta3: {is: pipeline-valve-coefficient}
  zeta4: {is: pipeline-valve-coefficient}
  zeta5: {is: pipeline-valve-coefficient}

rows:
  gate:
    name: {en: gate valve, uk: засувка, ru: задвижка}
    acc: {uk: засувку, ru: задвижку}
    zeta: 0.3
    zeta2: 2.06
    zeta3: 10.0
    zeta4: 35.0
    zeta5: 97.8
  disc:
    name: {en: butterfly valve, uk: дисковий затвор, ru: дисковый затвор}
    acc: {uk: дисковий затвор, ru: дисковый затвор}
    zeta: 2.0
    zeta2: 3.91
    zeta3: 10.8
    zeta4: 32.6
    zeta5: 118
  cock:
    name: {en: plug cock, uk: конусний кран, ru: конусный кран}
    acc: {uk: конусний кран, ru: конусный кран}
    zeta: 1.2
    zeta2: 5.47
    zeta3: 17.3
    zeta4: 52.6
    zeta5: 106
  globe:
    name: {en: globe valve, uk: вентиль, ru: вентиль}
    acc: {uk: вентиль, ru: вентиль}
    source:
      en: Yevsieieva et al., Engineering problems in hydraulics (2025), table 2.10; the partly closed positions are illustrative
      uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 2.10; для прикритого вентиля — навчальні значення
      ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 2.10; для прикрытого вентиля — учебные значения
    at:   [13,   20,  40,  80,  100, 150, 200, 250]
    zeta: [10.8, 8.0, 4.9, 4.0, 4.1, 4.4, 4.7, 5.1]
    zeta2: 10
    zeta3: 25
    zeta4: 50
    zeta5: 100
