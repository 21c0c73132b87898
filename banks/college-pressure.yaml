format: 1
title: {en: "Homework: hydrostatic pressure", uk: "Домашнє завдання: гідростатичний тиск", ru: "Домашнее задание: гидростатическое давление"}
header:
  ticket: {en: Variant, uk: Варіант, ru: Вариант}
  course: {en: Fundamentals of hydraulics, uk: Основи гідравліки, ru: Основы гидравлики}
instructions:
  en: Solve both problems with the data of your own variant. Convert the data to SI before you put them into a formula.
  uk: Розв’яжіть обидві задачі за даними свого варіанта. Перш ніж підставляти дані у формулу, переведіть їх у СІ.
  ru: Решите обе задачи по данным своего варианта. Прежде чем подставлять данные в формулу, переведите их в СИ.
conventions: {g: 9.81, p_atm: 101.3 kPa}
letters: native
booklet: yes

# The form of chapter 2 of the college manual Fundamentals of hydraulics: each problem is told once, in running prose,
# over a table of variants in which two or three numbers change.
problems:
  - template: manometer-gauge-depth
    ask: pressure
    draw: {liquid: [water], instrument: [gauge], rho: 1000, p_m: 10 .. 150 step 2}
    text:
      en: A closed tank holds water of density {{ rho.value }}. The gauge on its lid shows that the air above the water
        is at a pressure of {{ p_m.value }}. Find the pressure at the point x, which is {{ h.value }} below the surface.
        In a liquid at rest, $$p = p0 + rho * g * h$$.
      uk: У закритому резервуарі міститься вода густиною {{ rho.value }}. Манометр на кришці показує, що тиск повітря над
        водою дорівнює {{ p_m.value }}. Визначити тиск у точці x, заглибленій на {{ h.value }}. У нерухомій рідині
        $$p = p0 + rho * g * h$$.
      ru: В закрытом резервуаре находится вода плотностью {{ rho.value }}. Манометр на крышке показывает, что давление
        воздуха над водой равно {{ p_m.value }}. Определить давление в точке x, заглублённой на {{ h.value }}. В покоящейся
        жидкости $$p = p0 + rho * g * h$$.
    points: 4
  - template: plate-lock-gate
    ask: force
    find: [F]
    draw: {gate: [vertical], rho: 1000}
    text:
      en: A vertical gate {{ b.value }} wide closes a lock chamber. The water is {{ h1.value }} deep on one side of it and
        {{ h2.value }} deep on the other, and its density is {{ rho.value }}. Find the resultant force on the gate, which
        acts at the point D.
      uk: Камеру шлюзу перекрито вертикальним затвором завширшки {{ b.value }}. З одного боку від нього глибина води
        становить {{ h1.value }}, з другого — {{ h2.value }}; густина води {{ rho.value }}. Визначити рівнодійну сил
        тиску на затвор, прикладену в точці D.
      ru: Камера шлюза перекрыта вертикальным затвором шириной {{ b.value }}. С одной стороны от него глубина воды
        составляет {{ h1.value }}, с другой — {{ h2.value }}; плотность воды {{ rho.value }}. Определить
        равнодействующую сил давления на затвор, приложенную в точке D.
    points: 6
