# Made up for tests: options that differ by item, reversed scores and a safety item.
name: CRADLE
stem: cradle.stem
items:
  - text: cradle.enjoy
    options: [{ text: cradle.as-ever }, { text: cradle.less }, { text: cradle.barely }]
  - text: cradle.tearful
    options: &reversed
      - { text: cradle.daily, score: 3 }
      - { text: cradle.now-and-then, score: 2 }
      - { text: cradle.seldom, score: 1 }
      - { text: cradle.not-once, score: 0 }
  - { text: cradle.harm, options: *reversed, safety: true }
bands:
  - { name: low, from: 0, text: bands.negative }
  - { name: raised, from: 4, text: bands.positive }
missing: { allowed: 1, prorate: true }
