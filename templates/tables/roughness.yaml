# Idelchik’s ranges are as fluids 1.3.1 has them.
# One value from each range of the source, which the comment gives in mm.
format: 1
title: {en: Equivalent roughness of pipes, uk: Еквівалентна шорсткість труб, ru: Эквивалентная шероховатость труб}
source:
  en: Idelchik, Handbook of hydraulic resistance
  uk: Ідельчик, Довідник з гідравлічних опорів
  ru: Идельчик, Справочник по гидравлическим сопротивлениям
columns:
  k: {is: roughness}

rows:
  new-steel:  # 0.02 to 0.05
    name: {en: new steel pipes, uk: нові сталеві труби, ru: новые стальные трубы}
    gen: {uk: нових сталевих труб, ru: новых стальных труб}
    source: &problems
      en: Yevsieieva et al., Engineering problems in hydraulics (2025), notes to table 2.3
      uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), примітки до табл. 2.3
      ru: Евсеева и др., Інженерні задачі з гідравліки (2025), примечания к табл. 2.3
    k: 0.05
  used-steel:  # 0.2 to 0.5
    name: {en: used steel pipes, uk: ненові сталеві труби, ru: неновые стальные трубы}
    gen: {uk: уживаних сталевих труб, ru: бывших в эксплуатации стальных труб}
    source: *problems
    k: 0.3
  galvanised:  # 0.1 to 0.15
    name: {en: galvanised steel pipes, uk: оцинковані сталеві труби, ru: оцинкованные стальные трубы}
    gen: {uk: оцинкованих сталевих труб, ru: оцинкованных стальных труб}
    k: 0.15
  coated-iron:  # 0.12 to 0.3
    name: {en: asphalted cast-iron pipes, uk: асфальтовані чавунні труби, ru: асфальтированные чугунные трубы}
    gen: {uk: асфальтованих чавунних труб, ru: асфальтированных чугунных труб}
    k: 0.2
  used-iron:  # 1 to 1.5
    name: {en: used cast-iron pipes, uk: ненові чавунні труби, ru: неновые чугунные трубы}
    gen: {uk: ненових чавунних труб, ru: неновых чугунных труб}
    k: 1
  copper:  # 0.0015 to 0.01
    name: {en: drawn copper pipes, uk: тягнуті мідні труби, ru: тянутые медные трубы}
    gen: {uk: тягнутих мідних труб, ru: тянутых медных труб}
    k: 0.01
