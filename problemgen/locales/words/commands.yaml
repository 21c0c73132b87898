undetermined:
  en: "These values do not determine: {names}"
  uk: "Ці дані не визначають: {names}"
  ru: "Эти данные не определяют: {names}"
violations:
  en: "These values break the template’s limits:"
  uk: "Ці дані порушують обмеження шаблону:"
  ru: "Эти данные нарушают ограничения шаблона:"
