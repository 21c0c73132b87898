# Faults in a teacher's layout, and in running Typst or TeX.
without-tex:
  en: "Or build with --engine typst, which needs no TeX, or upload the .tex files and figures.pdf to Overleaf."
  uk: "Або скористайтеся --engine typst, якому TeX не потрібен, чи завантажте файли .tex і figures.pdf в Overleaf."
  ru: "Или воспользуйтесь --engine typst, которому TeX не нужен, либо загрузите файлы .tex и figures.pdf в Overleaf."
no-other-files:
  en: "a layout can read no other files"
  uk: "макет не може читати інші файли"
  ru: "макет не может читать другие файлы"
too-slow:
  en: "the layout takes longer than the limit of {limit} seconds. Look for a runaway loop, or a huge number."
  uk: "макет виконується довше за дозволені {limit} с. Пошукайте нескінченний цикл або величезне число."
  ru: "макет выполняется дольше допустимых {limit} с. Поищите бесконечный цикл или огромное число."
too-much-memory:
  en: "the layout needs more memory than the limit of {limit} MB. Look for a runaway loop, or a huge number."
  uk: "макету потрібно більше пам’яті, ніж дозволені {limit} МБ. Пошукайте нескінченний цикл або величезне число."
  ru: "макету нужно больше памяти, чем допустимые {limit} МБ. Поищите бесконечный цикл или огромное число."
too-long:
  en: "the layout writes far more than any ticket needs. Look for a runaway loop."
  uk: "макет виводить набагато більше, ніж потрібно для білета. Пошукайте нескінченний цикл."
  ru: "макет выводит намного больше, чем нужно для билета. Поищите бесконечный цикл."
not-found: {en: "there is no layout '{name}'", uk: "макета «{name}» не існує", ru: "макета «{name}» не существует"}
endless:
  en: "a macro or a layout calls itself without end"
  uk: "макрос або макет без кінця викликає сам себе"
  ru: "макрос или макет без конца вызывает сам себя"
failed:
  en: "{cause}. docs/layouts.md lists what a layout can use."
  uk: "{cause}. Усе, що доступне в макеті, перелічено в docs/layouts.md."
  ru: "{cause}. Всё, что доступно в макете, перечислено в docs/layouts.md."
suffix:
  en: "a layout is a .typ (Typst) or a .tex (LaTeX) file."
  uk: "макет — це файл .typ (Typst) або .tex (LaTeX)."
  ru: "макет — это файл .typ (Typst) или .tex (LaTeX)."
syntax: {en: "{cause}.", uk: "помилка в макеті: {cause}.", ru: "ошибка в макете: {cause}."}
too-deep:
  en: "the layout is nested too deeply, or holds a huge number. Simplify it."
  uk: "у макеті забагато рівнів вкладення або є величезне число. Спростіть його."
  ru: "в макете слишком много уровней вложенности или есть огромное число. Упростите его."
packages:
  en: "a layout cannot use Typst packages. Copy what you need into it."
  uk: "у макеті не можна використовувати пакети Typst. Скопіюйте потрібне в сам макет."
  ru: "в макете нельзя использовать пакеты Typst. Скопируйте нужное в сам макет."
filter-block:
  en: "a `filter` block would print text unescaped. Filter a value, as in << title|upper >>."
  uk: "блок `filter` вивів би текст без екранування. Застосуйте фільтр до значення, наприклад << title|upper >>."
  ru: "блок `filter` вывел бы текст без экранирования. Примените фильтр к значению, например << title|upper >>."
parent: {en: "layout to extend called", uk: "базовий макет", ru: "базовый макет"}
block: {en: "block", uk: "блок", ru: "блок"}
outside-block:
  en: "text outside a block would not be printed. Move it into a block."
  uk: "текст поза блоком не буде надруковано. Перенесіть його в блок."
  ru: "текст вне блока не будет напечатан. Перенесите его в блок."
engine: {en: "engine", uk: "рушій верстки", ru: "движок вёрстки"}
latex-unused:
  en: "a LaTeX layout would not change the PDFs, which Typst makes. Add --engine pdflatex, xelatex or lualatex (or none, for the .tex files alone), or use a .typ layout."
  uk: "макет LaTeX не змінить файлів PDF, бо їх створює Typst. Додайте --engine pdflatex, xelatex чи lualatex (або none, щоб отримати лише файли .tex) або візьміть макет .typ."
  ru: "макет LaTeX не изменит файлы PDF, так как их создаёт Typst. Добавьте --engine pdflatex, xelatex или lualatex (или none, чтобы получить только файлы .tex) либо возьмите макет .typ."
typst-unused:
  en: "a Typst layout has no effect with --engine {engine}. Use --engine typst, or a .tex layout."
  uk: "макет Typst не діє з --engine {engine}. Вкажіть --engine typst або візьміть макет .tex."
  ru: "макет Typst не действует с --engine {engine}. Укажите --engine typst или возьмите макет .tex."
not-installed:
  en: "the program {engine} is not installed, or not on PATH. Install TeX Live or MiKTeX."
  uk: "програму {engine} не встановлено, або її немає в PATH. Встановіть TeX Live чи MiKTeX."
  ru: "программа {engine} не установлена, или её нет в PATH. Установите TeX Live или MiKTeX."
not-finished:
  en: "{engine} did not finish in {limit} seconds."
  uk: "{engine} не завершив роботу за {limit} с."
  ru: "{engine} не завершил работу за {limit} с."
not-started:
  en: "{program} cannot be started ({cause})."
  uk: "не вдається запустити {program} ({cause})."
  ru: "не удаётся запустить {program} ({cause})."
lacks-package:
  en: "{engine} lacks the package file {name}. Install it with your TeX's package manager; on Debian or Ubuntu, install texlive-latex-recommended, texlive-latex-extra, texlive-lang-cyrillic and cm-super."
  uk: "{engine} не знаходить файл пакета {name}. Встановіть його менеджером пакетів вашого TeX; у Debian чи Ubuntu встановіть texlive-latex-recommended, texlive-latex-extra, texlive-lang-cyrillic і cm-super."
  ru: "{engine} не находит файл пакета {name}. Установите его менеджером пакетов вашего TeX; в Debian или Ubuntu установите texlive-latex-recommended, texlive-latex-extra, texlive-lang-cyrillic и cm-super."
lacks-font:
  en: "{engine} lacks the font {name}. Install the TeX packages cm-unicode, cm-super and lh (fonts-cmu and cm-super on Debian or Ubuntu)."
  uk: "{engine} не знаходить шрифт {name}. Встановіть пакети TeX cm-unicode, cm-super і lh (у Debian чи Ubuntu — fonts-cmu і cm-super)."
  ru: "{engine} не находит шрифт {name}. Установите пакеты TeX cm-unicode, cm-super и lh (в Debian или Ubuntu — fonts-cmu и cm-super)."
no-output: {en: "no output", uk: "без повідомлень", ru: "без сообщений"}
stopped-in-layout:
  en: "{engine} stopped: {cause}. Correct the layout."
  uk: "{engine} зупинився: {cause}. Виправте макет."
  ru: "{engine} остановился: {cause}. Исправьте макет."
stopped:
  en: "{engine} stopped: {cause}. Check that your TeX is complete and up to date."
  uk: "{engine} зупинився: {cause}. Перевірте, чи ваш TeX встановлено повністю й оновлено."
  ru: "{engine} остановился: {cause}. Проверьте, что ваш TeX установлен полностью и обновлён."
