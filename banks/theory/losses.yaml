format: 1
title: {en: Flow regimes and head losses, uk: Режими руху та втрати напору, ru: Режимы движения и потери напора}
questions:
  - id: regimes
    text:
      en: Describe laminar and turbulent flow. How is the regime in a round pipe determined?
      uk: Опишіть ламінарний і турбулентний режими руху. Як визначити режим у круглій трубі?
      ru: Опишите ламинарный и турбулентный режимы движения. Как определить режим в круглой трубе?
    answer:
      en: "Laminar flow moves in layers that do not mix. Turbulent flow mixes, and its velocity and pressure fluctuate. The Reynolds number Re = vd/ν is compared with the critical one, about 2300: below it the flow is laminar, and above it is taken as turbulent."
      uk: "У ламінарному режимі рідина рухається шарами без перемішування. У турбулентному вона перемішується, а швидкість і тиск пульсують. Число Рейнольдса Re = vd/ν порівнюють із критичним (близько 2300): за меншого режим ламінарний, за більшого його вважають турбулентним."
      ru: "При ламинарном режиме жидкость движется слоями без перемешивания. При турбулентном она перемешивается, а скорость и давление пульсируют. Число Рейнольдса Re = vd/ν сравнивают с критическим (около 2300): при меньшем режим ламинарный, при большем его считают турбулентным."

  - id: two-kinds-of-loss
    text:
      en: Name the two kinds of head loss, their causes and their formulas.
      uk: Назвіть два види втрат напору, їхні причини та розрахункові формули.
      ru: Назовите два вида потерь напора, их причины и расчётные формулы.
    answer:
      en: "Friction along the pipe: h = λ(l/d)·v²/(2g), by Darcy and Weisbach. Local losses, from separation and eddies where the stream changes its size or direction: h = ζv²/(2g), by Weisbach. The whole loss is their sum."
      uk: "Втрати по довжині зумовлені тертям: h = λ(l/d)·v²/(2g) (формула Дарсі — Вейсбаха). Місцеві — відривом потоку й вихорами там, де змінюється його переріз або напрям: h = ζv²/(2g) (формула Вейсбаха). Загальні втрати дорівнюють їх сумі."
      ru: "Потери по длине вызваны трением: h = λ(l/d)·v²/(2g) (формула Дарси — Вейсбаха). Местные — отрывом потока и вихрями там, где меняется его сечение или направление: h = ζv²/(2g) (формула Вейсбаха). Общие потери равны их сумме."

  - id: zones
    text:
      en: Name the zones of resistance in pipes, and what the friction factor depends on in each.
      uk: Назвіть зони гідравлічного опору в трубах. Від чого залежить коефіцієнт гідравлічного тертя в кожній із них?
      ru: Назовите зоны гидравлического сопротивления в трубах. От чего зависит коэффициент гидравлического трения в каждой из них?
    answer:
      en: "Laminar: on Re alone, λ = 64/Re. After an unstable change of regime come smooth pipes: on Re alone (Blasius); the mixed zone: on Re and the relative roughness (Altshul); and the fully rough zone: on the relative roughness alone (Shifrinson)."
      uk: "Ламінарна: лише від Re, λ = 64/Re. Після нестійкої зміни режиму — зона гладких труб: лише від Re (Блазіус); доквадратична: від Re та відносної шорсткості (Альтшуль); квадратична: лише від відносної шорсткості (Шифрінсон)."
      ru: "Ламинарная: только от Re, λ = 64/Re. После неустойчивой смены режима — зона гладких труб: только от Re (Блазиус); доквадратичная: от Re и относительной шероховатости (Альтшуль); квадратичная: только от относительной шероховатости (Шифринсон)."

  - id: smooth-pipe
    text:
      en: When is a pipe hydraulically smooth? Can one pipe be smooth at one time and rough at another?
      uk: Яку трубу називають гідравлічно гладкою? Чи може та сама труба бути і гладкою, і шорсткою?
      ru: Какую трубу называют гидравлически гладкой? Может ли одна и та же труба быть и гладкой, и шероховатой?
    answer:
      en: "When the viscous sublayer of a turbulent flow covers the roughness, which then does not affect the loss. It can: the sublayer thins as Re rises, and uncovers the roughness."
      uk: "Ту, у якій в’язкий підшар турбулентного потоку покриває виступи шорсткості, тож вони не впливають на втрати. Може: зі зростанням Re підшар тоншає, і виступи оголюються."
      ru: "Ту, в которой вязкий подслой турбулентного потока покрывает выступы шероховатости, так что они не влияют на потери. Может: с ростом Re подслой становится тоньше, и выступы обнажаются."

  - id: reynolds-meaning
    text:
      en: The Reynolds number measures the ratio of which forces?
      uk: Відношення яких сил характеризує число Рейнольдса?
      ru: Отношение каких сил характеризует число Рейнольдса?
    right: {en: inertia to viscosity, uk: інерції до в’язкості, ru: инерции к вязкости}
    wrong:
      - {en: inertia to gravity, uk: інерції до тяжіння, ru: инерции к тяжести}
      - {en: pressure to inertia, uk: тиску до інерції, ru: давления к инерции}
      - {en: gravity to viscosity, uk: тяжіння до в’язкості, ru: тяжести к вязкости}

  - id: laminar-mean
    text:
      en: In developed laminar flow in a round pipe, what share of the velocity on the axis is the mean velocity?
      uk: Яку частку швидкості на осі становить середня швидкість розвиненого ламінарного потоку в круглій трубі?
      ru: Какую долю скорости на оси составляет средняя скорость развитого ламинарного потока в круглой трубе?
    right: {en: 0.50, uk: "0,50", ru: "0,50"}
    wrong:
      - {en: 0.67, uk: "0,67", ru: "0,67"}
      - {en: 0.85, uk: "0,85", ru: "0,85"}
      - {en: 0.33, uk: "0,33", ru: "0,33"}

  - id: laminar-power
    text:
      en: In laminar flow through a given pipe, to what is the friction loss proportional? v is the mean velocity.
      uk: Чому пропорційні втрати напору по довжині в заданій трубі за ламінарного режиму? Тут v — середня швидкість.
      ru: Чему пропорциональны потери напора по длине в данной трубе при ламинарном режиме? Здесь v — средняя скорость.
    right: v
    wrong:
      - v²
      - √v
      - 1/v
    answer:
      en: λ = 64/Re falls as 1/v, and so λv² grows as v.
      uk: λ = 64/Re спадає як 1/v, тому λv² зростає як v.
      ru: λ = 64/Re убывает как 1/v, поэтому λv² растёт как v.

  - id: fully-rough
    text:
      en: In the fully rough zone, on what does the friction factor depend?
      uk: Від чого залежить коефіцієнт гідравлічного тертя у квадратичній зоні опору?
      ru: От чего зависит коэффициент гидравлического трения в квадратичной зоне сопротивления?
    right:
      en: on the relative roughness alone
      uk: лише від відносної шорсткості
      ru: только от относительной шероховатости
    wrong:
      - {en: on the Reynolds number alone, uk: лише від числа Рейнольдса, ru: только от числа Рейнольдса}
      - en: on both roughness and Reynolds number
        uk: від шорсткості та числа Рейнольдса
        ru: от шероховатости и от числа Рейнольдса
      - en: on the pipe’s relative length alone
        uk: лише від відносної довжини труби
        ru: только от относительной длины трубы

  - id: borda
    text:
      en: At a sudden expansion the mean velocity of a turbulent flow falls from v₁ to v₂. What head is lost?
      uk: У раптовому розширенні середня швидкість турбулентного потоку зменшується від v₁ до v₂. Чому дорівнюють втрати напору?
      ru: При внезапном расширении средняя скорость турбулентного потока уменьшается от v₁ до v₂. Чему равны потери напора?
    right: (v₁ − v₂)²/(2g)
    wrong:
      - (v₁² − v₂²)/(2g)
      - (v₁ + v₂)²/(2g)
      - (v₁² + v₂²)/(2g)

  - id: shear-stress
    text:
      en: Where is the shear stress greatest in uniform flow through a round pipe?
      uk: Де дотичне напруження найбільше за рівномірного руху в круглій трубі?
      ru: Где касательное напряжение наибольшее при равномерном движении в круглой трубе?
    right: {en: at the pipe’s wall, uk: на стінці труби, ru: на стенке трубы}
    wrong:
      - {en: on the pipe’s axis, uk: на осі труби, ru: на оси трубы}
      - {en: at half the radius, uk: на половині радіуса, ru: на половине радиуса}
      - {en: it is equal everywhere, uk: воно всюди однакове, ru: оно везде одинаково}
