# The app's listing in Teams. This Spanish is model-written: a clinic should review it.
teams-app:
  name: Revisión de bienestar
  full-name: Revisión de bienestar de {clinic}
  summary: Un cuestionario breve sobre cómo se ha sentido.
  description: Este es el servicio automático de cuestionarios de {clinic}. Toma unos dos minutos y el personal de la clínica puede ver sus respuestas. Su organización también puede conservar copias de los chats de Teams. No es un diagnóstico y el chat no se atiende las 24 horas. {crisis}
