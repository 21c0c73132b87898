format: 1
title:
  en: Forces on walls, and floating
  uk: Сили тиску на стінки та плавання тіл
  ru: Силы давления на стенки и плавание тел
questions:
  - id: plane-wall
    text:
      en: How is the force of a liquid on a plane wall found, and where does it act?
      uk: Як визначити силу тиску рідини на плоску стінку та точку її прикладання?
      ru: Как определить силу давления жидкости на плоскую стенку и точку её приложения?
    answer:
      en: "The force is the pressure at the centroid of the wetted area times that area, and is normal to the wall. In an open tank it acts below the centroid by I/(yS): I is the central second moment of the area S, and y the centroid’s distance from the surface along the wall."
      uk: Сила дорівнює добутку тиску в центрі ваги змоченої площі на цю площу й перпендикулярна до стінки. У відкритому резервуарі центр тиску нижчий за центр ваги на I/(yS), де I — центральний момент інерції площі S, y — відстань уздовж стінки від поверхні до центра ваги.
      ru: Сила равна произведению давления в центре тяжести смоченной площади на эту площадь и перпендикулярна стенке. В открытом резервуаре центр давления ниже центра тяжести на I/(yS), где I — центральный момент инерции площади S, y — расстояние вдоль стенки от поверхности до центра тяжести.

  - id: curved-wall
    text:
      en: How is the force of a liquid on a cylindrical surface found? What is the pressure body?
      uk: Як визначити силу тиску рідини на циліндричну поверхню? Що таке тіло тиску?
      ru: Как определить силу давления жидкости на цилиндрическую поверхность? Что такое тело давления?
    answer:
      en: "From two components, added as vectors. The horizontal one is the force on the surface’s vertical projection. The vertical one is the weight of liquid in the pressure body: the volume between the surface, the verticals through its edge, and the piezometric plane."
      uk: Як геометричну суму двох складових. Горизонтальна дорівнює силі тиску на вертикальну проєкцію поверхні. Вертикальна — вазі рідини в тілі тиску, тобто в об’ємі між поверхнею, вертикалями, проведеними через її контур, і п’єзометричною площиною.
      ru: Как геометрическую сумму двух составляющих. Горизонтальная равна силе давления на вертикальную проекцию поверхности. Вертикальная — весу жидкости в теле давления, то есть в объёме между поверхностью, вертикалями, проведёнными через её контур, и пьезометрической плоскостью.

  - id: archimedes
    text:
      en: State Archimedes’ principle, and the conditions under which a body sinks, hovers or rises.
      uk: Сформулюйте закон Архімеда й умови, за яких тіло тоне, перебуває в завислому стані або спливає.
      ru: Сформулируйте закон Архимеда и условия, при которых тело тонет, находится во взвешенном состоянии или всплывает.
    answer:
      en: A body is pushed up by the weight of the liquid that it displaces, F = ρgV, acting at the centroid of that volume. A submerged body sinks if its weight G > F, hovers if G = F, and rises if G < F, until the displaced weight equals its own.
      uk: На тіло діє напрямлена вгору сила, що дорівнює вазі витісненої рідини, F = ρgV, і прикладена в центрі водотоннажності. Занурене тіло тоне, якщо його вага G > F, зависає за G = F і спливає за G < F, доки вага витісненої рідини не зрівняється з його вагою.
      ru: На тело действует направленная вверх сила, равная весу вытесненной жидкости, F = ρgV, и приложенная в центре водоизмещения. Погружённое тело тонет, если его вес G > F, взвешено при G = F и всплывает при G < F, пока вес вытесненной жидкости не сравняется с его весом.

  - id: paradox
    text:
      en: What is the hydrostatic paradox, and how is it explained?
      uk: У чому полягає гідростатичний парадокс і як його пояснити?
      ru: В чём состоит гидростатический парадокс и как его объяснить?
    answer:
      en: The force on a level bottom, ρghS, does not depend on the vessel’s shape, and may be more or less than the liquid’s weight. The difference is the vertical force between the liquid and the side walls.
      uk: Сила тиску на горизонтальне дно, ρghS, не залежить від форми посудини й може бути більшою або меншою за вагу рідини. Різницю становить вертикальна складова сил взаємодії рідини з бічними стінками.
      ru: Сила давления на горизонтальное дно, ρghS, не зависит от формы сосуда и может быть больше или меньше веса жидкости. Разность составляет вертикальная составляющая сил взаимодействия жидкости с боковыми стенками.

  - id: centre-of-pressure
    text:
      en: A vertical rectangular wall holds back water of depth H. How far below the surface does the force of the gauge pressure act?
      uk: Вертикальна прямокутна стінка утримує воду глибиною H. На якій глибині прикладена сила надлишкового тиску?
      ru: Вертикальная прямоугольная стенка удерживает воду глубиной H. На какой глубине приложена сила избыточного давления?
    right: 2H/3
    wrong:
      - H/3
      - H/2
      - 3H/4

  - id: deeper-water
    text:
      en: The depth of water at a vertical rectangular wall is doubled. How does the force of the gauge pressure on the wall change?
      uk: Глибину води перед вертикальною прямокутною стінкою збільшили вдвічі. Як зміниться сила надлишкового тиску на стінку?
      ru: Глубину воды перед вертикальной прямоугольной стенкой увеличили вдвое. Как изменится сила избыточного давления на стенку?
    right: {en: it grows by a factor of 4, uk: зросте в 4 рази, ru: вырастет в 4 раза}
    wrong:
      - {en: it grows by a factor of 2, uk: зросте у 2 рази, ru: вырастет в 2 раза}
      - {en: it grows by a factor of 3, uk: зросте в 3 рази, ru: вырастет в 3 раза}
      - {en: it grows by a factor of 8, uk: зросте у 8 разів, ru: вырастет в 8 раз}
    answer:
      en: Both the wetted area and the pressure at its centroid double.
      uk: Удвічі зростають і змочена площа, і тиск у її центрі ваги.
      ru: Вдвое растут и смоченная площадь, и давление в её центре тяжести.

  - id: pressure-diagram
    text:
      en: A vertical rectangular hatch lies wholly below the surface of an open tank. What shape is the diagram of gauge pressure on it?
      uk: Верхній край вертикального прямокутного люка лежить нижче від рівня рідини у відкритому баку. Яку форму має епюра надлишкового тиску на люк?
      ru: Верхний край вертикального прямоугольного люка лежит ниже уровня жидкости в открытом баке. Какую форму имеет эпюра избыточного давления на люк?
    right: {en: a trapezium, uk: трапеції, ru: трапеции}
    wrong:
      - {en: a triangle, uk: трикутника, ru: треугольника}
      - {en: a rectangle, uk: прямокутника, ru: прямоугольника}
      - {en: a parabola, uk: параболи, ru: параболы}

  - id: river-to-sea
    text:
      en: A barge passes from a river into the denser water of the sea. What happens to the buoyant force and the draught?
      uk: Баржа переходить із річки в море, де густина води більша. Як зміняться виштовхувальна сила й осадка?
      ru: Баржа переходит из реки в море, где плотность воды больше. Как изменятся выталкивающая сила и осадка?
    right:
      en: the force stays, and the draught falls
      uk: сила та сама, осадка зменшиться
      ru: сила та же, осадка уменьшится
    wrong:
      - en: the force rises, and the draught falls
        uk: сила зросте, осадка зменшиться
        ru: сила вырастет, осадка уменьшится
      - en: the force stays, and the draught rises
        uk: сила та сама, осадка збільшиться
        ru: сила та же, осадка увеличится
      - en: the force rises, and the draught rises
        uk: сила зросте, осадка збільшиться
        ru: сила вырастет, осадка увеличится
    answer:
      en: The force on a floating body equals its weight, so it displaces less of a denser liquid.
      uk: Для плаваючого тіла ця сила дорівнює його вазі, тому густішої рідини воно витісняє менше.
      ru: Для плавающего тела эта сила равна его весу, поэтому более плотной жидкости оно вытесняет меньше.

  - id: stability
    text:
      en: When is a body that floats on the surface stable against a small heel?
      uk: За якої умови тіло, що плаває на поверхні, остійне за малого крену?
      ru: При каком условии тело, плавающее на поверхности, остойчиво при малом крене?
    right:
      en: its metacentre is above its centre of gravity
      uk: метацентр вище від центра ваги
      ru: метацентр выше центра тяжести
    wrong:
      - en: its metacentre is below its centre of gravity
        uk: метацентр нижче від центра ваги
        ru: метацентр ниже центра тяжести
      - en: its centre of gravity is above the waterline
        uk: центр ваги вище від ватерлінії
        ru: центр тяжести выше ватерлинии
      - en: its centre of buoyancy is below the waterline
        uk: центр водотоннажності нижче від ватерлінії
        ru: центр водоизмещения ниже ватерлинии

  - id: hoop-stress
    text:
      en: A thin pipe of bore d and wall thickness δ holds a gauge pressure p. What is the hoop stress in its wall?
      uk: У тонкостінній трубі діаметром d із товщиною стінки δ діє надлишковий тиск p. Чому дорівнює кільцеве напруження в стінці?
      ru: В тонкостенной трубе диаметром d с толщиной стенки δ действует избыточное давление p. Чему равно кольцевое напряжение в стенке?
    right: pd/(2δ)
    wrong:
      - pd/(4δ)
      - pδ/(2d)
      - pδ/(4d)
