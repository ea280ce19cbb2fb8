# The app's listing in Teams. Others may see the name on a patient's screen, so it names no condition.
# Most characters: name 30, full-name 100, summary 80, description 4,000.
teams-app:
  name: Wellbeing check
  full-name: Wellbeing check from {clinic}
  summary: A short questionnaire about how you have been feeling.
  description: This is the automated questionnaire service of {clinic}. It takes about two minutes, and the clinic's staff can see your answers. Your organization may also keep copies of Teams chats. It is not a diagnosis, and the chat is not watched around the clock. {crisis}
