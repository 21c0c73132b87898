# The values were computed with fluids 1.3.1.
# For turbulent flow, referred to the velocity in the pipe. At 90° both rows agree with fittings.yaml.
format: 1
title: {en: Loss coefficients of bends, uk: Коефіцієнти опору поворотів, ru: Коэффициенты сопротивления поворотов}
source:
  en: Rennels’s method; a smooth bend has R = 1.5d and λ = 0.027
  uk: Метод Реннелса; для плавного повороту R = 1,5d і λ = 0,027
  ru: Метод Реннелса; для плавного поворота R = 1,5d и λ = 0,027
argument: {symbol: θ, unit: deg, name: {en: angle of the bend, uk: кут повороту, ru: угол поворота}}
columns:
  zeta: {is: loss-coefficient}
at: [10, 20, 30, 40, 45, 50, 60, 70, 80, 90, 100, 110, 120]

rows:
  bend:
    name: {en: smooth bend, uk: плавний поворот, ru: плавный поворот}
    zeta: [0.08, 0.13, 0.17, 0.20, 0.21, 0.23, 0.25, 0.27, 0.29, 0.30, 0.32, 0.33, 0.34]
  elbow:
    name: {en: sharp elbow, uk: різкий поворот, ru: резкий поворот}
    zeta: [0.04, 0.09, 0.15, 0.25, 0.30, 0.37, 0.53, 0.72, 0.95, 1.20, 1.47, 1.75, 2.03]
