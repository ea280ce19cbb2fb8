# The invitation and "Did you mean...?"
yes-no:
  okay:
    - (im|i am|all|) ready, lets (go|do (it|this)|start|begin|get started|get (it|this) over with), go (ahead|for it|on), go, shoot, fire away, bring it on, hit me, ask away, im in, why not, sure thing, will do, i can do that
    - fine, good, great, cool, perfect, bet, sounds (good|great|fine|right|about right), (that|) works, (thatll|that will) (do|work), no problem, np, no worries, ya, okie (dokie|), okey dokey, aight, ight, roger, 10-4, happy to, yes i (do|did|am|can)
    - right, correct, exactly, (thats|that is) (it|the one|what i (meant|said)), (that|this) one, confirm(ed|), agree(d|), close enough, you got it, i (did|do), i guess, pretty much
  nope: yeah (no|nah), wrong, incorrect, (not|isnt) (right|correct|it|that|quite|exactly|really|what i (meant|said)), not (interested|today), (i|) dont think so, 👎, ❌
  filler: now, well
  unread: not (ok|okay|good|fine|great|ready)
# "Are you having thoughts of killing yourself right now?"
right-now:
  nope:
    - no i am (not|safe|fine|good|ok|okay|alright), no i do not, never, none, not at all, not (right|) now, not (at the moment|at this (moment|time|point)|currently|today|tonight|rn|atm|presently|at present|anymore|any more), no longer, nothing like that
    - (im|i am) not (going to|gonna) (do (it|anything)|(kill|hurt) myself), (dont|do not) want to (die|(kill|hurt) myself), no (plan|plans|intention|intent)
  certainly: i am, i do, very much, i (really|still) (am|do)
  hedge:
    - (a|) little (bit|), a bit, kind of, kinda, sort of, sorta, somewhat, sometimes, some, slightly, at times, on and off, (it|) comes and goes, more or less, sure, always, all the time, every day, constantly, a lot, often
    - not (really|exactly|yet|quite|seriously|actively|much), (not|dont) think so, (i|) hope not, no i (am|do), earlier, i was
  symptom: suicidal, thoughts, (thoughts of|thinking (about|of)) (it|that|suicide|killing myself)
  wellness: safe, fine, good, (im|i am|feel) (ok|okay|alright|all right), (would|id) never (do (that|it)|), (i|) promise, dont worry, (its|it has|it) passed
  filler: now, right now, rn, at the moment, at this (moment|time), currently, today, tonight
  okay: well
  unread: i am here
