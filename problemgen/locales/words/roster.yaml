left-out:
  en: "{place} is not taken for a student: '{text}'"
  uk: "{place} не внесено до списку: «{text}»"
  ru: "{place} не внесена в список: «{text}»"
again: {en: "the same student as in {place}", uk: "той самий студент, що й тут: {place}", ru: "тот же студент, что и здесь: {place}"}
unread:
  en: "{source} is not read, since it has no column headed `student`."
  uk: "{source} — пропущено: немає стовпця із заголовком «Студент» або «ПІБ»."
  ru: "{source} — пропущено: нет столбца с заголовком «Студент» или «ФИО»."
hidden-sheet:
  en: "{source} is not read, since it is hidden."
  uk: "{source} пропущено, бо він прихований."
  ru: "{source} пропущен, так как он скрыт."
variants-unused:
  en: "{source}: the variant column is not used. Variants go in the order of the list."
  uk: "{source}: стовпець із варіантами не використано. Варіанти роздано за порядком у списку."
  ru: "{source}: столбец с вариантами не использован. Варианты розданы по порядку списка."
encoding:
  en: "{source} is read as {encoding}. Check the first name: {name}"
  uk: "{source} прочитано в кодуванні {encoding}. Перевірте перше ім’я: {name}"
  ru: "{source} прочитан в кодировке {encoding}. Проверьте первое имя: {name}"
no-names:
  en: there are no names here. Write one a line, or head their column `student`.
  uk: тут не знайдено жодного імені. Запишіть по одному в рядку або назвіть їхній стовпець «Студент».
  ru: здесь не найдено ни одного имени. Запишите по одному в строке или назовите их столбец «Студент».
no-name-heading:
  en: none of these headings stands for the name. Head that column `student`.
  uk: жоден із цих заголовків не означає імені. Назвіть стовпець з іменами «Студент».
  ru: ни один из этих заголовков не означает имени. Назовите столбец с именами «Студент».
more-commas:
  en: this row has more commas than the header. Put the name in quotes.
  uk: у цьому рядку більше ком, ніж у заголовку. Візьміть ім’я в лапки.
  ru: в этой строке больше запятых, чем в заголовке. Возьмите имя в кавычки.
long-name:
  en: "this name is longer than the limit of {limit} characters. Shorten it."
  uk: "це ім’я довше за граничні {limit} символів. Скоротіть його."
  ru: "это имя длиннее предельных {limit} символов. Сократите его."
twice:
  en: "'{name}' is also in row {row}. Delete one or, if they are two people, add an initial or a number to tell them apart."
  uk: "«{name}» є також у рядку {row}. Видаліть повтор, а якщо це двоє людей, додайте ініціал або номер, щоб їх розрізнити."
  ru: "«{name}» есть также в строке {row}. Удалите повтор, а если это два человека, добавьте инициал или номер, чтобы их различить."
