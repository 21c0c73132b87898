format: 1
id: flow-horizontal-pipe
title: {en: Pressure and velocity in a horizontal pipe, uk: Тиск і швидкість у горизонтальній трубі, ru: Давление и скорость в горизонтальной трубе}
text:
  en: A horizontal pipe that {{ taper }} smoothly between sections 1 and 2 carries {{ liquid }}. Neglect the losses, and take the
    kinetic-energy coefficient as 1.
  uk: Горизонтальною трубою, що плавно {{ taper }} між перерізами 1 і 2, тече {{ liquid }}. Втратами знехтувати, коефіцієнт Коріоліса
    прийняти рівним 1.
  ru: По горизонтальной трубе, которая плавно {{ taper }} между сечениями 1 и 2, течёт {{ liquid }}. Потерями пренебречь, коэффициент
    Кориолиса принять равным 1.

quantities:
  liquid: {table: liquids, from: [water, kerosene, petrol], usual: water}
  taper:
    options:
      narrows: {en: narrows, uk: звужується, ru: сужается}
      widens: {en: widens, uk: розширюється, ru: расширяется}
  T:   {is: temperature, draw: 10 .. 30 step 10}
  rho: {is: density, lookup: liquid.density(T)}
  v1:  {is: mean-velocity, draw: {when taper == narrows: &slow 1.0 .. 3.0 step 0.1, otherwise: &fast 2.0 .. 6.0 step 0.1}}
  v2:  {is: mean-velocity, draw: {when taper == narrows: *fast, otherwise: *slow}}
  dp:
    is: pressure-loss
    name: {en: difference of the pressures (the higher less the lower), uk: різниця тисків (більший мінус менший), ru: разность давлений (большее минус меньшее)}

equations:
  bernoulli:
    when taper == narrows: dp = rho * (v2^2 - v1^2) / 2
    otherwise: dp = rho * (v1^2 - v2^2) / 2

possible:
  - when taper == narrows: v1 < v2
  - when taper == widens: v2 < v1

require:
  - 1.1 * min(v1, v2) <= max(v1, v2) <= 4 * min(v1, v2)

asks:
  drop: {find: [dp]}
  velocity: {give: [dp], find: [v2]}

explain:
  - before: bernoulli
    say:
      en: Take the datum 0–0 on the pipe’s axis. The pressure is higher where the pipe is wider and the liquid slower.
      uk: Площину порівняння 0–0 проведемо по осі труби. Тиск більший там, де труба ширша, а швидкість менша.
      ru: Плоскость сравнения 0–0 проведём по оси трубы. Давление больше там, где труба шире, а скорость меньше.
    law: bernoulli
    where:
      - z1 = z2 = 0: same-height
      - when taper == narrows: [p1 = p2 + dp]
      - when taper == widens: [p2 = p1 + dp]
      - alpha1 = alpha2 = 1
      - h_w = 0: no-losses

mistakes:
  - id: square-of-difference
    instead-of: bernoulli
    use:
      when taper == narrows: v2 = v1 + sqrt(2 * dp / rho)
      otherwise: v1 = v2 + sqrt(2 * dp / rho)
    hint:
      en: The difference of the squares is not the square of the difference.
      uk: Різниця квадратів швидкостей не дорівнює квадрату їх різниці.
      ru: Разность квадратов скоростей не равна квадрату их разности.
  - id: no-half
    instead-of: bernoulli
    use:
      when taper == narrows: dp = rho * (v2^2 - v1^2)
      otherwise: dp = rho * (v1^2 - v2^2)
    hint: {en: Check the velocity head., uk: Перевірте швидкісний напір., ru: Проверьте скоростной напор.}

figure:
  - size: {height: 38}
  - pipe: {when: taper == narrows, path: &axis [[0, 0], [3, 0], [6, 0], [9, 0]], width: [1.9, 1.9, 1.1, 1.1]}
  - pipe: {when: taper == widens, path: *axis, width: [1.1, 1.1, 1.9, 1.9]}
  - line: {path: [[1.2, -1.3], [1.2, 1.3]], style: dashed, ends: "1"}
  - line: {path: [[7, -1.3], [7, 1.3]], style: dashed, ends: "2"}
  - arrow: {when: taper == narrows, from: [1.2, 0], to: [2.2, 0], label: v1, side: above}
  - arrow: {when: taper == narrows, from: [7, 0], to: [8.7, 0], label: v2, side: above}
  - arrow: {when: taper == widens, from: [1.2, 0], to: [2.9, 0], label: v1, side: above}
  - arrow: {when: taper == widens, from: [7, 0], to: [8, 0], label: v2, side: above}
  - line: {only: solution, path: [[-0.4, 0], [9.4, 0]], style: axis, ends: "0"}
