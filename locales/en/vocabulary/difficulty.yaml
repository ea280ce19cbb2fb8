# How difficult the problems have made things.
sets:
  hard: difficult, hard, tough, rough, challenging, bad, difficulty, trouble
difficulty:
  sure:
    0: not (at all|even a little|a bit|one bit|in the least|in the slightest) ($hard|), none, nothing, never, no (problem|issue|impact|effect)(s|), not (a|an) (problem|issue)
    1: (somewhat|some|a little|a little bit|a bit|little bit|a tad|slightly|slight|mildly|kind of|kinda|sort of|sorta) ($hard|harder|), little $hard, (a bit|somewhat|kind) of a (struggle|challenge|problem)
    2: very $hard, very much ($hard|), vary $hard, (really|quite|so|real) $hard, a lot (of|) ($hard|harder|), much harder
    3: (extremely|extreme|incredibly|insanely|unbearably|impossibly|terribly) ($hard|), impossible, unbearable, (the|) (last|highest) (one|option|choice), $cant (function|do anything|cope)
  terse:
    2: very
  vague:
    0: not really ($hard|), hardly (at all|any|), barely (at all|any|), not particularly ($hard|), (not|dont) think so, (the|) first (one|option|choice)
    1:
      - not (very|too|that|so|all that|terribly) ($hard|much|), not (much|a lot|bad), manageable, (i|) (can|) (manage|cope|get by), managing, little, very little, so so, more or less, meh
      - moderate(ly|) ($hard|), fairly ($hard|), medium, sometimes, at times, some days, a few days, (the|) second (one|option|choice)
    2: (pretty|super|hella) $hard, quite (a (bit|lot)|), (very very|really really) ($hard|), (too|way too) $hard, a (real|) struggle, struggling, (the|) third (one|option|choice), $cant (work|keep up)
    3: (can|) (barely|hardly) (function|cope|work), (the|) fourth (one|option|choice), the worst
  symptom: $hard, difficulties, issue(s|), harder, problem(s|), affect(s|ed|ing|), impact(ed|), interfere(d|s|), (in|gets in|gotten in) the way
  wellness: (manage|managing|coping|functioning|function|get by|getting by) (just|) (fine|well|ok|okay), easy, fine, good, great, normal, (im|i am|been|doing) (ok|okay|alright|well)
  everyday: slipping, (take|took) (a|) (leave|time off), miss(ed|ing), behind, called (in|out|off), get out of bed, keep up with, (getting|get) along with
  cannot: $cant
  okay: well
  filler:
    - do, (my|the|) (daily|day to day|every day) (life|stuff|things|tasks), (for|with) (everything|everyone), (at|in) (my|the) job, function, concentrate, focus, relationships, made, cause(d|s), make(s|), making, they, theyve, them, now, (at|) (work|school|home), (my|) job, chores, the house, take care of, get along, (with|) (other|) people, (with|) others, (my|the) (family|kids), get (things|stuff|anything|everything|it all) done, keep up
    - (get|getting) (my|the|any|) (work|homework|chores|housework|job) done, (do|doing) (anything|things|much)
  unread: (dont|do not|not|never|havent) (work|working|worked|have a job|go to school)
