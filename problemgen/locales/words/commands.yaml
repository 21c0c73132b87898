undetermined:
  en: "These values do not determine: {names}"
  uk: "Ці дані не визначають: {names}"
  ru: "Эти данные не определяют: {names}"
violations:
  en: "These values break the template’s limits:"
  uk: "Ці дані порушують обмеження шаблону:"
  ru: "Эти данные нарушают ограничения шаблона:"
built:
  en: "Wrote {count} ticket(s) to {folder} (seed {seed})."
  uk: "Білети ({count}) записано в {folder}. Код генерації (seed): {seed}."
  ru: "Билеты ({count}) записаны в {folder}. Код генерации (seed): {seed}."
named:
  en: "With a student's name: {count}."
  uk: "З них іменних: {count}."
  ru: "Из них именных: {count}."
hand-out:
  en: "Hand out sheets.{kind}. Keep key.{kind}, solutions.{kind} and exam.json to yourself."
  uk: "Студентам роздайте sheets.{kind}. Відповіді (key.{kind}), розв’язання (solutions.{kind}) та exam.json залиште собі."
  ru: "Студентам раздайте sheets.{kind}. Ответы (key.{kind}), решения (solutions.{kind}) и exam.json оставьте себе."
filled-in:
  en: "{name} has been filled in, so it is left as it is."
  uk: "Файл {name} уже заповнено, тому його не змінено."
  ru: "Файл {name} уже заполнен, поэтому он не изменён."
type-in:
  en: "Type the class's answers into {name}."
  uk: "Відповіді студентів впишіть у {name}."
  ru: "Ответы студентов впишите в {name}."
to-mark:
  en: "To mark them: {command}"
  uk: "Щоб перевірити їх: {command}"
  ru: "Чтобы проверить их: {command}"
no-answers:
  en: "There are no answers in {file}. Type them in, save the file, and run this again."
  uk: "У файлі {file} немає відповідей. Впишіть їх, збережіть файл і повторіть команду."
  ru: "В файле {file} нет ответов. Впишите их, сохраните файл и повторите команду."
simulated:
  en: "Wrote the answers of made-up students to {file}: {shares}."
  uk: "Відповіді вигаданих студентів записано в {file}: {shares}."
  ru: "Ответы вымышленных студентов записаны в {file}: {shares}."
exact: {en: exact, uk: точні, ru: точные}
rounding: {en: rounding, uk: з округленням, ru: с округлением}
mistaken: {en: mistaken, uk: з типовою помилкою, ru: с типичной ошибкой}
careless: {en: careless, uk: з помилкою через неуважність, ru: с ошибкой по невнимательности}
absent: {en: absent, uk: без відповідей, ru: без ответов}
