what: {en: a file of words, uk: файл перекладу, ru: файл перевода}
phrase: {en: phrase called, uk: фраза, ru: фраза}
missing:
  en: "there is no language '{code}'. Choose from: {shipped}; or put a file of words, {code}.yaml, beside the bank."
  uk: "мова «{code}» не підтримується. Оберіть зі списку: {shipped} — або покладіть поруч із банком файл перекладу {code}.yaml."
  ru: "язык «{code}» не поддерживается. Выберите из списка: {shipped} — или положите рядом с банком файл перевода {code}.yaml."
not-a-code:
  en: "'{code}' is not the code of a language that can be added. Use its two letters, such as pl."
  uk: "«{code}» не є кодом мови, яку можна додати. Вкажіть її дволітерний код, наприклад pl."
  ru: "«{code}» не является кодом языка, который можно добавить. Укажите его двухбуквенный код, например pl."
shape:
  en: "`{name}` cannot have this value. Write it like the English one: {example}"
  uk: "`{name}` не може мати такого значення. Запишіть його за зразком англійського: {example}"
  ru: "`{name}` не может иметь такого значения. Запишите его по образцу английского: {example}"
fields:
  en: "in `{name}`, keep what stands in braces as it is in the English phrase: {example}"
  uk: "у `{name}` залиште те, що стоїть у фігурних дужках, таким, як в англійській фразі: {example}"
  ru: "в `{name}` оставьте то, что стоит в фигурных скобках, таким же, как в английской фразе: {example}"
