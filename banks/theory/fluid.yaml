format: 1
title: {en: Properties of liquids, uk: Фізичні властивості рідин, ru: Физические свойства жидкостей}
questions:
  - id: density-and-weight
    text:
      en: What are the density and the specific weight of a liquid? Give their units and the relation between them.
      uk: Що таке густина й питома вага рідини? Назвіть їхні одиниці та зв’язок між ними.
      ru: Что такое плотность и удельный вес жидкости? Назовите их единицы и связь между ними.
    answer:
      en: Density is the mass of a unit volume, ρ = m/V, in kg/m³. Specific weight is the weight of a unit volume, γ = G/V, in N/m³. They are related by γ = ρg.
      uk: "Густина — маса одиниці об’єму, ρ = m/V, кг/м³. Питома вага — вага одиниці об’єму, γ = G/V, Н/м³. Зв’язок: γ = ρg."
      ru: "Плотность — масса единицы объёма, ρ = m/V, кг/м³. Удельный вес — вес единицы объёма, γ = G/V, Н/м³. Связь: γ = ρg."

  - id: viscosity
    text:
      en: What is viscosity? State Newton’s law of internal friction, and relate the dynamic viscosity to the kinematic one.
      uk: Що таке в’язкість? Сформулюйте закон внутрішнього тертя Ньютона та вкажіть зв’язок між динамічною й кінематичною в’язкістю.
      ru: Что такое вязкость? Сформулируйте закон внутреннего трения Ньютона и укажите связь между динамической и кинематической вязкостью.
    answer:
      en: "Viscosity is a liquid’s resistance to the sliding of its layers. The shear stress is proportional to the velocity gradient: τ = μ·du/dy, with μ in Pa·s. The kinematic viscosity is ν = μ/ρ, in m²/s."
      uk: "В’язкість — властивість рідини чинити опір зсуву її шарів. Дотичне напруження пропорційне градієнту швидкості: τ = μ·du/dy, де μ — у Па·с. Кінематична в’язкість ν = μ/ρ, м²/с."
      ru: "Вязкость — свойство жидкости сопротивляться сдвигу её слоёв. Касательное напряжение пропорционально градиенту скорости: τ = μ·du/dy, где μ — в Па·с. Кинематическая вязкость ν = μ/ρ, м²/с."

  - id: compressibility
    text:
      en: How is the compressibility of a liquid measured? When can it not be neglected?
      uk: Якими величинами характеризують стисливість рідини? Коли нею не можна нехтувати?
      ru: Какими величинами характеризуют сжимаемость жидкости? Когда ею нельзя пренебрегать?
    answer:
      en: By the relative fall in volume for a unit rise in pressure, β = −ΔV/(V·Δp), or by the bulk modulus K = 1/β, about 2 GPa for water. It matters at high pressures and in fast changes, such as water hammer.
      uk: Коефіцієнтом об’ємного стиснення β = −ΔV/(V·Δp) або модулем об’ємної пружності K = 1/β (для води близько 2 ГПа). Стисливість враховують за високих тисків і у швидких процесах, зокрема під час гідравлічного удару.
      ru: Коэффициентом объёмного сжатия β = −ΔV/(V·Δp) или модулем объёмной упругости K = 1/β (для воды около 2 ГПа). Сжимаемость учитывают при высоких давлениях и в быстрых процессах, в частности при гидравлическом ударе.

  - id: cavitation
    text:
      en: What is cavitation? Where does it arise, and what harm does it do?
      uk: Що таке кавітація? Де вона виникає та чим шкідлива?
      ru: Что такое кавитация? Где она возникает и чем вредна?
    answer:
      en: Vapour bubbles form where the pressure falls to the vapour pressure, and collapse where it rises again. It arises in constrictions and at pump inlets. It causes noise, vibration and erosion, and lowers a pump’s flow, head and efficiency.
      uk: Це утворення бульбашок пари там, де тиск падає до тиску насиченої пари, і їх захлопування там, де він зростає. Виникає у звуженнях і на вході в насос. Спричиняє шум, вібрацію, ерозію, знижує подачу, напір і ККД насоса.
      ru: Это образование пузырьков пара там, где давление падает до давления насыщенного пара, и их схлопывание там, где оно растёт. Возникает в сужениях и на входе в насос. Вызывает шум, вибрацию, эрозию, снижает подачу, напор и КПД насоса.

  - id: viscosity-unit
    text:
      en: What is the SI unit of kinematic viscosity?
      uk: Якою є одиниця кінематичної в’язкості в SI?
      ru: Какова единица кинематической вязкости в СИ?
    right: {en: m²/s, uk: м²/с, ru: м²/с}
    wrong:
      - {en: Pa·s, uk: Па·с, ru: Па·с}
      - {en: m/s², uk: м/с², ru: м/с²}
      - {en: m³/s, uk: м³/с, ru: м³/с}

  - id: viscosity-when-heated
    text:
      en: How does the dynamic viscosity of mineral oil and of air change when they are heated?
      uk: Як змінюється динамічна в’язкість мінеральної оливи й повітря під час нагрівання?
      ru: Как меняется динамическая вязкость минерального масла и воздуха при нагревании?
    right:
      en: the oil’s falls, and the air’s rises
      uk: оливи — зменшується, повітря — зростає
      ru: масла — уменьшается, воздуха — растёт
    wrong:
      - en: the oil’s rises, and the air’s falls
        uk: оливи — зростає, повітря — зменшується
        ru: масла — растёт, воздуха — уменьшается
      - en: both the oil’s and the air’s fall
        uk: і оливи, і повітря — зменшується
        ru: и масла, и воздуха — уменьшается
      - {en: both the oil’s and the air’s rise, uk: "і оливи, і повітря — зростає", ru: "и масла, и воздуха — растёт"}

  - id: ideal-liquid
    text:
      en: Which property of real liquids does the ideal liquid of hydraulics lack?
      uk: Якої властивості реальних рідин не має ідеальна рідина?
      ru: Какого свойства реальных жидкостей нет у идеальной жидкости?
    right: {en: viscosity, uk: в’язкості, ru: вязкости}
    wrong:
      - {en: density, uk: густини, ru: плотности}
      - {en: fluidity, uk: текучості, ru: текучести}
      - {en: inertia, uk: інертності, ru: инертности}

  - id: bulk-modulus-of-water
    text:
      en: About how large is the bulk modulus of water?
      uk: Чому приблизно дорівнює модуль об’ємної пружності води?
      ru: Чему примерно равен модуль объёмной упругости воды?
    right: {en: 2 GPa, uk: 2 ГПа, ru: 2 ГПа}
    wrong:
      - {en: 200 GPa, uk: 200 ГПа, ru: 200 ГПа}
      - {en: 20 MPa, uk: 20 МПа, ru: 20 МПа}
      - {en: 0.2 MPa, uk: "0,2 МПа", ru: "0,2 МПа"}

  - id: boiling
    text:
      en: The absolute pressure over water is lowered. What happens to the temperature at which it boils?
      uk: Абсолютний тиск над водою знижують. Як змінюється температура її кипіння?
      ru: Абсолютное давление над водой понижают. Как меняется температура её кипения?
    right: {en: it falls steadily, uk: весь час знижується, ru: всё время понижается}
    wrong:
      - {en: it rises steadily, uk: весь час підвищується, ru: всё время повышается}
      - {en: it stays at 100 °C, uk: залишається 100 °C, ru: остаётся 100 °C}
      - {en: "it rises, and then falls", uk: "зростає, а потім спадає", ru: "растёт, а затем падает"}

  - id: heated-full-vessel
    text:
      en: A sealed rigid vessel is quite full of oil, and is heated. What happens to the oil?
      uk: Герметичну жорстку посудину, повністю заповнену оливою, нагрівають. Що відбувається з оливою?
      ru: Герметичный жёсткий сосуд, полностью заполненный маслом, нагревают. Что происходит с маслом?
    right:
      en: its pressure rises, and its density stays
      uk: тиск зростає, густина стала
      ru: давление растёт, плотность постоянна
    wrong:
      - en: its pressure stays, and its density falls
        uk: тиск сталий, густина спадає
        ru: давление постоянно, плотность падает
      - en: its pressure rises, and its density falls
        uk: тиск зростає, густина спадає
        ru: давление растёт, плотность падает
      - en: its pressure stays, and its density stays
        uk: тиск сталий, густина стала
        ru: давление постоянно, плотность постоянна
    answer:
      en: Neither the mass nor the volume can change, so the expansion turns into pressure.
      uk: Ні маса, ні об’єм змінитися не можуть, тому замість розширення зростає тиск.
      ru: Ни масса, ни объём измениться не могут, поэтому вместо расширения растёт давление.
