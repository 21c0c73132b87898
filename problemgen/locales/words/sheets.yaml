cell: {en: "{source}, cell {address}", uk: "{source}, клітинка {address}", ru: "{source}, ячейка {address}"}
row: {en: "{source}, row {number}", uk: "{source}, рядок {number}", ru: "{source}, строка {number}"}
column: {en: "{source}, column {letters}", uk: "{source}, стовпець {letters}", ru: "{source}, столбец {letters}"}
worksheet: {en: "{name}, sheet '{title}'", uk: "{name}, аркуш '{title}'", ru: "{name}, лист '{title}'"}

# Why a row is no part of a table. Each name after `why-` is a `Reason`.
why-title: {en: above the table, uk: над таблицею, ru: над таблицей}
why-column-numbers: {en: column numbers, uk: номери стовпців, ru: номера столбцов}
why-subheading: {en: a subheading, uk: підзаголовок, ru: подзаголовок}
why-footer: {en: below the table, uk: під таблицею, ru: под таблицей}
why-hidden: {en: a hidden row, uk: прихований рядок, ru: скрытая строка}
why-struck: {en: struck out, uk: закреслено, ru: зачёркнуто}

line: {en: "{source}, line {number}", uk: "{source}, рядок {number}", ru: "{source}, строка {number}"}
word-table: {en: "{name}, table '{number}'", uk: "{name}, таблиця '{number}'", ru: "{name}, таблица '{number}'"}

too-many:
  en: "there are more {what} than the limit of {limit}. Delete those that are not needed."
  uk: "{what} більше за граничну кількість, {limit}. Видаліть зайві."
  ru: "{what} больше предельного числа, {limit}. Удалите лишние."
of-rows: {en: rows, uk: рядків, ru: строк}
of-columns: {en: columns, uk: стовпців, ru: столбцов}
of-cells: {en: cells, uk: клітинок, ru: ячеек}
of-lines: {en: lines, uk: рядків тексту, ru: строк текста}
of-worksheets: {en: worksheets, uk: аркушів, ru: листов}
of-tables: {en: tables on one worksheet, uk: таблиць на одному аркуші, ru: таблиц на одном листе}
of-parts: {en: pictures and other parts, uk: рисунків та інших вкладень, ru: рисунков и других вложений}
of-tags: {en: pieces of data, uk: елементів даних, ru: элементов данных}
too-large:
  en: "the file is larger than the limit of {limit} MB."
  uk: "розмір файлу перевищує граничні {limit} МБ."
  ru: "размер файла превышает предельные {limit} МБ."
unpacks-too-large:
  en: "this file unpacks to more than the limit of {limit} MB. Copy the table into a new workbook, or save it as CSV."
  uk: "у розпакованому вигляді файл перевищує граничні {limit} МБ. Скопіюйте таблицю в нову книгу або збережіть її як CSV."
  ru: "в распакованном виде файл превышает предельные {limit} МБ. Скопируйте таблицу в новую книгу или сохраните её как CSV."
empty:
  en: the file is empty. Check that it was saved.
  uk: файл порожній. Перевірте, чи його збережено.
  ru: файл пуст. Проверьте, сохранён ли он.
password:
  en: this file is protected by a password. Save a copy without one.
  uk: файл захищено паролем. Збережіть копію без пароля.
  ru: файл защищён паролем. Сохраните копию без пароля.
damaged:
  en: this file is damaged. Open it in your office program and save it again as .xlsx, with no password.
  uk: файл пошкоджено. Відкрийте його в офісній програмі та збережіть знову як .xlsx, без пароля.
  ru: файл повреждён. Откройте его в офисной программе и сохраните заново как .xlsx, без пароля.
web-page:
  en: this is a web page or XML, whatever its name says. Open it in your spreadsheet program and save it as .xlsx or CSV.
  uk: це вебсторінка або XML, хоч би як називався файл. Відкрийте його в табличному редакторі та збережіть як .xlsx або CSV.
  ru: это веб-страница или XML, как бы ни назывался файл. Откройте его в табличном редакторе и сохраните как .xlsx или CSV.
document:
  en: this is a document, not a table. Copy the table into a spreadsheet, and save that.
  uk: це документ, а не таблиця. Скопіюйте таблицю в табличний редактор і збережіть її.
  ru: это документ, а не таблица. Скопируйте таблицу в табличный редактор и сохраните её.
old-document:
  en: this is an old Word file (.doc). Use Save As, and choose .docx.
  uk: це файл старого формату Word (.doc). Виберіть «Зберегти як» і формат .docx.
  ru: это файл старого формата Word (.doc). Выберите «Сохранить как» и формат .docx.
binary:
  en: this is a binary workbook (.xlsb). Use Save As, and choose .xlsx or CSV.
  uk: це двійкова книга (.xlsb). Виберіть «Зберегти як» і формат .xlsx або CSV.
  ru: это двоичная книга (.xlsb). Выберите «Сохранить как» и формат .xlsx или CSV.
archive:
  en: this is a document or an archive, not a workbook. Take the table out, and save it as .xlsx or CSV.
  uk: це документ або архів, а не книга з таблицями. Вийміть таблицю та збережіть її як .xlsx або CSV.
  ru: это документ или архив, а не книга с таблицами. Извлеките таблицу и сохраните её как .xlsx или CSV.
open-quote:
  en: a cell here is too long, or opens with a quotation mark that is never closed. Delete the mark.
  uk: клітинка тут задовга або починається з лапок, які ніде не закрито. Видаліть ці лапки.
  ru: ячейка здесь слишком длинная или начинается с кавычки, которая нигде не закрыта. Удалите эту кавычку.
