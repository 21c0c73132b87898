format: 1
id: drive-pump-motor
title: {en: Pump and hydraulic motor, uk: Насос і гідромотор, ru: Насос и гидромотор}
text:
  - en: A displacement pump drives a hydraulic motor, whose shaft carries the torque $M$. The relief valve stays shut. The
      pressure line loses $dp$; the gauge pressure at the pump’s inlet and at the motor’s outlet is zero. Displacements are
      per revolution.
    uk: Об’ємний насос живить гідромотор, вал якого навантажений моментом $M$. Запобіжний клапан закритий. Втрати тиску в
      напірній лінії становлять $dp$; надлишковий тиск на вході в насос і на виході з гідромотора дорівнює нулю.
    ru: Объёмный насос питает гидромотор, вал которого нагружен моментом $M$. Предохранительный клапан закрыт. Потери давления
      в напорной линии равны $dp$; избыточное давление на входе в насос и на выходе из гидромотора равно нулю.
  - when: ask == setting
    en: The motor’s speed is set by changing the pump’s displacement.
    uk: Частоту обертання гідромотора регулюють, змінюючи робочий об’єм насоса.
    ru: Частоту вращения гидромотора регулируют, изменяя рабочий объём насоса.

quantities:
  V_p:
    is: drive-displacement
    draw:
      when ask == setting: 16 .. 80 step 2
      otherwise: [16, 20, 25, 32, 40, 50, 63, 80]
  n_p:
    is: rotational-speed
    symbol: {en: n_p, uk: n_н, ru: n_н}
    name: {en: speed of the pump, uk: частота обертання насоса, ru: частота вращения насоса}
    draw: [960, 980, 1440, 1450, 1470]
  eta_vp:
    is: drive-volumetric-efficiency
    symbol: {en: η_vp, uk: η_о.н, ru: η_о.н}
    name: {en: volumetric efficiency of the pump, uk: об’ємний ККД насоса, ru: объёмный КПД насоса}
    draw: 0.88 .. 0.96 step 0.01
  eta_p: {is: drive-pump-efficiency, draw: 0.78 .. 0.90 step 0.01}
  V_m:
    is: drive-displacement
    symbol: {en: V_m, uk: V_гм, ru: V_гм}
    name: {en: displacement of the motor, uk: робочий об’єм гідромотора, ru: рабочий объём гидромотора}
    draw: [32, 40, 50, 63, 80, 100, 125, 160, 200, 250]
  eta_vm:
    is: drive-volumetric-efficiency
    symbol: {en: η_vm, uk: η_о.гм, ru: η_о.гм}
    name: {en: volumetric efficiency of the motor, uk: об’ємний ККД гідромотора, ru: объёмный КПД гидромотора}
    draw: 0.90 .. 0.97 step 0.01
  eta_mm:
    is: drive-mechanical-efficiency
    symbol: {en: η_mm, uk: η_м.гм, ru: η_м.гм}
    name: {en: mechanical efficiency of the motor, uk: механічний ККД гідромотора, ru: механический КПД гидромотора}
    draw: 0.85 .. 0.95 step 0.01
  M:
    symbol: M
    unit: N*m
    name: {en: torque on the motor’s shaft, uk: момент на валу гідромотора, ru: момент на валу гидромотора}
    draw: [30 .. 95 step 5, 100 .. 400 step 10]
  dp: {is: pressure-loss, unit: MPa, draw: 0.3 .. 1.0 step 0.1}
  Q:  {is: drive-delivery}
  n_m:
    is: rotational-speed
    symbol: {en: n_m, uk: n_гм, ru: n_гм}
    name: {en: speed of the motor, uk: частота обертання гідромотора, ru: частота вращения гидромотора}
  p_m:
    is: drive-pump-pressure
    symbol: {en: p_m, uk: p_гм, ru: p_гм}
    name: {en: pressure at the motor’s inlet, uk: тиск на вході в гідромотор, ru: давление на входе в гидромотор}
  p: {is: drive-pump-pressure}
  N: {is: drive-pump-power}

