# Generalized Anxiety Disorder scale, seven items. Each `text` is a key in locales/*/texts/, and each `code` is LOINC.
name: GAD-7
keywords: [gad, gad7]
stem: gad.stem
scale: frequency
options:
  - { text: options.not-at-all, code: LA6568-5 }
  - { text: options.several-days, code: LA6569-3 }
  - { text: options.more-than-half, code: LA6570-1 }
  - { text: options.nearly-every-day, code: LA6571-9 }
items:
  - { text: gad.nervousness, topic: nervousness, code: 69725-0 }
  - { text: gad.worry-control, topic: worry-control, code: 68509-9 }
  - { text: gad.worry, topic: worry, code: 69733-4 }
  - { text: gad.relaxing, topic: relaxing, code: 69734-2 }
  - { text: gad.restlessness, topic: restlessness, code: 69735-9 }
  - { text: gad.irritability, topic: irritability, code: 69689-8 }
  - { text: gad.fear, topic: fear, code: 69736-7 }
difficulty:
  text: gad.difficulty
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
  - { name: severe, from: 15, text: bands.severe }
missing: { allowed: 2, prorate: true }
meaningfulChange: 4
gate: gad-2
codes: { panel: 69737-5, total: 70274-6 }
