# One value from each range of the source, which the comment gives.
format: 1
title: {en: Roughness of channels, uk: Коефіцієнти шорсткості каналів, ru: Коэффициенты шероховатости каналов}
source:
  en: Lectures on hydraulics and farm water supply, lecture 5
  uk: Лекції з гідравліки та сільськогосподарського водопостачання, тема 5
  ru: Лекции по гидравлике и сельскохозяйственному водоснабжению, тема 5
columns:
  n: {is: channel-roughness}

rows:
  smooth-concrete:  # 0.012 to 0.014
    name: {en: smooth concrete, uk: добре оброблений бетон, ru: хорошо отделанный бетон}
    n: 0.013
  rough-concrete:  # 0.015 to 0.017
    name: {en: rough concrete, uk: грубий бетон, ru: грубый бетон}
    n: 0.016
  asphalt:  # 0.013 to 0.016
    name: {en: asphalt, uk: асфальтобітумне покриття, ru: асфальтобитумное покрытие}
    n: 0.015
  earth:  # for 1 to 25 m³/s
    name: {en: cohesive soil, uk: зв’язний ґрунт, ru: связный грунт}
    n: 0.0225
  gravel:  # for 1 to 25 m³/s
    name: {en: gravel and pebbles, uk: гравелисто-гальковий ґрунт, ru: гравийно-галечниковый грунт}
    n: 0.025
  turf:  # 0.03 to 0.035
    name: {en: turf, uk: дерен, ru: дёрн}
    n: 0.03
