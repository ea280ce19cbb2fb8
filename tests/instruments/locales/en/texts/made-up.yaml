cradle:
  stem: "Since the baby came:"
  enjoy: I take pleasure in small things
  tearful: I find myself tearful
  harm: I think about hurting myself
  as-ever: As I always did
  less: Less than before
  barely: Barely
  daily: Yes, daily
  now-and-then: Now and then
  seldom: Seldom
  not-once: Not once
youth:
  school: Have you missed school this term?
  month: This month, did you think hard about dying?
  ever: Did you ever act on such a thought?
brew:
  stem: "About coffee:"
  days: How often do you drink it?
  cups: How many cups on such a day?
  never: Never
  rarely: Monthly or so
  weekly: Weekly
  most: Most days
  every: Every day
  one-two: 1 or 2
  three-four: 3 or 4
  five-six: 5 or 6
  seven-nine: 7 to 9
  ten: 10 or more
storm:
  stem: "In the last month, have you:"
  lived: Have you lived through a bad storm?
  dreams: Dreamt of it?
  avoid: Stayed indoors because of it?
