format: 1
title: {en: Pipelines and water hammer, uk: Трубопроводи та гідравлічний удар, ru: Трубопроводы и гидравлический удар}
questions:
  - id: short-and-long
    text:
      en: How do hydraulically short and long pipelines differ, and how is each calculated?
      uk: Чим відрізняються гідравлічно короткі й довгі трубопроводи та як їх розраховують?
      ru: Чем различаются гидравлически короткие и длинные трубопроводы и как их рассчитывают?
    answer:
      en: "In a short one the local losses are comparable with friction, and each is calculated. In a long one friction prevails: the velocity head is neglected, and the local losses are left out or added as 5–10 % of friction."
      uk: "У короткому місцеві втрати сумірні з втратами по довжині, тому обчислюють кожну. У довгому переважають втрати по довжині: швидкісним напором нехтують, а місцеві втрати не враховують або беруть як 5–10 % втрат по довжині."
      ru: "В коротком местные потери соизмеримы с потерями по длине, поэтому вычисляют каждую. В длинном преобладают потери по длине: скоростным напором пренебрегают, а местные потери не учитывают или принимают равными 5–10 % потерь по длине."

  - id: system-curve
    text:
      en: What is a pipeline’s curve of required head? How is it built for pipes in series and in parallel?
      uk: Що таке крива потрібного напору трубопроводу? Як її будують для послідовного й паралельного з’єднання труб?
      ru: Что такое кривая потребного напора трубопровода? Как её строят для последовательного и параллельного соединения труб?
    answer:
      en: "It is the head needed for each flow: the static head plus the losses, which grow about as Q² in turbulent flow. In series, the losses are added at equal flows. In parallel, the flows are added at equal losses."
      uk: "Це залежність потрібного напору від витрати: статичний напір плюс втрати, що в турбулентному режимі приблизно пропорційні Q². За послідовного з’єднання додають втрати за однакових витрат, за паралельного — витрати за однакових втрат."
      ru: "Это зависимость потребного напора от расхода: статический напор плюс потери, при турбулентном режиме примерно пропорциональные Q². При последовательном соединении складывают потери при равных расходах, при параллельном — расходы при равных потерях."

  - id: siphon
    text:
      en: How does a siphon work, and what limits the height of its crest?
      uk: Як працює сифон і що обмежує висоту його найвищої точки?
      ru: Как работает сифон и что ограничивает высоту его верхней точки?
    answer:
      en: Once filled, it carries liquid over a rise under the difference of the levels, with a vacuum at the crest. The absolute pressure there must stay above the vapour pressure, or the stream breaks. For cold water the crest is kept within about 7 m of the upper level.
      uk: Заповнений сифон подає рідину через підвищення під дією різниці рівнів; у верхній частині виникає вакуум. Абсолютний тиск там має перевищувати тиск насиченої пари, інакше потік розірветься. Для холодної води висоту над верхнім рівнем обмежують приблизно 7 м.
      ru: Заполненный сифон подаёт жидкость через возвышение под действием разности уровней; в верхней части возникает вакуум. Абсолютное давление там должно превышать давление насыщенного пара, иначе поток разорвётся. Для холодной воды высоту над верхним уровнем ограничивают примерно 7 м.

  - id: water-hammer
    text:
      en: What is water hammer? Give Joukowsky’s formula and the ways to weaken the hammer.
      uk: Що таке гідравлічний удар? Наведіть формулу Жуковського та способи послаблення удару.
      ru: Что такое гидравлический удар? Приведите формулу Жуковского и способы ослабления удара.
    answer:
      en: It is a sharp change of pressure that runs along a pipe as a wave when the velocity changes quickly. In a direct hammer Δp = ρc·Δv, where c is the wave’s speed. It is weakened by slow closing, lower velocities, air vessels, surge tanks and relief valves.
      uk: Це різка зміна тиску внаслідок швидкої зміни швидкості, що поширюється трубою як хвиля. За прямого удару Δp = ρc·Δv, де c — швидкість ударної хвилі. Удар послаблюють повільним закриттям, зменшенням швидкості, повітряними ковпаками, зрівнювальними резервуарами й запобіжними клапанами.
      ru: Это резкое изменение давления из-за быстрого изменения скорости, распространяющееся по трубе как волна. При прямом ударе Δp = ρc·Δv, где c — скорость ударной волны. Удар ослабляют медленным закрытием, снижением скорости, воздушными колпаками, уравнительными резервуарами и предохранительными клапанами.

  - id: in-series
    text:
      en: Pipes of different bores are joined in series, with no draw-offs. What is always the same in all of them?
      uk: Труби різних діаметрів з’єднано послідовно, відборів немає. Що завжди однакове в усіх трубах?
      ru: Трубы разных диаметров соединены последовательно, отборов нет. Что всегда одинаково во всех трубах?
    right: {en: the flow rate, uk: витрата рідини, ru: расход жидкости}
    wrong:
      - {en: the head loss, uk: втрати напору, ru: потери напора}
      - {en: the mean velocity, uk: середня швидкість, ru: средняя скорость}
      - {en: the hydraulic gradient, uk: гідравлічний похил, ru: гидравлический уклон}

  - id: in-parallel
    text:
      en: Pipes of different lengths and bores join the same two junctions. What is always the same in all of them?
      uk: Труби різної довжини й діаметра паралельно з’єднують два вузли. Що завжди однакове в усіх трубах?
      ru: Трубы разной длины и диаметра параллельно соединяют два узла. Что всегда одинаково во всех трубах?
    right: {en: the head loss, uk: втрати напору, ru: потери напора}
    wrong:
      - {en: the flow rate, uk: витрата рідини, ru: расход жидкости}
      - {en: the mean velocity, uk: середня швидкість, ru: средняя скорость}
      - {en: the hydraulic gradient, uk: гідравлічний похил, ru: гидравлический уклон}

  - id: second-line
    text:
      en: A second, identical long pipe is laid beside the first, and the total flow is kept. How does the loss change in the fully rough zone?
      uk: Паралельно до довгої труби проклали другу таку саму, а загальну витрату не змінили. Як зміняться втрати напору у квадратичній зоні опору?
      ru: Параллельно длинной трубе проложили вторую такую же, а общий расход не изменили. Как изменятся потери напора в квадратичной зоне сопротивления?
    right: {en: it falls by a factor of 4, uk: зменшаться в 4 рази, ru: уменьшатся в 4 раза}
    wrong:
      - {en: it falls by a factor of 2, uk: зменшаться у 2 рази, ru: уменьшатся в 2 раза}
      - {en: it falls by a factor of 8, uk: зменшаться у 8 разів, ru: уменьшатся в 8 раз}
      - {en: it stays as it was, uk: залишаться такими самими, ru: останутся прежними}
    answer:
      en: Each pipe carries half the flow, and the loss goes as its square.
      uk: Кожна труба пропускає половину витрати, а втрати пропорційні її квадрату.
      ru: Каждая труба пропускает половину расхода, а потери пропорциональны его квадрату.

  - id: direct-hammer
    text:
      en: A valve closes in the time t at the end of a pipe of length l, in which the wave’s speed is c. By definition, when is the hammer direct?
      uk: Засувка в кінці труби довжиною l закривається за час t; швидкість ударної хвилі — c. За якої умови удар, за означенням, є прямим?
      ru: Задвижка в конце трубы длиной l закрывается за время t; скорость ударной волны — c. При каком условии удар, по определению, является прямым?
    right: t < 2l/c
    wrong:
      - t > 2l/c
      - t < 4l/c
      - t > 4l/c

  - id: elastic-wall
    text:
      en: A steel pipe is replaced by a plastic one of the same size, whose wall yields more. How do the wave’s speed and the surge of a direct hammer change, at the same flow?
      uk: Сталеву трубу замінили пластмасовою тих самих розмірів, із податливішою стінкою. Якими за тієї самої витрати стануть швидкість хвилі та прямий гідравлічний удар?
      ru: Стальную трубу заменили пластмассовой тех же размеров, с более податливой стенкой. Какими при том же расходе станут скорость волны и прямой гидравлический удар?
    right:
      en: the speed falls, and the surge falls
      uk: швидкість менша, удар слабший
      ru: скорость меньше, удар слабее
    wrong:
      - en: the speed rises, and the surge rises
        uk: швидкість більша, удар сильніший
        ru: скорость больше, удар сильнее
      - en: the speed falls, and the surge rises
        uk: швидкість менша, удар сильніший
        ru: скорость меньше, удар сильнее
      - en: the speed rises, and the surge falls
        uk: швидкість більша, удар слабший
        ru: скорость больше, удар слабее

  - id: above-the-line
    text:
      en: A stretch of a full pipe lies above the piezometric line, which is drawn for gauge pressure. What does that show?
      uk: Ділянка напірної труби лежить вище від п’єзометричної лінії, побудованої за надлишковим тиском. Про що це свідчить?
      ru: Участок напорной трубы лежит выше пьезометрической линии, построенной по избыточному давлению. О чём это говорит?
    right: {en: there is a vacuum in it, uk: на ділянці є вакуум, ru: на участке есть вакуум}
    wrong:
      - {en: the flow in it is reversed, uk: на ділянці зворотна течія, ru: на участке обратное течение}
      - {en: the flow in it is laminar, uk: на ділянці ламінарний рух, ru: на участке ламинарное движение}
      - {en: it loses no head, uk: на ділянці немає втрат, ru: на участке нет потерь}
