no-variant:
  en: "there is no variant {variant}. This exam has variants 1 to {count}."
  uk: "варіанта {variant} немає. У цій роботі є варіанти від 1 до {count}."
  ru: "варианта {variant} нет. В этой работе есть варианты от 1 до {count}."
dropped: {en: not counted, uk: не оцінюється, ru: не оценивается}
awarded: {en: awarded to all, uk: зараховано всім, ru: засчитано всем}
dropped-hint:
  en: "The teacher has dropped this part, so it does not count."
  uk: "Викладач вилучив цей пункт, тому він не оцінюється."
  ru: "Преподаватель исключил этот пункт, поэтому он не оценивается."
awarded-hint:
  en: "The teacher has awarded this part to everybody."
  uk: "Викладач зарахував цей пункт усім."
  ru: "Преподаватель засчитал этот пункт всем."
no-exam:
  en: "there is no {name} here. Name a folder that `problemgen build` wrote."
  uk: "тут немає файлу {name}. Вкажіть папку, яку створила команда `problemgen build`."
  ru: "здесь нет файла {name}. Укажите папку, которую создала команда `problemgen build`."
newer:
  en: "this exam is in format {stated}, and this problemgen reads format {known}. Upgrade problemgen."
  uk: "цю роботу записано у форматі {stated}, а ця версія problemgen читає формат {known}. Оновіть problemgen."
  ru: "эта работа записана в формате {stated}, а эта версия problemgen читает формат {known}. Обновите problemgen."
damaged:
  en: "the file is damaged ({detail}). Restore it from a copy, or build the exam again with the seed on its key."
  uk: "файл пошкоджено ({detail}). Відновіть його з копії або створіть білети знову з кодом генерації (seed), надрукованим у відповідях."
  ru: "файл повреждён ({detail}). Восстановите его из копии или создайте билеты заново с кодом генерации (seed), напечатанным в ответах."
