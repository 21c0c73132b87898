# A teacher's own problems.
too-long:
  en: "the work was stopped after {seconds} s. Simplify the equations, or narrow the ranges."
  uk: "обчислення зупинено через {seconds} с. Спростіть рівняння або звузьте діапазони."
  ru: "вычисление остановлено через {seconds} с. Упростите уравнения или сузьте диапазоны."
crashed:
  en: this could not be worked out, and the program cannot tell why. Undo the last change.
  uk: обчислити не вдалося, і програма не може назвати причину. Скасуйте останню зміну.
  ru: вычислить не удалось, и программа не может назвать причину. Отмените последнее изменение.
