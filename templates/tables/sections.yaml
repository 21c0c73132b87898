# For a figure of height a and greatest width b: the area is k_A·a·b, the centroid lies k_C·a from the base (a semicircle's
# diameter), and the second moment about the centroid's axis parallel to the base is k_I·b·a³.
# The source gives the formulas; these are their values to four figures.
format: 1
title: {en: Properties of plane figures, uk: Геометричні характеристики плоских фігур, ru: Геометрические характеристики плоских фигур}
source:
  en: Yevsieieva et al., Engineering problems in hydraulics (2025), table 1.4
  uk: Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. 1.4
  ru: Евсеева и др., Інженерні задачі з гідравліки (2025), табл. 1.4
columns:
  area: {is: section-area-factor}
  centroid: {is: section-centroid-factor}
  moment: {is: section-moment-factor}

rows:
  circle:
    name: {en: circle, uk: круг, ru: круг}
    gen: {uk: круга, ru: круга}
    area: 0.7854
    centroid: 0.5
    moment: 0.04909
  ellipse:
    name: {en: ellipse, uk: еліпс, ru: эллипс}
    gen: {uk: еліпса, ru: эллипса}
    area: 0.7854
    centroid: 0.5
    moment: 0.04909
  square:
    name: {en: square, uk: квадрат, ru: квадрат}
    gen: {uk: квадрата, ru: квадрата}
    area: 1
    centroid: 0.5
    moment: 0.08333
  rectangle:
    name: {en: rectangle, uk: прямокутник, ru: прямоугольник}
    gen: {uk: прямокутника, ru: прямоугольника}
    area: 1
    centroid: 0.5
    moment: 0.08333
  triangle:
    name: {en: isosceles triangle, uk: рівнобедрений трикутник, ru: равнобедренный треугольник}
    gen: {uk: рівнобедреного трикутника, ru: равнобедренного треугольника}
    area: 0.5
    centroid: 0.3333
    moment: 0.02778
  semicircle:
    name: {en: semicircle, uk: півкруг, ru: полукруг}
    gen: {uk: півкруга, ru: полукруга}
    area: 0.7854
    centroid: 0.4244
    moment: 0.05488
