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
