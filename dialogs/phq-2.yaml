# The first two items of the PHQ-9. Each `text` is a key in locales/*/texts/, and each `code` is LOINC.
name: PHQ-2
keywords: [phq2]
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
bands:
  - { name: negative, from: 0, text: bands.negative }
  - { name: positive, from: 3, text: bands.positive }
codes: { panel: 55757-9, total: 55758-7 }
