# Made up for tests: five options, differing by item.
name: BREW
stem: brew.stem
items:
  - text: brew.days
    options: [{ text: brew.never }, { text: brew.rarely }, { text: brew.weekly }, { text: brew.most }, { text: brew.every }]
  - text: brew.cups
    options: [{ text: brew.one-two }, { text: brew.three-four }, { text: brew.five-six }, { text: brew.seven-nine }, { text: brew.ten }]
bands:
  - { name: low, from: 0, text: bands.negative }
  - { name: raised, from: 4, text: bands.positive }
