format: 1
title:
  en: Flow and Bernoulli’s equation
  uk: Рух рідини та рівняння Бернуллі
  ru: Движение жидкости и уравнение Бернулли
questions:
  - id: bernoulli
    text:
      en: Write Bernoulli’s equation for the steady flow of a real liquid, and give the meaning of its terms as energies.
      uk: Запишіть рівняння Бернуллі для усталеного потоку реальної рідини та поясніть енергетичний зміст його членів.
      ru: Запишите уравнение Бернулли для установившегося потока реальной жидкости и объясните энергетический смысл его членов.
    answer:
      en: "z₁ + p₁/(ρg) + α₁v₁²/(2g) = z₂ + p₂/(ρg) + α₂v₂²/(2g) + h. The terms are energies per unit weight: of position, of pressure and of motion. h is what is lost between the sections."
      uk: "z₁ + p₁/(ρg) + α₁v₁²/(2g) = z₂ + p₂/(ρg) + α₂v₂²/(2g) + h. Члени рівняння — питомі (на одиницю ваги) енергії: положення, тиску та кінетична. h — втрати напору між перерізами."
      ru: "z₁ + p₁/(ρg) + α₁v₁²/(2g) = z₂ + p₂/(ρg) + α₂v₂²/(2g) + h. Члены уравнения — удельные (на единицу веса) энергии: положения, давления и кинетическая. h — потери напора между сечениями."

  - id: section
    text:
      en: Define a stream’s flow area, wetted perimeter, hydraulic radius, flow rate and mean velocity.
      uk: Дайте означення живого перерізу, змоченого периметра, гідравлічного радіуса, витрати та середньої швидкості потоку.
      ru: Дайте определения живого сечения, смоченного периметра, гидравлического радиуса, расхода и средней скорости потока.
    answer:
      en: The flow area S is the section normal to the streamlines. The wetted perimeter χ is the part of its outline that touches the walls, and R = S/χ. The flow rate Q is the volume that passes in unit time, and v = Q/S.
      uk: Живий переріз S нормальний до ліній течії. Змочений периметр χ — частина його контуру, що дотикається до стінок; R = S/χ. Витрата Q — об’єм рідини, що проходить крізь переріз за одиницю часу; v = Q/S.
      ru: Живое сечение S нормально к линиям тока. Смоченный периметр χ — часть его контура, касающаяся стенок; R = S/χ. Расход Q — объём жидкости, проходящий через сечение в единицу времени; v = Q/S.

  - id: kinds-of-flow
    text:
      en: How does steady flow differ from unsteady, uniform from non-uniform, and pressure flow from free-surface flow?
      uk: Чим відрізняється усталений рух від неусталеного, рівномірний від нерівномірного, напірний від безнапірного?
      ru: Чем отличается установившееся движение от неустановившегося, равномерное от неравномерного, напорное от безнапорного?
    answer:
      en: In steady flow the velocity and pressure at each point do not change with time. In uniform flow the section and the velocities do not change along the stream. Pressure flow fills its conduit, and has no free surface.
      uk: В усталеному русі швидкість і тиск у кожній точці не змінюються з часом. У рівномірному живий переріз і швидкості не змінюються вздовж потоку. Напірний потік з усіх боків обмежений стінками й не має вільної поверхні.
      ru: При установившемся движении скорость и давление в каждой точке не меняются со временем. При равномерном живое сечение и скорости не меняются вдоль потока. Напорный поток со всех сторон ограничен стенками и не имеет свободной поверхности.

  - id: venturi
    text:
      en: Explain how a Venturi meter measures the flow rate.
      uk: Поясніть принцип дії витратоміра Вентурі.
      ru: Объясните принцип действия расходомера Вентури.
    answer:
      en: The liquid speeds up in the throat, so its pressure falls. Continuity and Bernoulli’s equation give Q = C·√Δh, where Δh is the difference of piezometric heads between inlet and throat. C depends on the two areas, and is corrected for losses.
      uk: У горловині швидкість зростає, а тиск спадає. З рівнянь нерозривності та Бернуллі Q = C·√Δh, де Δh — різниця п’єзометричних напорів на вході й у горловині. Стала C залежить від площ перерізів і містить поправку на втрати.
      ru: В горловине скорость растёт, а давление падает. Из уравнений неразрывности и Бернулли Q = C·√Δh, где Δh — разность пьезометрических напоров на входе и в горловине. Постоянная C зависит от площадей сечений и содержит поправку на потери.

  - id: narrowing
    text:
      en: An ideal liquid flows steadily into the narrower part of a horizontal pipe. What happens to its velocity and pressure?
      uk: Усталений потік ідеальної рідини входить у вужчу частину горизонтальної труби. Як змінюються швидкість і тиск?
      ru: Установившийся поток идеальной жидкости входит в более узкую часть горизонтальной трубы. Как меняются скорость и давление?
    right:
      en: the velocity rises, and the pressure falls
      uk: швидкість зростає, тиск спадає
      ru: скорость растёт, давление падает
    wrong:
      - en: the velocity falls, and the pressure rises
        uk: швидкість спадає, тиск зростає
        ru: скорость падает, давление растёт
      - en: the velocity rises, and the pressure rises
        uk: швидкість зростає, тиск зростає
        ru: скорость растёт, давление растёт
      - en: the velocity falls, and the pressure falls
        uk: швидкість спадає, тиск спадає
        ru: скорость падает, давление падает

  - id: hydraulic-radius
    text:
      en: What is the hydraulic radius of a round pipe of bore d that runs full?
      uk: Чому дорівнює гідравлічний радіус повністю заповненої круглої труби діаметром d?
      ru: Чему равен гидравлический радиус полностью заполненной круглой трубы диаметром d?
    right: d/4
    wrong:
      - d/2
      - d/8
      - πd/4

  - id: always-falls
    text:
      en: Which head always falls along the steady flow of a real liquid, where there is no pump?
      uk: Який напір завжди зменшується вздовж усталеного потоку реальної рідини на ділянці без насоса?
      ru: Какой напор всегда уменьшается вдоль установившегося потока реальной жидкости на участке без насоса?
    right: {en: the total head, uk: повний, ru: полный}
    wrong:
      - {en: the piezometric head, uk: п’єзометричний, ru: пьезометрический}
      - {en: the velocity head, uk: швидкісний, ru: скоростной}
      - {en: the elevation head, uk: геометричний, ru: геометрический}

  - id: between-the-lines
    text:
      en: What does the vertical distance between the energy line and the piezometric line show?
      uk: Що показує відстань по вертикалі між напірною та п’єзометричною лініями?
      ru: Что показывает расстояние по вертикали между напорной и пьезометрической линиями?
    right: {en: the velocity head, uk: швидкісний напір, ru: скоростной напор}
    wrong:
      - {en: the head lost, uk: втрати напору, ru: потери напора}
      - {en: the pressure head, uk: п’єзометричну висоту, ru: пьезометрическую высоту}
      - {en: the elevation head, uk: геометричний напір, ru: геометрический напор}

  - id: coriolis
    text:
      en: What does the kinetic-energy coefficient α in Bernoulli’s equation allow for?
      uk: Що враховує коефіцієнт Коріоліса α в рівнянні Бернуллі?
      ru: Что учитывает коэффициент Кориолиса α в уравнении Бернулли?
    right:
      en: uneven velocity across the section
      uk: нерівномірність швидкостей у перерізі
      ru: неравномерность скоростей в сечении
    wrong:
      - en: energy lost between the sections
        uk: втрати енергії на шляху між перерізами
        ru: потери энергии на пути между сечениями
      - en: the slope of the pipe to the horizontal
        uk: нахил осі потоку до горизонту
        ru: наклон оси потока к горизонту
      - en: the change of density along the pipe
        uk: зміну густини рідини вздовж потоку
        ru: изменение плотности вдоль потока

  - id: pitot
    text:
      en: A Pitot tube stands higher than the piezometer beside it by h. What is the velocity at its tip?
      uk: Рівень у трубці Піто вищий за рівень у п’єзометрі поряд на h. Чому дорівнює швидкість біля її носика?
      ru: Уровень в трубке Пито выше уровня в пьезометре рядом на h. Чему равна скорость у её носика?
    right: √(2gh)
    wrong:
      - √(gh)
      - 2√(gh)
      - √(gh/2)
