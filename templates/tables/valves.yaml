# The opening is a share of the whole travel: a/d for a gate, 1 − β/90° for a disc turned by β, and 1 − β/70° for a cock.
# A globe valve is listed fully open, by its bore, in fittings.yaml.
format: 1
title: {en: Loss coefficients of valves, uk: Коефіцієнти опору запірних пристроїв, ru: Коэффициенты сопротивления запорных устройств}
source:
  en: Yevsieieva et al., Engineering problems in hydraulics (2025), tables 2.7–2.9
  uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 2.7–2.9
  ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 2.7–2.9
argument: {symbol: n, unit: "%", name: {en: opening, uk: ступінь відкриття, ru: степень открытия}}
columns:
  zeta: {is: loss-coefficient}

rows:
  gate:
    name: {en: gate valve, uk: засувка, ru: задвижка}
    gen: {uk: засувки, ru: задвижки}
    acc: {uk: засувку, ru: задвижку}
    ins: {uk: засувкою, ru: задвижкой}
    at:   [13,   20,   30,   40,   50,   60,   70,   80,   90,   100]
    zeta: [97.8, 35.0, 10.0, 4.60, 2.06, 0.98, 0.44, 0.17, 0.06, 0]
  disc:
    name: {en: butterfly valve, uk: дисковий затвор, ru: дисковый затвор}
    gen: {uk: дискового затвора, ru: дискового затвора}
    acc: {uk: дисковий затвор, ru: дисковый затвор}
    ins: {uk: дисковим затвором, ru: дисковым затвором}
    at:   [33.3, 44.4, 55.6, 66.7, 72.2, 77.8, 83.3, 88.9, 94.4, 100]
    zeta: [118,  32.6, 10.8, 3.91, 2.51, 1.54, 0.90, 0.52, 0.24, 0]
  cock:
    name: {en: plug cock, uk: конусний кран, ru: конусный кран}
    gen: {uk: конусного крана, ru: конусного крана}
    acc: {uk: конусний кран, ru: конусный кран}
    ins: {uk: конусним краном, ru: конусным краном}
    at:   [21.4, 28.6, 35.7, 42.9, 50,   57.1, 64.3, 71.4, 78.6, 85.7, 92.9, 100]
    zeta: [106,  52.6, 31.2, 17.3, 9.68, 5.47, 3.1,  1.56, 0.75, 0.29, 0.05, 0]
