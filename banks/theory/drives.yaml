format: 1
title: {en: Hydraulic and pneumatic drives, uk: Гідро- та пневмоприводи, ru: Гидро- и пневмоприводы}
questions:
  - id: parts-of-a-drive
    text:
      en: What does a positive-displacement hydraulic drive consist of? Name its advantages and drawbacks.
      uk: З чого складається об’ємний гідропривод? Назвіть його переваги й недоліки.
      ru: Из чего состоит объёмный гидропривод? Назовите его достоинства и недостатки.
    answer:
      en: A pump, a cylinder or motor, control valves, lines, a tank, filters and the working liquid. It gives large forces for its size, stepless speed control and simple overload protection. It leaks, is sensitive to dirt and temperature, and is less efficient than a mechanical drive.
      uk: "З насоса, гідродвигуна, гідроапаратури, гідроліній, бака, фільтрів і робочої рідини. Переваги: великі зусилля за малих розмірів, безступінчасте регулювання швидкості, простий захист від перевантаження. Недоліки: витоки, чутливість до забруднень і температури, нижчий ККД, ніж у механічної передачі."
      ru: "Из насоса, гидродвигателя, гидроаппаратуры, гидролиний, бака, фильтров и рабочей жидкости. Достоинства: большие усилия при малых размерах, бесступенчатое регулирование скорости, простая защита от перегрузки. Недостатки: утечки, чувствительность к загрязнению и температуре, более низкий КПД, чем у механической передачи."

  - id: displacement-pumps
    text:
      en: How does a positive-displacement pump work? Name its main types, and say how its curve differs from a centrifugal pump’s.
      uk: Як працює об’ємний насос? Назвіть основні типи таких насосів. Чим їхня характеристика відрізняється від характеристики відцентрового?
      ru: Как работает объёмный насос? Назовите основные типы таких насосов. Чем их характеристика отличается от характеристики центробежного?
    answer:
      en: Its chambers fill from the inlet and then force the liquid into the outlet. There are piston, gear, vane, screw, and axial and radial piston pumps. The delivery is the displacement times the speed, less leakage, and hardly depends on the pressure.
      uk: "Його робочі камери почергово заповнюються з боку входу й витісняють рідину в напірну лінію. Типи: поршневі, шестеренні, пластинчасті, гвинтові, аксіально- та радіально-поршневі. Подача дорівнює добутку робочого об’єму на частоту обертання мінус витоки й майже не залежить від тиску."
      ru: "Его рабочие камеры попеременно заполняются со стороны входа и вытесняют жидкость в напорную линию. Типы: поршневые, шестерённые, пластинчатые, винтовые, аксиально- и радиально-поршневые. Подача равна произведению рабочего объёма на частоту вращения за вычетом утечек и почти не зависит от давления."

  - id: speed-control
    text:
      en: Compare throttle control and displacement control of a hydraulic drive’s speed.
      uk: Порівняйте дросельне й об’ємне регулювання швидкості гідропривода.
      ru: Сравните дроссельное и объёмное регулирование скорости гидропривода.
    answer:
      en: "A throttle sends part of the pump’s flow to the tank: this is simple and cheap, but heats the oil, and the speed varies with the load, so it suits low powers. Changing the pump’s or motor’s displacement is more efficient but dearer, and suits high powers."
      uk: "За дросельного частина подачі насоса зливається в бак: це просто й дешево, але рідина нагрівається, а швидкість залежить від навантаження, тому його застосовують за малих потужностей. За об’ємного змінюють робочий об’єм насоса чи гідромотора: ККД вищий, але машини дорожчі."
      ru: "При дроссельном часть подачи насоса сливается в бак: это просто и дёшево, но жидкость нагревается, а скорость зависит от нагрузки, поэтому его применяют при малых мощностях. При объёмном меняют рабочий объём насоса или гидромотора: КПД выше, но машины дороже."

  - id: pneumatic
    text:
      en: Compare a pneumatic drive with a hydraulic one.
      uk: Порівняйте пневматичний привод із гідравлічним.
      ru: Сравните пневматический привод с гидравлическим.
    answer:
      en: A pneumatic drive is fast, simple, safe from fire, and needs no return line. At its usual 0.4–0.6 MPa it gives much smaller forces. Since air is compressible, smooth motion and exact stops are hard to get. It is less efficient, and noisy.
      uk: Пневмопривод швидкодійний, простий, пожежобезпечний і не потребує зливної лінії. За звичайного тиску 0,4–0,6 МПа його зусилля значно менші. Через стисливість повітря важко досягти плавного руху й точної зупинки. ККД нижчий, робота шумна.
      ru: Пневмопривод быстродействующий, простой, пожаробезопасный и не требует сливной линии. При обычном давлении 0,4–0,6 МПа его усилия значительно меньше. Из-за сжимаемости воздуха трудно добиться плавного хода и точной остановки. КПД ниже, работа шумная.

  - id: relief-valve
    text:
      en: What is a relief valve for in a hydraulic drive?
      uk: Для чого в гідроприводі призначений запобіжний клапан?
      ru: Для чего в гидроприводе предназначен предохранительный клапан?
    right: {en: to limit the greatest pressure, uk: обмежувати найбільший тиск, ru: ограничивать наибольшее давление}
    wrong:
      - {en: to keep the flow rate constant, uk: підтримувати сталу витрату, ru: поддерживать постоянный расход}
      - {en: to reverse the flow’s direction, uk: змінювати напрям потоку, ru: изменять направление потока}
      - {en: to divide the flow into equal parts, uk: ділити потік на рівні частини, ru: делить поток на равные части}

  - id: what-sets-pressure
    text:
      en: A displacement pump feeds a cylinder directly, and the relief valve is shut. What chiefly sets the pump’s pressure?
      uk: Об’ємний насос живить гідроциліндр без дроселя, запобіжний клапан закритий. Що головним чином визначає тиск насоса?
      ru: Объёмный насос питает гидроцилиндр без дросселя, предохранительный клапан закрыт. Что главным образом определяет давление насоса?
    right: {en: the load on the cylinder’s rod, uk: навантаження на шток циліндра, ru: нагрузка на шток цилиндра}
    wrong:
      - {en: the pump’s own displacement, uk: робочий об’єм самого насоса, ru: рабочий объём самого насоса}
      - en: the setting of the relief valve
        uk: налаштування запобіжного клапана
        ru: настройка предохранительного клапана
      - {en: the rated power of the motor, uk: номінальна потужність двигуна, ru: номинальная мощность двигателя}

  - id: return-stroke
    text:
      en: A single-rod cylinder gets the same flow and pressure on both strokes. How does retracting compare with extending?
      uk: У гідроциліндр з однобічним штоком подають однакові витрату й тиск в обох напрямах. Яким є втягування штока порівняно з висуванням?
      ru: В гидроцилиндр с односторонним штоком подают одинаковые расход и давление в обоих направлениях. Каково втягивание штока по сравнению с выдвижением?
    right: {en: "faster, with less force", uk: "швидше, з меншим зусиллям", ru: "быстрее, с меньшим усилием"}
    wrong:
      - {en: "slower, with more force", uk: "повільніше, з більшим зусиллям", ru: "медленнее, с большим усилием"}
      - {en: "faster, with more force", uk: "швидше, з більшим зусиллям", ru: "быстрее, с большим усилием"}
      - {en: "slower, with less force", uk: "повільніше, з меншим зусиллям", ru: "медленнее, с меньшим усилием"}
    answer:
      en: The rod takes up part of the piston’s area.
      uk: Шток займає частину площі поршня.
      ru: Шток занимает часть площади поршня.

  - id: motor-displacement
    text:
      en: A hydraulic motor’s displacement is reduced, at the same flow and pressure drop. What happens to its speed and torque?
      uk: Робочий об’єм гідромотора зменшили за тих самих витрати й перепаду тиску. Як зміняться частота обертання та крутний момент?
      ru: Рабочий объём гидромотора уменьшили при тех же расходе и перепаде давления. Как изменятся частота вращения и крутящий момент?
    right:
      en: the speed rises, and the torque falls
      uk: частота зросте, момент зменшиться
      ru: частота вырастет, момент уменьшится
    wrong:
      - en: the speed falls, and the torque rises
        uk: частота зменшиться, момент зросте
        ru: частота уменьшится, момент вырастет
      - en: the speed rises, and the torque rises
        uk: частота зросте, момент зросте
        ru: частота вырастет, момент вырастет
      - en: the speed falls, and the torque falls
        uk: частота зменшиться, момент зменшиться
        ru: частота уменьшится, момент уменьшится

  - id: volumetric-efficiency
    text:
      en: Which losses does a pump’s volumetric efficiency allow for?
      uk: Які втрати враховує об’ємний ККД насоса?
      ru: Какие потери учитывает объёмный КПД насоса?
    right: {en: leakage through the clearances, uk: витоки рідини крізь зазори, ru: утечки жидкости через зазоры}
    wrong:
      - en: friction in the bearings and seals
        uk: тертя в підшипниках і ущільненнях
        ru: трение в подшипниках и уплотнениях
      - {en: head lost in the passages, uk: втрати напору в каналах, ru: потери напора в каналах}
      - {en: heating of the motor’s windings, uk: нагрівання обмоток двигуна, ru: нагрев обмоток двигателя}

  - id: air-vessel
    text:
      en: Why is an air vessel fitted to the delivery line of a piston pump?
      uk: Навіщо на напірній лінії поршневого насоса встановлюють повітряний ковпак?
      ru: Зачем на напорной линии поршневого насоса устанавливают воздушный колпак?
    right: {en: to even out the delivery, uk: щоб вирівняти подачу, ru: чтобы выровнять подачу}
    wrong:
      - {en: to raise the mean head, uk: щоб підвищити середній напір, ru: чтобы повысить средний напор}
      - {en: to cool the pumped liquid, uk: щоб охолодити рідину, ru: чтобы охладить жидкость}
      - {en: to mix air into the liquid, uk: щоб наситити рідину повітрям, ru: чтобы насытить жидкость воздухом}