equations:
  drive-delivery-formula: Q = V_p * n_p * eta_vp
  motor-flow:
    caption: {en: from the flow through the motor, uk: з формули витрати гідромотора, ru: из формулы расхода гидромотора}
    use: Q = V_m * n_m / eta_vm
  motor-torque:
    caption: {en: from the formula for the motor’s torque, uk: з формули моменту гідромотора, ru: из формулы момента гидромотора}
    use: M = p_m * V_m * eta_mm / (2 * pi)
  line-loss:
    caption: {en: allowing for the loss in the line, uk: з урахуванням втрат у напірній лінії, ru: с учётом потерь в напорной линии}
    use: p = p_m + dp
  pump-power: N = p * Q / eta_p

possible:
  - eta_p <= eta_vp

require:
  - 4 MPa <= p <= 16 MPa
  - 150 rpm <= n_m <= 1500 rpm
  - 0.86 <= eta_p / eta_vp <= 0.95

asks:
  speed: {find: [n_m, p, N]}
  torque: {give: [p], find: [n_m, M, N]}
  setting: {give: [n_m], find: [V_p, p, N]}

mistakes:
  - id: leakage-inverted
    instead-of: motor-flow
    use: Q = V_m * n_m * eta_vm
    hint:
      en: Leakage slows a motor, as part of the flow passes it without doing work.
      uk: Витоки сповільнюють гідромотор, бо частина рідини проходить крізь нього без роботи.
      ru: Утечки замедляют гидромотор, так как часть жидкости проходит через него, не совершая работы.
  - id: friction-inverted
    instead-of: motor-torque
    use: M = p_m * V_m / (2 * pi * eta_mm)
    hint:
      en: Friction makes a motor’s torque less than the theoretical one.
      uk: Через тертя момент гідромотора менший за теоретичний.
      ru: Из-за трения момент гидромотора меньше теоретического.
  - id: no-line-loss
    instead-of: line-loss
    use: p = p_m
    hint:
      en: Part of the pump’s pressure is lost on the way to the motor.
      uk: Частина тиску насоса втрачається на шляху до гідромотора.
      ru: Часть давления насоса теряется на пути к гидромотору.

figure:
  - size: {height: 46}
  - circuit-line: {path: [[0, 0], [0, 4], [3, 4]]}
  - circuit-line: {path: [[3, 4], [7, 4]], flow: Q}
  - circuit-line: {path: [[7, 4], [7, 0]]}
  - circuit-line: {path: [[3, 4], [3, 0]], branch: yes}
  - gauge: {at: [1.2, 4], label: p}
  - point: {at: [1.2, 4]}
  - label: {at: [5, 3.45], text: dp}
  - symbol: {at: [0, 2], kind: pump, adjustable: ask == setting, label: V_p, side: below-right}
  - symbol: {at: [3, 2], kind: relief, direction: down}
  - symbol: {at: [7, 2], kind: motor, direction: down, label: V_m, side: left}
  - circuit-line: {path: [[0, 2.09], [-1.6, 2.09], [-1.6, 1.91], [0, 1.91]]}
  - circuit-line: {path: [[7, 2.09], [8.6, 2.09], [8.6, 1.91], [7, 1.91]]}
  - line: {path: [[-1.1, 1.4], {to: [-1.1, 2.7], through: [-1.3, 2]}], style: thin, arrow: yes}
  - line: {path: [[8.1, 1.4], {to: [8.1, 2.7], through: [8.3, 2]}], style: thin, arrow: yes}
  - label: {at: [-1.1, 3.1], text: n_p}
  - label: {at: [8.3, 3.1], text: [n_m, M]}
  - symbol: {at: [0, 0], kind: tank}
  - symbol: {at: [3, 0], kind: tank}
  - symbol: {at: [7, 0], kind: tank}
