unknown:
  en: "there is no {kind} '{name}'. {remedy}"
  uk: "{kind} «{name}» не існує. {remedy}"
  ru: "{kind} «{name}» не существует. {remedy}"
did-you-mean: {en: "Did you mean '{name}'?", uk: "Можливо, «{name}»?", ru: "Возможно, «{name}»?"}
choose-from: {en: "Choose from: {names}.", uk: "Оберіть зі списку: {names}.", ru: "Выберите из списка: {names}."}
check-spelling: {en: Check the spelling., uk: Перевірте написання., ru: Проверьте написание.}
language: {en: language, uk: мова, ru: язык}
