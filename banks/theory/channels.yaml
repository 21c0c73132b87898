format: 1
title:
  en: Channels, seepage and water supply
  uk: Канали, фільтрація та водопостачання
  ru: Каналы, фильтрация и водоснабжение
questions:
  - id: uniform-flow
    text:
      en: Under what conditions is the flow in a channel uniform? Give Chézy’s formula, and explain its terms.
      uk: За яких умов рух води в каналі рівномірний? Наведіть формулу Шезі та поясніть її складові.
      ru: При каких условиях движение воды в канале равномерное? Приведите формулу Шези и поясните её составляющие.
    answer:
      en: The flow rate, section, roughness and downward bed slope are constant, and there are no local obstacles. Then v = C·√(Ri), where R is the hydraulic radius and i the bed slope. The Chézy coefficient C depends on the roughness and on R.
      uk: Витрата, переріз, шорсткість і додатний похил дна сталі, місцевих опорів немає. Тоді v = C·√(Ri), де R — гідравлічний радіус, i — похил дна. Коефіцієнт Шезі C залежить від шорсткості русла та від R.
      ru: Расход, сечение, шероховатость и положительный уклон дна постоянны, местных сопротивлений нет. Тогда v = C·√(Ri), где R — гидравлический радиус, i — уклон дна. Коэффициент Шези C зависит от шероховатости русла и от R.

  - id: permissible-velocities
    text:
      en: Why is the mean velocity in an earth canal limited both from above and from below?
      uk: Чому середню швидкість води в земляному каналі обмежують і зверху, і знизу?
      ru: Почему среднюю скорость воды в земляном канале ограничивают и сверху, и снизу?
    answer:
      en: Above the non-scouring velocity, which depends on the soil and the depth, the bed and banks are washed away. Below the non-silting one, sediment settles and the canal is overgrown.
      uk: За швидкості, більшої від нерозмивної (вона залежить від ґрунту й глибини), руйнуються дно й укоси. За меншої від незамулювальної осідають наноси, і канал заростає.
      ru: При скорости больше неразмывающей (она зависит от грунта и глубины) разрушаются дно и откосы. При скорости меньше незаиляющей оседают наносы, и канал зарастает.

  - id: darcy
    text:
      en: State Darcy’s law of seepage. What is the coefficient of permeability, and when does the law hold?
      uk: Сформулюйте закон фільтрації Дарсі. Що таке коефіцієнт фільтрації та коли цей закон справджується?
      ru: Сформулируйте закон фильтрации Дарси. Что такое коэффициент фильтрации и когда этот закон справедлив?
    answer:
      en: "The seepage velocity is proportional to the hydraulic gradient: u = kI. The coefficient k is that velocity at a unit gradient, and depends on the soil and the liquid’s viscosity. The law holds for slow laminar seepage, as in sands."
      uk: "Швидкість фільтрації пропорційна гідравлічному похилу: u = kI. Коефіцієнт фільтрації k — це швидкість за одиничного похилу; він залежить від ґрунту та в’язкості рідини. Закон справджується для повільної ламінарної фільтрації, наприклад у пісках."
      ru: "Скорость фильтрации пропорциональна гидравлическому уклону: u = kI. Коэффициент фильтрации k — это скорость при единичном уклоне; он зависит от грунта и вязкости жидкости. Закон справедлив для медленной ламинарной фильтрации, например в песках."

  - id: water-tower
    text:
      en: What is a water tower for, and how is its height found?
      uk: Для чого призначена водонапірна башта та як визначають її висоту?
      ru: Для чего предназначена водонапорная башня и как определяют её высоту?
    answer:
      en: It evens out the difference between supply and demand, holds a reserve, and keeps up the head in the network. Its height is the free head needed at the critical point, plus the losses on the way there, plus that point’s ground level less the tower’s.
      uk: Вона вирівнює невідповідність між подачею і споживанням, зберігає запас води й підтримує напір у мережі. Висота дорівнює сумі вільного напору в диктуючій точці, втрат напору на шляху до неї та різниці позначок землі в цій точці й біля башти.
      ru: Она сглаживает несоответствие между подачей и потреблением, хранит запас воды и поддерживает напор в сети. Высота равна сумме свободного напора в диктующей точке, потерь напора на пути к ней и разности отметок земли в этой точке и у башни.

  - id: best-section
    text:
      en: Of channel sections with the same area, slope and roughness, which is hydraulically the best?
      uk: Який із перерізів каналу з однаковими площею, похилом і шорсткістю є гідравлічно найвигіднішим?
      ru: Какое из сечений канала с одинаковыми площадью, уклоном и шероховатостью гидравлически наивыгоднейшее?
    right:
      en: that with the least wetted perimeter
      uk: з найменшим змоченим периметром
      ru: с наименьшим смоченным периметром
    wrong:
      - en: that with the least hydraulic radius
        uk: з найменшим гідравлічним радіусом
        ru: с наименьшим гидравлическим радиусом
      - en: that with the greatest wetted perimeter
        uk: з найбільшим змоченим периметром
        ru: с наибольшим смоченным периметром
      - en: that with the greatest surface width
        uk: з найбільшою шириною по верху
        ru: с наибольшей шириной по верху

  - id: best-rectangle
    text:
      en: How does the width b of the hydraulically best rectangular channel compare with its depth h?
      uk: Як пов’язані ширина b і глибина h гідравлічно найвигіднішого прямокутного каналу?
      ru: Как связаны ширина b и глубина h гидравлически наивыгоднейшего прямоугольного канала?
    right: b = 2h
    wrong:
      - b = h
      - b = 4h
      - b = h/2

  - id: overgrown
    text:
      en: A canal becomes overgrown, and its roughness rises. What happens to the normal depth and the velocity at the same flow rate?
      uk: Канал заріс, і його шорсткість збільшилася. Як за тієї самої витрати зміняться нормальна глибина та швидкість?
      ru: Канал зарос, и его шероховатость увеличилась. Как при том же расходе изменятся нормальная глубина и скорость?
    right:
      en: the depth rises, and the velocity falls
      uk: глибина зросте, швидкість зменшиться
      ru: глубина вырастет, скорость уменьшится
    wrong:
      - en: the depth falls, and the velocity rises
        uk: глибина зменшиться, швидкість зросте
        ru: глубина уменьшится, скорость вырастет
      - en: the depth rises, and the velocity rises
        uk: глибина зросте, швидкість зросте
        ru: глубина вырастет, скорость вырастет
      - en: the depth falls, and the velocity falls
        uk: глибина зменшиться, швидкість зменшиться
        ru: глубина уменьшится, скорость уменьшится

  - id: pore-velocity
    text:
      en: The seepage velocity is u, and the soil’s porosity is n. What is the water’s true mean velocity in the pores?
      uk: Швидкість фільтрації дорівнює u, пористість ґрунту — n. Чому дорівнює дійсна середня швидкість води в порах?
      ru: Скорость фильтрации равна u, пористость грунта — n. Чему равна действительная средняя скорость воды в порах?
    right: u/n
    wrong:
      - u·n
      - u/(1 − n)
      - u·(1 − n)

  - id: critical-point
    text:
      en: Which point of a water network is the critical one, by which the tower’s height is set?
      uk: Яку точку водопровідної мережі називають диктуючою?
      ru: Какую точку водопроводной сети называют диктующей?
    right:
      en: the one that needs the most head at the source
      uk: що потребує найбільшого напору на початку мережі
      ru: требующую наибольшего напора в начале сети
    wrong:
      - en: the one that draws the most water in the peak hour
        uk: що відбирає найбільше води в годину максимуму
        ru: отбирающую больше всего воды в час максимума
      - en: the one where the most pipes of the network meet
        uk: у якій сходиться найбільше ділянок мережі
        ru: в которой сходится больше всего участков сети
      - en: the one where the pressure in the pipes is highest
        uk: у якій тиск у трубах мережі досягає найбільшого значення
        ru: в которой давление в трубах сети наибольшее

  - id: ring-network
    text:
      en: What is the main advantage of a looped water network over a branched one?
      uk: У чому головна перевага кільцевої водопровідної мережі над тупиковою?
      ru: В чём главное преимущество кольцевой водопроводной сети перед тупиковой?
    right: {en: a more reliable supply, uk: надійніше подавання води, ru: более надёжная подача воды}
    wrong:
      - {en: a shorter length of pipe, uk: менша загальна довжина труб, ru: меньшая общая длина труб}
      - {en: a lower cost of building, uk: нижча вартість будівництва, ru: меньшая стоимость строительства}
      - {en: a simpler calculation, uk: простіший розрахунок, ru: более простой расчёт}
