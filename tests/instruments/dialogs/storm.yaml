# Made up for tests: yes/no items, and a first question whose no ends it.
name: STORM
stem: storm.stem
options: yes-no
items:
  - { text: storm.lived, scored: false, endsOn: no, standsAlone: true }
  - { text: storm.dreams }
  - { text: storm.avoid }
bands:
  - { name: negative, from: 0, text: bands.negative }
  - { name: positive, from: 2, text: bands.positive }
