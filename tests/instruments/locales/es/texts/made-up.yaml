cradle:
  stem: "Desde que nació el bebé:"
  enjoy: Disfruto de las cosas pequeñas
  tearful: Me dan ganas de llorar
  harm: Pienso en lastimarme
  as-ever: Como siempre
  less: Menos que antes
  barely: Apenas
  daily: Sí, a diario
  now-and-then: De vez en cuando
  seldom: Rara vez
  not-once: Ni una vez
youth:
  school: ¿Ha faltado a la escuela este semestre?
  month: Este mes, ¿pensó mucho en morir?
  ever: ¿Alguna vez actuó según esa idea?
brew:
  stem: "Sobre el café:"
  days: ¿Con qué frecuencia lo toma?
  cups: ¿Cuántas tazas en un día así?
  never: Nunca
  rarely: Más o menos cada mes
  weekly: Cada semana
  most: La mayoría de los días
  every: Todos los días
  one-two: 1 o 2
  three-four: 3 o 4
  five-six: 5 o 6
  seven-nine: 7 a 9
  ten: 10 o más
storm:
  stem: "En el último mes:"
  lived: ¿Ha vivido una tormenta fuerte?
  dreams: ¿Ha soñado con ella?
  avoid: ¿Se ha quedado en casa por eso?
