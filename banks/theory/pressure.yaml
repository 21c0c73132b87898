format: 1
title: {en: Hydrostatic pressure, uk: Гідростатичний тиск, ru: Гидростатическое давление}
questions:
  - id: two-properties
    text:
      en: What is hydrostatic pressure? State its two properties.
      uk: Що таке гідростатичний тиск? Назвіть дві його властивості.
      ru: Что такое гидростатическое давление? Назовите два его свойства.
    answer:
      en: "It is the compressive stress at a point of a liquid at rest: force per unit area. It acts along the inward normal to any surface, and at a given point it is the same in all directions."
      uk: Це напруження стиску в точці нерухомої рідини, тобто сила на одиницю площі. Тиск напрямлений по внутрішній нормалі до площадки, а його значення в точці не залежить від орієнтації площадки.
      ru: Это напряжение сжатия в точке покоящейся жидкости, то есть сила на единицу площади. Давление направлено по внутренней нормали к площадке, а его значение в точке не зависит от ориентации площадки.

  - id: basic-equation
    text:
      en: Write the basic equation of hydrostatics, and explain its terms.
      uk: Запишіть основне рівняння гідростатики та поясніть його складові.
      ru: Запишите основное уравнение гидростатики и поясните его составляющие.
    answer:
      en: "p = p₀ + ρgh: the pressure at a depth h is that on the surface plus the weight of a column of unit area. Equally, z + p/(ρg) = const: the elevation and the pressure head have one sum throughout a liquid at rest."
      uk: "p = p₀ + ρgh: тиск на глибині h дорівнює сумі тиску на поверхні та ваги стовпа рідини з одиничною основою. Інакше z + p/(ρg) = const: сума геометричної та п’єзометричної висот однакова в усіх точках нерухомої рідини."
      ru: "p = p₀ + ρgh: давление на глубине h равно сумме давления на поверхности и веса столба жидкости с единичным основанием. Иначе z + p/(ρg) = const: сумма геометрической и пьезометрической высот одинакова во всех точках покоящейся жидкости."

  - id: kinds-of-pressure
    text:
      en: Explain absolute pressure, gauge pressure and vacuum. Which instruments measure the last two?
      uk: Поясніть, що таке абсолютний тиск, надлишковий тиск і вакуум. Якими приладами вимірюють два останні?
      ru: Объясните, что такое абсолютное давление, избыточное давление и вакуум. Какими приборами измеряют два последних?
    answer:
      en: Absolute pressure is reckoned from zero. Gauge pressure is its excess over the atmosphere’s, read on a piezometer or a pressure gauge. Vacuum is its shortfall below the atmosphere’s, read on a vacuum gauge.
      uk: Абсолютний тиск відлічують від нуля. Надлишковий — це його перевищення над атмосферним; вимірюють п’єзометром або манометром. Вакуум — нестача тиску до атмосферного; вимірюють вакуумметром.
      ru: Абсолютное давление отсчитывают от нуля. Избыточное — это его превышение над атмосферным; измеряют пьезометром или манометром. Вакуум — недостаток давления до атмосферного; измеряют вакуумметром.

  - id: pascal
    text:
      en: State Pascal’s law, and explain by it how a hydraulic press works.
      uk: Сформулюйте закон Паскаля та поясніть за його допомогою дію гідравлічного преса.
      ru: Сформулируйте закон Паскаля и объясните с его помощью действие гидравлического пресса.
    answer:
      en: A pressure applied to a liquid at rest passes unchanged to all its points. Both pistons bear the same pressure, so without friction F₂ = F₁·(D/d)². The large piston moves as many times less far, and no work is gained.
      uk: Зовнішній тиск на нерухому рідину передається в усі її точки без змін. Тиск під обома поршнями однаковий, тому без тертя F₂ = F₁·(D/d)². Хід великого поршня в стільки ж разів менший, тож виграшу в роботі немає.
      ru: Внешнее давление на покоящуюся жидкость передаётся во все её точки без изменения. Давление под обоими поршнями одинаково, поэтому без трения F₂ = F₁·(D/d)². Ход большого поршня во столько же раз меньше, и выигрыша в работе нет.

  - id: ten-metres
    text:
      en: About how large is the gauge pressure at a depth of 10 m in a lake?
      uk: Чому приблизно дорівнює надлишковий тиск в озері на глибині 10 м?
      ru: Чему примерно равно избыточное давление в озере на глубине 10 м?
    right: {en: 100 kPa, uk: 100 кПа, ru: 100 кПа}
    wrong:
      - {en: 200 kPa, uk: 200 кПа, ru: 200 кПа}
      - {en: 10 kPa, uk: 10 кПа, ru: 10 кПа}
      - {en: 1000 kPa, uk: 1000 кПа, ru: 1000 кПа}

  - id: vacuum-reading
    text:
      en: A vacuum gauge reads 30 kPa, and the atmospheric pressure is 100 kPa. What is the absolute pressure?
      uk: Вакуумметр показує 30 кПа, атмосферний тиск дорівнює 100 кПа. Яким є абсолютний тиск?
      ru: Вакуумметр показывает 30 кПа, атмосферное давление равно 100 кПа. Каково абсолютное давление?
    right: {en: 70 kPa, uk: 70 кПа, ru: 70 кПа}
    wrong:
      - {en: 130 kPa, uk: 130 кПа, ru: 130 кПа}
      - {en: 30 kPa, uk: 30 кПа, ru: 30 кПа}
      - {en: 100 kPa, uk: 100 кПа, ru: 100 кПа}

  - id: communicating-vessels
    text:
      en: Open communicating vessels hold two liquids that do not mix. How do the heights of their columns above the interface compare?
      uk: У відкритих сполучених посудинах містяться дві рідини, що не змішуються. Як співвідносяться висоти їхніх стовпів над поверхнею поділу?
      ru: В открытых сообщающихся сосудах находятся две несмешивающиеся жидкости. Как соотносятся высоты их столбов над поверхностью раздела?
    right: {en: inversely as the densities, uk: обернено пропорційні густинам, ru: обратно пропорциональны плотностям}
    wrong:
      - {en: directly as the densities, uk: прямо пропорційні густинам, ru: прямо пропорциональны плотностям}
      - en: inversely as the vessels’ areas
        uk: обернено пропорційні площам посудин
        ru: обратно пропорциональны площадям сосудов
      - en: directly as the vessels’ areas
        uk: прямо пропорційні площам посудин
        ru: прямо пропорциональны площадям сосудов

  - id: rotating-surface
    text:
      en: What shape does the free surface take in a vessel that turns steadily about its vertical axis?
      uk: Якої форми набуває вільна поверхня рідини в посудині, що рівномірно обертається навколо вертикальної осі?
      ru: Какую форму принимает свободная поверхность жидкости в сосуде, равномерно вращающемся вокруг вертикальной оси?
    right: {en: a paraboloid of revolution, uk: параболоїда обертання, ru: параболоида вращения}
    wrong:
      - {en: a hyperboloid of revolution, uk: гіперболоїда обертання, ru: гиперболоида вращения}
      - {en: an ellipsoid of revolution, uk: еліпсоїда обертання, ru: эллипсоида вращения}
      - {en: a right circular cone, uk: прямого кругового конуса, ru: прямого кругового конуса}

  - id: accelerating-tank
    text:
      en: A partly filled tank gathers speed at a constant rate along a level road. How does the liquid’s surface settle?
      uk: Частково заповнена цистерна рівноприскорено розганяється горизонтальною дорогою. Як установиться поверхня рідини?
      ru: Частично заполненная цистерна равноускоренно разгоняется по горизонтальной дороге. Как установится поверхность жидкости?
    right: {en: "as a plane, higher at the back", uk: "площиною, вищою ззаду", ru: "плоскостью, более высокой сзади"}
    wrong:
      - {en: "as a plane, higher at the front", uk: "площиною, вищою спереду", ru: "плоскостью, более высокой спереди"}
      - {en: "as a parabola, higher at the back", uk: "параболою, вищою ззаду", ru: "параболой, более высокой сзади"}
      - en: as a parabola, higher at the front
        uk: параболою, вищою спереду
        ru: параболой, более высокой спереди

  - id: inclined-tube
    text:
      en: Why is the tube of a micromanometer inclined?
      uk: Навіщо трубку мікроманометра встановлюють похило?
      ru: Зачем трубку микроманометра устанавливают наклонно?
    right: {en: to lengthen the reading, uk: щоб збільшити відлік за шкалою, ru: чтобы увеличить отсчёт по шкале}
    wrong:
      - {en: to measure higher pressures, uk: щоб вимірювати більші тиски, ru: чтобы измерять высокие давления}
      - en: to lessen the liquid’s friction
        uk: щоб зменшити тертя рідини в трубці
        ru: чтобы уменьшить трение жидкости
      - {en: to cancel thermal expansion, uk: щоб усунути теплове розширення, ru: чтобы устранить тепловое расширение}
    answer:
      en: The same height h gives a reading l = h/sin α, so small pressures are read more exactly.
      uk: Тій самій висоті h відповідає відлік l = h/sin α, тому малі тиски вимірюються точніше.
      ru: Той же высоте h соответствует отсчёт l = h/sin α, поэтому малые давления измеряются точнее.
