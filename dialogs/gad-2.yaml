# The first two items of the GAD-7. Each `text` is a key in locales/*/texts/, and each `code` is LOINC.
name: GAD-2
keywords: [gad2]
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
bands:
  - { name: negative, from: 0, text: bands.negative }
  - { name: positive, from: 3, text: bands.positive }
