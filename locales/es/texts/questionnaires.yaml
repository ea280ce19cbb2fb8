# Validated wording, by Spitzer, Williams, Kroenke and colleagues (PHQ, GAD-7) and NIMH (ASQ).
# Do not rephrase or shorten it: the scores are only comparable for these words.
# The GAD-7 items follow two public transcriptions of the US version that agree.
phq:
  stem: &stem Durante las últimas 2 semanas, ¿qué tan seguido ha tenido molestias debido a los siguientes problemas?
  interest: Poco interés o placer en hacer cosas
  mood: Se ha sentido decaído(a), deprimido(a) o sin esperanzas
  sleep: Ha tenido dificultad para quedarse o permanecer dormido(a), o ha dormido demasiado
  energy: Se ha sentido cansado(a) o con poca energía
  appetite: Sin apetito o ha comido en exceso
  self-worth: Se ha sentido mal con usted mismo(a) - o que es un fracaso o que ha quedado mal con usted mismo(a) o con su familia
  concentration: Ha tenido dificultad para concentrarse en ciertas actividades, tales como leer el periódico o ver la televisión
  movement: ¿Se ha movido o hablado tan lento que otras personas podrían haberlo notado? o lo contrario - muy inquieto(a) o agitado(a) que ha estado moviéndose mucho más de lo normal
  self-harm: Pensamientos de que estaría mejor muerto(a) o de lastimarse de alguna manera
  difficulty: &difficulty Si marcó cualquiera de los problemas, ¿qué tanta dificultad le han dado estos problemas para hacer su trabajo, encargarse de las tareas del hogar, o llevarse bien con otras personas?
gad:
  stem: *stem
  nervousness: Se ha sentido nervioso(a), ansioso(a) o con los nervios de punta
  worry-control: No ha sido capaz de parar o controlar su preocupación
  worry: Se ha preocupado demasiado por motivos diferentes
  relaxing: Ha tenido dificultad para relajarse
  restlessness: Se ha sentido tan inquieto(a) que no ha podido quedarse quieto(a)
  irritability: Se ha molestado o irritado fácilmente
  fear: Ha tenido miedo de que algo terrible fuera a pasar
  difficulty: *difficulty
options:
  not-at-all: Ningún día
  several-days: Varios días
  more-than-half: Más de la mitad de los días
  nearly-every-day: Casi todos los días
difficulty:
  not-at-all: No ha sido difícil
  somewhat: Un poco difícil
  very: Muy difícil
  extremely: Extremadamente difícil
asq:
  right-now: ¿Está pensando en suicidarse en este momento?
