format: 1
title: {en: Pumps, uk: Насоси, ru: Насосы}
questions:
  - id: parameters
    text:
      en: Define a pump’s delivery, head, useful power and efficiency.
      uk: Дайте означення подачі, напору, корисної потужності та ККД насоса.
      ru: Дайте определения подачи, напора, полезной мощности и КПД насоса.
    answer:
      en: The delivery Q is the volume pumped in unit time. The head H is the energy given to a unit weight of liquid. The useful power is ρgQH. The efficiency is its ratio to the shaft power, and the product of the hydraulic, volumetric and mechanical efficiencies.
      uk: Подача Q — об’єм рідини, поданий за одиницю часу. Напір H — енергія, надана одиниці ваги рідини. Корисна потужність дорівнює ρgQH. ККД — її відношення до потужності на валу; він є добутком гідравлічного, об’ємного та механічного ККД.
      ru: Подача Q — объём жидкости, поданный в единицу времени. Напор H — энергия, сообщённая единице веса жидкости. Полезная мощность равна ρgQH. КПД — её отношение к мощности на валу; он равен произведению гидравлического, объёмного и механического КПД.

  - id: centrifugal
    text:
      en: Describe how a centrifugal pump is built and how it works. Why is it primed before starting?
      uk: Опишіть будову та принцип дії відцентрового насоса. Навіщо його заливають перед пуском?
      ru: Опишите устройство и принцип действия центробежного насоса. Зачем его заливают перед пуском?
    answer:
      en: The blades of a turning impeller drive the liquid from the centre outwards, raising its pressure and velocity. The volute and diffuser collect it, and turn velocity into pressure. Air is too light for the impeller to make the vacuum that would lift the liquid.
      uk: Лопаті робочого колеса переміщують рідину від центра до периферії, збільшуючи її тиск і швидкість. Спіральний відвід і дифузор збирають потік та перетворюють швидкісний напір на тиск. Густина повітря замала, щоб колесо створило розрідження, потрібне для підйому рідини.
      ru: Лопасти рабочего колеса перемещают жидкость от центра к периферии, увеличивая её давление и скорость. Спиральный отвод и диффузор собирают поток и преобразуют скоростной напор в давление. Плотность воздуха слишком мала, чтобы колесо создало разрежение, нужное для подъёма жидкости.

  - id: control
    text:
      en: What is a pump’s duty point? Compare the ways of controlling a centrifugal pump’s delivery.
      uk: Що таке робоча точка насоса? Порівняйте способи регулювання подачі відцентрового насоса.
      ru: Что такое рабочая точка насоса? Сравните способы регулирования подачи центробежного насоса.
    answer:
      en: "It is where the pump’s head curve meets the pipeline’s. Throttling steepens the pipeline’s curve: it is simple, but wastes head, as a bypass wastes flow. Changing the speed moves the pump’s curve, and saves energy. Trimming the impeller lowers it for good."
      uk: "Це точка перетину характеристик насоса й трубопроводу. Дроселювання робить характеристику трубопроводу крутішою: це просто, але неекономічно, як і перепуск. Зміна частоти обертання зміщує характеристику насоса й заощаджує енергію. Обточування колеса знижує її назавжди."
      ru: "Это точка пересечения характеристик насоса и трубопровода. Дросселирование делает характеристику трубопровода круче: это просто, но неэкономично, как и перепуск. Изменение частоты вращения смещает характеристику насоса и экономит энергию. Обточка колеса снижает её необратимо."

  - id: suction-height
    text:
      en: What limits the height of a pump above the water that it draws? How can cavitation in it be avoided?
      uk: Що обмежує висоту всмоктування насоса? Як запобігти кавітації в ньому?
      ru: Что ограничивает высоту всасывания насоса? Как предотвратить кавитацию в нём?
    answer:
      en: The total head at the inlet must exceed the vapour-pressure head by the required margin (NPSH). So the height is at most the atmospheric head less the vapour head, the suction losses and that margin. Set the pump lower, use a short wide suction pipe, or cool the liquid.
      uk: Повний напір на вході має перевищувати напір насиченої пари на допустимий кавітаційний запас. Тому висота не більша за атмосферний напір мінус напір насиченої пари, втрати на всмоктуванні та цей запас. Насос ставлять нижче, всмоктувальну трубу роблять короткою й широкою, рідину охолоджують.
      ru: Полный напор на входе должен превышать напор насыщенного пара на допустимый кавитационный запас. Поэтому высота не больше атмосферного напора за вычетом напора насыщенного пара, потерь на всасывании и этого запаса. Насос ставят ниже, всасывающую трубу делают короткой и широкой, жидкость охлаждают.

  - id: affinity
    text:
      en: In similar duties of one centrifugal pump, to what is the power proportional? n is the speed.
      uk: Чому пропорційна потужність відцентрового насоса в подібних режимах? Тут n — частота обертання.
      ru: Чему пропорциональна мощность центробежного насоса в подобных режимах? Здесь n — частота вращения.
    right: n³
    wrong:
      - n²
      - n
      - n⁴
    answer:
      en: The delivery goes as n and the head as n², and the power as their product.
      uk: Подача пропорційна n, напір — n², а потужність — їх добутку.
      ru: Подача пропорциональна n, напор — n², а мощность — их произведению.

  - id: two-in-parallel
    text:
      en: A second, identical centrifugal pump is started in parallel on a pipeline with a noticeable loss. What happens to the total delivery?
      uk: На трубопровід із помітними втратами напору паралельно ввімкнули другий такий самий відцентровий насос. Як зміниться загальна подача?
      ru: На трубопровод с заметными потерями напора параллельно включили второй такой же центробежный насос. Как изменится общая подача?
    right: {en: "it rises, by less than twice", uk: зросте менш ніж удвічі, ru: вырастет менее чем вдвое}
    wrong:
      - {en: "it rises, by more than twice", uk: зросте більш ніж удвічі, ru: вырастет более чем вдвое}
      - {en: it rises to exactly twice, uk: зросте рівно вдвічі, ru: вырастет ровно вдвое}
      - {en: it stays exactly as it was, uk: залишиться такою самою, ru: останется прежней}
    answer:
      en: The loss grows with the flow, so each pump works at a higher head and delivers less.
      uk: Втрати зростають із витратою, тому кожен насос працює з більшим напором і меншою подачею.
      ru: Потери растут с расходом, поэтому каждый насос работает с большим напором и меньшей подачей.

  - id: two-in-series
    text:
      en: How is the joint curve of two pumps in series built?
      uk: Як будують сумарну характеристику двох послідовно з’єднаних насосів?
      ru: Как строят суммарную характеристику двух последовательно соединённых насосов?
    right:
      en: heads are added at equal flows
      uk: додають напори за однакових подач
      ru: складывают напоры при равных подачах
    wrong:
      - en: flows are added at equal heads
        uk: додають подачі за однакових напорів
        ru: складывают подачи при равных напорах
      - en: heads are averaged at equal flows
        uk: усереднюють напори за однакових подач
        ru: усредняют напоры при равных подачах
      - en: flows are averaged at equal heads
        uk: усереднюють подачі за однакових напорів
        ru: усредняют подачи при равных напорах

  - id: closed-valve-start
    text:
      en: Why is a radial centrifugal pump usually started with its delivery valve shut?
      uk: Чому відцентровий насос зазвичай пускають із закритою засувкою на напірному трубопроводі?
      ru: Почему центробежный насос обычно пускают при закрытой задвижке на напорном трубопроводе?
    right:
      en: the power that it takes is then least
      uk: тоді споживана потужність найменша
      ru: тогда потребляемая мощность наименьшая
    wrong:
      - en: the head that it makes is then least
        uk: тоді створюваний напір найменший
        ru: тогда создаваемый напор наименьший
      - {en: its efficiency is then at its greatest, uk: тоді ККД насоса найбільший, ru: тогда КПД насоса наибольший}
      - en: it then fills itself with liquid at once
        uk: тоді насос сам заповнюється рідиною
        ru: тогда насос сам заполняется жидкостью

  - id: denser-liquid
    text:
      en: A centrifugal pump is given a denser liquid of the same kinematic viscosity. What happens to its head and power at the same speed and delivery?
      uk: Відцентровий насос перевели на рідину більшої густини з тією самою кінематичною в’язкістю. Як зміняться напір і потужність за тих самих частоти обертання й подачі?
      ru: Центробежный насос перевели на жидкость большей плотности с той же кинематической вязкостью. Как изменятся напор и мощность при тех же частоте вращения и подаче?
    right:
      en: the head stays, and the power rises
      uk: напір той самий, потужність зросте
      ru: напор тот же, мощность вырастет
    wrong:
      - en: the head falls, and the power stays
        uk: напір спаде, потужність та сама
        ru: напор упадёт, мощность та же
      - en: the head falls, and the power rises
        uk: напір спаде, потужність зросте
        ru: напор упадёт, мощность вырастет
      - en: the head stays, and the power stays
        uk: напір той самий, потужність та сама
        ru: напор тот же, мощность та же

  - id: hot-water
    text:
      en: Why must a pump stand lower when it draws hot water than when it draws cold?
      uk: Чому допустима висота всмоктування для гарячої води менша, ніж для холодної?
      ru: Почему допустимая высота всасывания для горячей воды меньше, чем для холодной?
    right: {en: its vapour pressure is higher, uk: вищий тиск насиченої пари, ru: выше давление насыщенного пара}
    wrong:
      - {en: its dynamic viscosity is higher, uk: більша динамічна в’язкість, ru: больше динамическая вязкость}
      - {en: its specific weight is higher, uk: більша питома вага, ru: больше удельный вес}
      - {en: its surface tension is higher, uk: більший поверхневий натяг, ru: больше поверхностное натяжение}
