# Patient Health Questionnaire, nine items. Each `text` is a key in locales/*/texts/, and each `code` is LOINC.
name: PHQ-9
keywords: [phq, phq9]
stem: phq.stem
scale: frequency
options:
  - { text: options.not-at-all, code: LA6568-5 }
  - { text: options.several-days, code: LA6569-3 }
  - { text: options.more-than-half, code: LA6570-1 }
  - { text: options.nearly-every-day, code: LA6571-9 }
items:
  - { text: phq.interest, topic: interest, code: 44250-9 }
  - { text: phq.mood, topic: mood, code: 44255-8 }
  - { text: phq.sleep, topic: sleep, code: 44259-0 }
  - { text: phq.energy, topic: energy, code: 44254-1 }
  - { text: phq.appetite, topic: appetite, code: 44251-7 }
  - { text: phq.self-worth, topic: self-worth, code: 44258-2 }
  - { text: phq.concentration, topic: concentration, code: 44252-5 }
  - { text: phq.movement, topic: movement, code: 44253-3 }
  - { text: phq.self-harm, topic: self-harm, code: 44260-8, safety: true }
difficulty:
  text: phq.difficulty
  code: 69722-7
  options:
    - { text: difficulty.not-at-all, code: LA6572-7 }
    - { text: difficulty.somewhat, code: LA6573-5 }
    - { text: difficulty.very, code: LA6575-0 }
    - { text: difficulty.extremely, code: LA6574-3 }
bands:
  - { name: minimal, from: 0, text: bands.minimal }
  - { name: mild, from: 5, text: bands.mild }
  - { name: moderate, from: 10, text: bands.moderate }
  - { name: moderately severe, from: 15, text: bands.moderately-severe }
  - { name: severe, from: 20, text: bands.severe }
missing: { allowed: 2, prorate: true }
meaningfulChange: 5
provisional: true
gate: phq-2
codes: { panel: 44249-1, total: 44261-6 }
