# Practice, in the terminal and on the web.
topic-fluid: {en: Properties of liquids, uk: Властивості рідин, ru: Свойства жидкостей}
topic-manometer: {en: Pressure and manometers, uk: Тиск і його вимірювання, ru: Давление и его измерение}
topic-statics: {en: Buoyancy and relative rest, uk: Плавання тіл і відносний спокій, ru: Плавание тел и относительный покой}
topic-plate: {en: Forces on walls and gates, uk: Сили тиску на стінки, ru: Силы давления на стенки}
topic-flow: {en: Laws of flow, uk: Основи гідродинаміки, ru: Основы гидродинамики}
topic-meter: {en: Flow measurement, uk: Вимірювання витрати, ru: Измерение расхода}
topic-pipeline: {en: Pipelines, uk: Трубопроводи, ru: Трубопроводы}
topic-nozzle: {en: Orifices and nozzles, uk: "Отвори, насадки й сопла", ru: "Отверстия, насадки и сопла"}
topic-supply: {en: Water supply, uk: Водопостачання, ru: Водоснабжение}
topic-hammer: {en: Water hammer, uk: Гідравлічний удар, ru: Гидравлический удар}
topic-channel: {en: Open channels, uk: Відкриті русла, ru: Открытые русла}
topic-pump: {en: Pumps, uk: Насоси, ru: Насосы}
topic-system: {en: Whole installations, uk: Комплексні задачі, ru: Комплексные задачи}
topic-drive: {en: Hydraulic drives, uk: Об’ємний гідропривод, ru: Объёмный гидропривод}
topic-own: {en: The teacher’s own problems, uk: Задачі викладача, ru: Задачи преподавателя}

free: {en: No attempt was used., uk: Спробу не витрачено., ru: Попытка не потрачена.}
solved: {en: Every answer is right., uk: Усі відповіді правильні., ru: Все ответы верны.}
attempt: {en: "attempt {number}", uk: "спроба {number}", ru: "попытка {number}"}
choose: {en: "Choose 1–{most}, or q to quit:", uk: "Виберіть 1–{most} (q — вийти):", ru: "Выберите 1–{most} (q — выйти):"}
reopen:
  en: "To reopen this variant: problemgen practice {template} --variant {number}"
  uk: "Відкрити цей варіант знову: problemgen practice {template} --variant {number} --lang uk"
  ru: "Открыть этот вариант снова: problemgen practice {template} --variant {number} --lang ru"
figure: {en: "Figure: {link}", uk: "Рисунок: {link}", ru: "Рисунок: {link}"}
keys:
  en: Type an answer, ? for a hint, or q to quit. Enter skips a part; skip them all to see the solution.
  uk: Введіть відповідь; ? — підказка, q — вийти. Enter пропускає пункт; пропустіть усі, щоб побачити розв’язання.
  ru: Введите ответ; ? — подсказка, q — выйти. Enter пропускает пункт; пропустите все, чтобы увидеть решение.
no-hints: {en: That was the whole solution., uk: Розв’язання показано повністю., ru: Решение показано полностью.}
next:
  en: "Enter for another like this, * for the topics, q to quit:"
  uk: "Enter — ще одна така задача, * — до тем, q — вийти:"
  ru: "Enter — ещё одна такая задача, * — к темам, q — выйти:"
tally:
  en: "{topic}: solved {solved} of {tried}"
  uk: "{topic}: розв’язано {solved} з {tried}"
  ru: "{topic}: решено {solved} из {tried}"

template: {en: template, uk: шаблон, ru: шаблон}
template-or-topic: {en: shipped template or topic, uk: вбудований шаблон або тема, ru: встроенный шаблон или тема}
see-menu:
  en: "{cause} `problemgen practice` alone shows a menu."
  uk: "{cause} Команда `problemgen practice` без назви показує меню."
  ru: "{cause} Команда `problemgen practice` без названия показывает меню."
bad-number:
  en: "a practice variant's number is from 1 to {most}."
  uk: "номер тренувального варіанта має бути від 1 до {most}."
  ru: "номер тренировочного варианта должен быть от 1 до {most}."

idea: {en: The idea, uk: Ідея, ru: Идея}
formulas: {en: The formulas, uk: Формули, ru: Формулы}
numbers: {en: The numbers, uk: Обчислення, ru: Вычисления}
find-in-turn: {en: "Find these in turn:", uk: "Послідовно визначаємо такі величини:", ru: "Последовательно определяем такие величины:"}
find-at-once: {en: "One step is enough:", uk: "Достатньо одного кроку:", ru: "Достаточно одного шага:"}
by-trials:
  en: by trials or from a chart, as it cannot be found directly
  uk: підбором або графічно, бо безпосередньо не обчислюється
  ru: подбором или графически, так как напрямую не вычисляется
by-table: {en: "from the data “{table}”", uk: "за даними «{table}»", ru: "по данным «{table}»"}
knowing: {en: from, uk: через, ru: через}
when: {en: when, uk: при, ru: при}
otherwise: {en: otherwise, uk: в інших випадках, ru: в остальных случаях}
