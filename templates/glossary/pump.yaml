# Quantities and laws of centrifugal pumps.
format: 1

quantities:
  pump-system-head:
    name: {en: head that the system requires, uk: потрібний напір установки, ru: потребный напор установки}
    symbol: H
    unit: m
  pump-suction-lift:
    name: {en: suction lift, uk: геометрична висота всмоктування, ru: геометрическая высота всасывания}
    symbol: {en: h_s, uk: h_вс, ru: h_вс}
    unit: m
  pump-suction-loss:
    name: {en: head loss in the suction pipe, uk: втрати напору у всмоктувальній трубі, ru: потери напора во всасывающей трубе}
    symbol: {en: h_L, uk: h_втр, ru: h_пот}
    unit: m
  pump-impeller:
    name: {en: outer diameter of the impeller, uk: зовнішній діаметр робочого колеса, ru: наружный диаметр рабочего колеса}
    symbol: D
    unit: mm
    kind: diameter
  pump-parabola:
    name: {en: coefficient of the affinity parabola, uk: коефіцієнт параболи подібних режимів, ru: коэффициент параболы подобных режимов}
    symbol: S_0
    unit: m*s^2/L^2
  pump-similar-flow:
    name: {en: flow rate at the similar point B, uk: подача в подібній точці B, ru: подача в подобной точке B}
    symbol: Q_B
    unit: L/s
    tolerance: 5 %
  pump-similar-head:
    name: {en: head at the similar point B, uk: напір у подібній точці B, ru: напор в подобной точке B}
    symbol: H_B
    unit: m
    tolerance: 5 %

laws:
  pump-efficiency-curve: {en: from the efficiency curve, uk: за кривою η(Q), ru: по кривой η(Q)}
  pump-affinity: {en: by the affinity laws, uk: за законами подібності, ru: по законам подобия}
  pump-parabola:
    en: from the affinity parabola
    uk: за параболою подібних режимів
    ru: по параболе подобных режимов
  pump-losses:
    en: allowing for friction and fittings
    uk: з урахуванням тертя й місцевих опорів
    ru: с учётом трения и местных сопротивлений
