# Faults in a template's own PNG, JPEG or SVG file.
too-many-pixels:
  en: "the image has more pixels than the limit of {limit} million. Reduce it."
  uk: "у зображенні понад {limit} млн пікселів. Зменште його."
  ru: "в изображении более {limit} млн пикселей. Уменьшите его."
not-an-image:
  en: "this is not a whole PNG or JPEG image. Save it again as PNG, JPEG or SVG."
  uk: "це не ціле зображення PNG чи JPEG. Збережіть його ще раз як PNG, JPEG або SVG."
  ru: "это не целое изображение PNG или JPEG. Сохраните его заново как PNG, JPEG или SVG."
cannot-draw:
  en: "the SVG cannot be drawn ({cause}). Save it as plain SVG, or export it as PNG."
  uk: "файл SVG не вдається намалювати ({cause}). Збережіть його як простий SVG або експортуйте в PNG."
  ru: "файл SVG не удаётся нарисовать ({cause}). Сохраните его как простой SVG или экспортируйте в PNG."
entities:
  en: "the SVG defines its own entities, which are not read. Save it as plain SVG, or export it as PNG."
  uk: "файл SVG визначає власні сутності (entities), які не читаються. Збережіть його як простий SVG або експортуйте в PNG."
  ru: "файл SVG определяет собственные сущности (entities), которые не читаются. Сохраните его как простой SVG или экспортируйте в PNG."
not-svg:
  en: "this is not a valid SVG file ({cause}). Save it as plain SVG, or export it as PNG."
  uk: "це некоректний файл SVG ({cause}). Збережіть його як простий SVG або експортуйте в PNG."
  ru: "это некорректный файл SVG ({cause}). Сохраните его как простой SVG или экспортируйте в PNG."
too-many-elements:
  en: "the SVG is beyond the limit of {limit} elements, {reuses} of them `use`. Export it as PNG."
  uk: "файл SVG перевищує межу: {limit} елементів, із них {reuses} — `use`. Експортуйте його в PNG."
  ru: "файл SVG превышает предел: {limit} элементов, из них {reuses} — `use`. Экспортируйте его в PNG."
link:
  en: "the SVG links to '{link}', which is not read. Embed that as PNG or JPEG, or export the whole as PNG."
  uk: "файл SVG посилається на «{link}», а посилання не читаються. Вбудуйте це як PNG чи JPEG або експортуйте все в PNG."
  ru: "файл SVG ссылается на «{link}», а ссылки не читаются. Встройте это как PNG или JPEG либо экспортируйте всё в PNG."
