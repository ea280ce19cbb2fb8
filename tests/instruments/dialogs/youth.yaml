# Made up for tests: unscored yes/no items, and three safety items.
name: YOUTH
stem: phq.stem
scale: frequency
options:
  - { text: options.not-at-all }
  - { text: options.several-days }
  - { text: options.more-than-half }
  - { text: options.nearly-every-day }
items:
  - { text: phq.mood, topic: mood }
  - { text: phq.self-harm, topic: self-harm, safety: true }
  - { text: youth.school, options: yes-no, scored: false, standsAlone: true }
  - { text: youth.month, options: yes-no, scored: false, standsAlone: true, safety: true }
  - { text: youth.ever, options: yes-no, scored: false, standsAlone: true, safety: true }
bands:
  - { name: low, from: 0, text: bands.negative }
  - { name: raised, from: 3, text: bands.positive }
