drawing:
  en: "Drawing variants"
  uk: "Добираю варіанти"
  ru: "Подбираю варианты"
writing:
  en: "Writing {name}"
  uk: "Записую {name}"
  ru: "Записываю {name}"
remedy:
  en: "Choose another folder with -o, or add --force to replace it."
  uk: "Вкажіть іншу папку через -o або додайте --force, щоб замінити вміст цієї."
  ru: "Укажите другую папку через -o или добавьте --force, чтобы заменить содержимое этой."
clash:
  en: "this folder already holds a {name}. {remedy}"
  uk: "у цій папці вже є файл {name}. {remedy}"
  ru: "в этой папке уже есть файл {name}. {remedy}"
unreadable:
  en: "this folder holds an exam that cannot be read. {remedy}"
  uk: "у цій папці є робота, яку не вдається прочитати. {remedy}"
  ru: "в этой папке есть работа, которую не удаётся прочитать. {remedy}"
different:
  en: "this folder holds a different exam (seed {seed}, {count} variants, language {code}), whose tickets may have been handed out."
  uk: "у цій папці інша робота (seed {seed}, варіантів: {count}, мова {code}), і її білети, можливо, вже роздано."
  ru: "в этой папке другая работа (seed {seed}, вариантов: {count}, язык {code}), и её билеты, возможно, уже розданы."
use-amend:
  en: "To keep them and correct their keys, tolerances or points, use: problemgen amend \"{folder}\" --from BANK."
  uk: "Щоб зберегти білети й виправити відповіді, допуски чи бали, виконайте: problemgen amend \"{folder}\" --from БАНК."
  ru: "Чтобы сохранить билеты и исправить ответы, допуски или баллы, выполните: problemgen amend \"{folder}\" --from БАНК."
use-seed:
  en: "To keep its tickets and add more, build the same bank with --seed {seed}."
  uk: "Щоб зберегти білети й додати нові, створіть їх із того самого банку з --seed {seed}."
  ru: "Чтобы сохранить билеты и добавить новые, создайте их из того же банка с --seed {seed}."
other-student:
  en: "variant {variant} here belongs to {name}, and may have been handed out. Use the same --roster, with any new students at its end, or correct the name with `problemgen amend --rename`. Choose another folder with -o, or add --force to replace it."
  uk: "варіант {variant} тут уже має власника ({name}), і його, можливо, видано. Вкажіть той самий список у --roster, дописавши нових студентів у кінці, або виправте ім’я командою `problemgen amend --rename`. Можна також вказати іншу папку через -o або додати --force, щоб замінити роботу."
  ru: "у варианта {variant} здесь уже есть владелец ({name}), и билет, возможно, выдан. Укажите тот же список в --roster, дописав новых студентов в конце, или исправьте имя командой `problemgen amend --rename`. Можно также указать другую папку через -o или добавить --force, чтобы заменить работу."
uncorrected:
  en: "this exam's keys were corrected from '{bank}', and the new tickets would have the uncorrected ones. Build them from the corrected bank."
  uk: "відповіді цієї роботи виправлено за «{bank}», а нові білети мали б невиправлені. Створіть їх із виправленого банку."
  ru: "ответы этой работы исправлены по «{bank}», а у новых билетов остались бы неисправленные. Создайте их из исправленного банка."
added:
  en: "The first {kept} of the {count} tickets were there already, and stay as they are."
  uk: "Наявні білети ({kept} із {count}) залишилися без змін."
  ru: "Имевшиеся билеты ({kept} из {count}) остались без изменений."
still-amended:
  en: "The exam's amendments ({count}) apply to all of its tickets."
  uk: "Поправки до цієї роботи ({count}) діють для всіх білетів."
  ru: "Поправки к этой работе ({count}) действуют для всех билетов."
drawn-otherwise:
  en: "the bank or problemgen has changed since the stored tickets were made. They stay as they are, with their points and rules, and only new tickets take their problems and tolerances from the bank as it is. To mark all by this bank, use `problemgen amend --from`."
  uk: "відколи створено наявні білети, змінився банк або problemgen. Ці білети, їхні бали й правила залишаються без змін; задачі й допуски з теперішнього банку мають лише нові білети. Щоб оцінювати за цим банком усі, виконайте `problemgen amend --from`."
  ru: "с тех пор как созданы имеющиеся билеты, изменился банк или problemgen. Эти билеты, их баллы и правила остаются без изменений; задачи и допуски из нынешнего банка получают только новые билеты. Чтобы оценивать по этому банку все, выполните `problemgen amend --from`."
changed:
  en: "{count} of the {total} earlier tickets change: {variants}. Answers to them cannot be marked with the new exam."
  uk: "змінюються попередні білети ({count} із {total}): {variants}. Відповіді на них не можна перевіряти за новою роботою."
  ru: "меняются прежние билеты ({count} из {total}): {variants}. Ответы на них нельзя проверять по новой работе."
unchanged:
  en: "no earlier ticket's givens or questions change."
  uk: "дані й запитання попередніх білетів не змінюються."
  ru: "данные и вопросы прежних билетов не меняются."
kept-earlier:
  en: "the earlier exam is kept in {folder}."
  uk: "попередню роботу збережено в {folder}."
  ru: "прежняя работа сохранена в {folder}."
amendments-lost:
  en: "the earlier exam's amendments do not apply to the new one."
  uk: "поправки до попередньої роботи на нову не поширюються."
  ru: "поправки к прежней работе на новую не распространяются."
tex-kept:
  en: "The .tex files and the key are in {folder}."
  uk: "Файли .tex і відповіді записано в {folder}."
  ru: "Файлы .tex и ответы записаны в {folder}."
not-made-up:
  en: "this file now holds students who are not made up. Move it to another folder first."
  uk: "у цьому файлі тепер є справжні студенти. Спершу перенесіть його в іншу папку."
  ru: "в этом файле теперь есть настоящие студенты. Сначала перенесите его в другую папку."
feedback-clash:
  en: "the feedback pages would replace '{name}'. Move it, or choose another folder with -o."
  uk: "сторінки з відгуками замінили б «{name}». Перенесіть цей файл або вкажіть іншу папку через -o."
  ru: "страницы с отзывами заменили бы «{name}». Перенесите этот файл или укажите другую папку через -o."
