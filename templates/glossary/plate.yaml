format: 1

quantities:
  section-area-factor:
    name: {en: area factor, uk: коефіцієнт площі, ru: коэффициент площади}
    symbol: {en: k_A, uk: k_ω, ru: k_ω}
  section-centroid-factor:
    name: {en: relative height of the centroid, uk: відносна висота центра ваги, ru: относительная высота центра тяжести}
    symbol: k_C
  section-moment-factor:
    name: {en: second-moment factor, uk: коефіцієнт моменту інерції, ru: коэффициент момента инерции}
    symbol: k_I
  cover-piezometric-depth:
    name:
      en: depth of the opening below the piezometric plane
      uk: заглиблення отвору під п’єзометричну площину
      ru: заглубление отверстия под пьезометрическую плоскость
    symbol: H
    unit: m

laws:
  moment-balance: {en: from the balance of moments, uk: з рівняння моментів, ru: из уравнения моментов}
  cover-balance: {en: from the balance of the cover, uk: з умови рівноваги кришки, ru: из условия равновесия крышки}

phrases:
  plate-body-under:
    en: The horizontal forces cancel by symmetry. The pressure body stands on the cover and reaches the piezometric plane. The
      liquid is under the cover, so the force points up.
    uk: Горизонтальні сили взаємно зрівноважуються. Тіло тиску спирається на кришку й сягає п’єзометричної площини. Рідина
      міститься під кришкою, тому сила напрямлена вгору.
    ru: Горизонтальные силы взаимно уравновешиваются. Тело давления опирается на крышку и доходит до пьезометрической
      плоскости. Жидкость находится под крышкой, поэтому сила направлена вверх.
  plate-body-over:
    en: The horizontal forces cancel by symmetry. The pressure body stands on the cover and reaches the piezometric plane. The
      liquid is above the cover, so the force points down.
    uk: Горизонтальні сили взаємно зрівноважуються. Тіло тиску спирається на кришку й сягає п’єзометричної площини. Рідина
      міститься над кришкою, тому сила напрямлена вниз.
    ru: Горизонтальные силы взаимно уравновешиваются. Тело давления опирается на крышку и доходит до пьезометрической
      плоскости. Жидкость находится над крышкой, поэтому сила направлена вниз.
  plate-eccentricity:
    en: The uniform part of the pressure has no moment about the centroid C. The part that grows with depth has, and that
      moment divided by the force is the distance from C to the centre of pressure.
    uk: Рівномірна частина тиску не створює моменту відносно центра ваги C. Його створює частина, що зростає з глибиною; цей
      момент, поділений на силу, дає відстань від C до центра тиску.
    ru: Равномерная часть давления не создаёт момента относительно центра тяжести C. Его создаёт часть, растущая с глубиной;
      этот момент, делённый на силу, даёт расстояние от C до центра давления.
  plate-projection:
    en: The horizontal component equals the force on the surface’s vertical projection, which is the pressure at the
      projection’s centroid times its area.
    uk: Горизонтальна складова дорівнює силі тиску на вертикальну проєкцію поверхні, тобто добутку тиску в центрі ваги
      проєкції на її площу.
    ru: Горизонтальная составляющая равна силе давления на вертикальную проекцию поверхности, то есть произведению давления в
      центре тяжести проекции на её площадь.
