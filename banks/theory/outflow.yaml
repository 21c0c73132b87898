format: 1
title: {en: "Orifices, nozzles and gas flow", uk: Витікання рідин і газів, ru: Истечение жидкостей и газов}
questions:
  - id: coefficients
    text:
      en: Give the formulas for the velocity and the flow rate from a small orifice in a thin wall. Explain their coefficients.
      uk: Наведіть формули швидкості й витрати для витікання через малий отвір у тонкій стінці. Поясніть зміст коефіцієнтів.
      ru: Приведите формулы скорости и расхода при истечении через малое отверстие в тонкой стенке. Поясните смысл коэффициентов.
    answer:
      en: v = φ·√(2gH) and Q = μS·√(2gH). The velocity coefficient φ allows for losses, the contraction coefficient ε is the jet’s area over the orifice’s, and μ = εφ. For water they are about 0.97, 0.64 and 0.62.
      uk: v = φ·√(2gH), Q = μS·√(2gH). Коефіцієнт швидкості φ враховує втрати, коефіцієнт стиснення ε — відношення площі струменя до площі отвору, коефіцієнт витрати μ = εφ. Для води вони близькі до 0,97; 0,64 і 0,62.
      ru: v = φ·√(2gH), Q = μS·√(2gH). Коэффициент скорости φ учитывает потери, коэффициент сжатия ε — отношение площади струи к площади отверстия, коэффициент расхода μ = εφ. Для воды они близки к 0,97; 0,64 и 0,62.

  - id: nozzle-gain
    text:
      en: Why does an external cylindrical nozzle pass more than an orifice of the same bore? What limits its head?
      uk: Чому зовнішній циліндричний насадок пропускає більшу витрату, ніж отвір того самого діаметра? Що обмежує напір перед ним?
      ru: Почему внешний цилиндрический насадок пропускает больший расход, чем отверстие того же диаметра? Что ограничивает напор перед ним?
    answer:
      en: The jet contracts inside it and then fills it, and the vacuum at the contraction, about 0.75 of the head, adds to the driving head. At too high a head the pressure there nears the vapour pressure, the jet leaves the wall, and the nozzle acts as an orifice.
      uk: Струмінь усередині стискається, а потім заповнює переріз; вакуум у стисненому перерізі (близько 0,75 напору) збільшує діючий напір. За надто великого напору тиск там наближається до тиску насиченої пари, вакуум зривається, і насадок працює як отвір.
      ru: Струя внутри сжимается, а затем заполняет сечение; вакуум в сжатом сечении (около 0,75 напора) увеличивает действующий напор. При слишком большом напоре давление там приближается к давлению насыщенного пара, вакуум срывается, и насадок работает как отверстие.

  - id: kinds-of-nozzle
    text:
      en: Name the main kinds of nozzle, and say what each is used for.
      uk: Назвіть основні типи насадків і сфери їх застосування.
      ru: Назовите основные типы насадков и области их применения.
    answer:
      en: Cylindrical ones, external and internal, drain tanks and dams. Converging cones and streamlined nozzles give a fast, compact jet, as in fire hoses. Diverging cones give a large flow at a low exit velocity, as in ejectors and draught tubes.
      uk: Циліндричні (зовнішні та внутрішні) — для випуску води з резервуарів і гребель. Конічні збіжні й коноїдальні дають швидкий компактний струмінь (пожежні стволи). Конічні розбіжні — велику витрату за малої вихідної швидкості (ежектори, відсмоктувальні труби).
      ru: Цилиндрические (внешние и внутренние) — для выпуска воды из резервуаров и плотин. Конические сходящиеся и коноидальные дают быструю компактную струю (пожарные стволы). Конические расходящиеся — большой расход при малой выходной скорости (эжекторы, отсасывающие трубы).

  - id: choking
    text:
      en: How does the mass flow of air from a vessel through a convergent nozzle change as the pressure outside is lowered?
      uk: Як змінюється масова витрата повітря з резервуара через звужувальне сопло зі зниженням зовнішнього тиску?
      ru: Как меняется массовый расход воздуха из резервуара через суживающееся сопло при снижении наружного давления?
    answer:
      en: It grows until the ratio of the outside absolute pressure to the vessel’s falls to the critical one, 0.528. The exit velocity then equals the local speed of sound, and the flow stays constant however much lower the pressure goes.
      uk: Витрата зростає, доки відношення зовнішнього абсолютного тиску до тиску в резервуарі не знизиться до критичного, 0,528. Тоді швидкість на виході дорівнює місцевій швидкості звуку, і з подальшим зниженням тиску витрата не змінюється.
      ru: Расход растёт, пока отношение наружного абсолютного давления к давлению в резервуаре не снизится до критического, 0,528. Тогда скорость на выходе равна местной скорости звука, и при дальнейшем снижении давления расход не меняется.

  - id: why-contracts
    text:
      en: Why does a jet contract as it leaves a sharp-edged orifice?
      uk: Чому струмінь стискається на виході з отвору з гострою кромкою?
      ru: Почему струя сжимается на выходе из отверстия с острой кромкой?
    right:
      en: by the inertia of liquid coming from the sides
      uk: через інерцію частинок, що підходять збоку
      ru: из-за инерции частиц, подходящих сбоку
    wrong:
      - en: by the friction of the jet against the air
        uk: через тертя струменя об навколишнє повітря
        ru: из-за трения струи об окружающий воздух
      - en: by the compressibility of the flowing liquid
        uk: через стисливість рідини, що витікає
        ru: из-за сжимаемости вытекающей жидкости
      - en: by the cooling of the liquid as its pressure falls
        uk: через охолодження рідини зі спадом тиску
        ru: из-за охлаждения жидкости при спаде давления

  - id: double-the-flow
    text:
      en: By what must the head over a small orifice be multiplied to double the flow, at the same discharge coefficient?
      uk: У скільки разів треба збільшити напір над малим отвором, щоб за того самого коефіцієнта витрати подвоїти витрату?
      ru: Во сколько раз нужно увеличить напор над малым отверстием, чтобы при том же коэффициенте расхода удвоить расход?
    right: {en: by 4, uk: у 4 рази, ru: в 4 раза}
    wrong:
      - {en: by 2, uk: у 2 рази, ru: в 2 раза}
      - {en: by 3, uk: у 3 рази, ru: в 3 раза}
      - {en: by 8, uk: у 8 разів, ru: в 8 раз}

  - id: submerged
    text:
      en: Water passes between two open tanks through a submerged orifice. Which height sets the flow rate?
      uk: Вода перетікає між двома відкритими баками через затоплений отвір. Яка висота визначає витрату?
      ru: Вода перетекает между двумя открытыми баками через затопленное отверстие. Какая высота определяет расход?
    right: {en: the difference of the two levels, uk: різниця рівнів у двох баках, ru: разность уровней в двух баках}
    wrong:
      - en: its depth below the upper level
        uk: глибина отвору під верхнім рівнем
        ru: глубина отверстия под верхним уровнем
      - en: its depth below the lower level
        uk: глибина отвору під нижнім рівнем
        ru: глубина отверстия под нижним уровнем
      - en: the mean of its depths in the two tanks
        uk: середня з глибин отвору у двох баках
        ru: средняя из глубин отверстия в двух баках

  - id: best-outlet
    text:
      en: Which outlet has the largest discharge coefficient, referred to its exit area?
      uk: Що має найбільший коефіцієнт витрати, віднесений до вихідного перерізу?
      ru: Что имеет наибольший коэффициент расхода, отнесённый к выходному сечению?
    right: {en: a streamlined (conoidal) nozzle, uk: коноїдальний насадок, ru: коноидальный насадок}
    wrong:
      - {en: an external cylindrical nozzle, uk: зовнішній циліндричний насадок, ru: внешний цилиндрический насадок}
      - en: an internal cylindrical nozzle
        uk: внутрішній циліндричний насадок
        ru: внутренний цилиндрический насадок
      - {en: a sharp orifice in a thin wall, uk: отвір у тонкій стінці, ru: отверстие в тонкой стенке}

  - id: emptying
    text:
      en: An open prismatic tank empties through a hole in its bottom. The same volume would pass in the time t if the first head were kept. How long does the emptying take, at a constant discharge coefficient?
      uk: Відкритий призматичний бак спорожнюється через отвір у дні. За сталого початкового напору такий самий об’єм витік би за час t. Скільки триває спорожнення, якщо коефіцієнт витрати сталий?
      ru: Открытый призматический бак опорожняется через отверстие в дне. При постоянном начальном напоре такой же объём вытек бы за время t. Сколько длится опорожнение, если коэффициент расхода постоянен?
    right: 2·t
    wrong:
      - 4·t
      - 3·t
      - {en: 1.5·t, uk: "1,5·t", ru: "1,5·t"}

  - id: supersonic
    text:
      en: Which shape of nozzle takes a gas from rest in a vessel to a supersonic speed at the exit?
      uk: Сопло якої форми розганяє газ від стану спокою в резервуарі до надзвукової швидкості у вихідному перерізі?
      ru: Сопло какой формы разгоняет газ от состояния покоя в резервуаре до сверхзвуковой скорости в выходном сечении?
    right:
      en: one that narrows, and then widens
      uk: що звужується, а потім розширюється
      ru: сужающееся, а затем расширяющееся
    wrong:
      - {en: one that narrows all the way to its exit, uk: що звужується на всій довжині, ru: сужающееся по всей длине}
      - en: one that narrows, and then keeps its bore
        uk: що звужується, а потім має сталий переріз
        ru: сужающееся, а затем постоянного сечения
      - en: one of the same bore throughout
        uk: що має сталий переріз на всій довжині
        ru: постоянного сечения по всей длине
