# Going back to an earlier item: "question 1 was actually 3". Names are listed by an item's number or its topic.
sets:
  item: (question|item|q|quest) (number|no|num|)
  theone: (the|that) (one|question|item|part) (about|on|with|for|asking about|that asked about)
  one: one, question, item
item-names:
  certain:
    1: $item (1|one), q1, (the|) (first|1st) (question|item)
    2: $item (2|two), q2, (the|) (second|2nd) (question|item)
    3: $item (3|three), q3, (the|) (third|3rd) (question|item)
    4: $item (4|four), q4, (the|) (fourth|4th) (question|item)
    5: $item (5|five), q5, (the|) (fifth|5th) (question|item)
    6: $item (6|six), q6, (the|) (sixth|6th) (question|item)
    7: $item (7|seven), q7, (the|) (seventh|7th) (question|item)
    8: $item (8|eight), q8, (the|) (eighth|8th) (question|item)
    9: $item (9|nine), q9, (the|) (ninth|9th) (question|item)
    interest: (the|that) (interest|pleasure|little interest|enjoying things) $one, $theone (interest|pleasure|little interest|enjoying things)
    mood: (the|that) (depressed|depression|down|feeling down|hopeless|mood|sad) $one, $theone (depressed|depression|down|feeling down|hopeless|mood|sad)
    sleep: (the|that) (sleep|sleeping|insomnia) $one, $theone (sleep|sleeping|insomnia)
    energy: (the|that) (tired|energy|being tired|fatigue) $one, $theone (tired|energy|being tired|fatigue)
    appetite: (the|that) (appetite|eating|food|overeating) $one, $theone (appetite|eating|food|overeating)
    self-worth: (the|that) (failure|being a failure|feeling bad|guilt|self esteem) $one, $theone (failure|being a failure|feeling bad|guilt|self esteem)
    concentration: (the|that) (concentration|concentrating|focus|focusing) $one, $theone (concentration|concentrating|focus|focusing)
    movement: (the|that) (moving|moving slow|moving slowly|slow|fidgety|fidgeting|restless) $one, $theone (moving|moving slow|moving slowly|slow|fidgety|fidgeting|restless)
    self-harm: (the|that) (death|dead|dying|die|being dead|better off dead|being better off dead|suicide|suicidal|self harm|hurting (myself|yourself)|hurt (myself|yourself)|killing (myself|yourself)|thoughts) $one, $theone (death|dead|dying|die|being dead|better off dead|being better off dead|suicide|suicidal|self harm|hurting (myself|yourself)|hurt (myself|yourself)|killing (myself|yourself)|thoughts)
    nervousness: (the|that) (nervous|nerves|anxious|anxiety|on edge) $one, $theone (nervous|nerves|anxious|anxiety|on edge)
    worry-control: (the|that) (stop worrying|control worrying|controlling worry) $one, $theone (stop worrying|control worrying|controlling worry)
    worry: (the|that) (worry|worrying|worrying too much) $one, $theone (worry|worrying|worrying too much)
    relaxing: (the|that) (relax|relaxing) $one, $theone (relax|relaxing)
    restlessness: (the|that) (restless|restlessness|sitting still|sit still) $one, $theone (restless|restlessness|sitting still|sit still)
    irritability: (the|that) (irritable|annoyed|irritability|angry|anger) $one, $theone (irritable|annoyed|irritability|angry|anger)
    fear: (the|that) (afraid|fear|scared|something awful) $one, $theone (afraid|fear|scared|something awful)
  maybe-option:
    1: (number|num) (1|one), the (first|1st) (one|), (first|1st) one, my (first|1st) answer
    2: (number|num) (2|two), the (second|2nd) (one|), (second|2nd) one, my (second|2nd) answer
    3: (number|num) (3|three), the (third|3rd) (one|), (third|3rd) one, my (third|3rd) answer
    4: (number|num) (4|four), the (fourth|4th) (one|), (fourth|4th) one, my (fourth|4th) answer
    5: (number|num) (5|five), the (fifth|5th) (one|), (fifth|5th) one, my (fifth|5th) answer
    6: (number|num) (6|six), the (sixth|6th) (one|), (sixth|6th) one, my (sixth|6th) answer
    7: (number|num) (7|seven), the (seventh|7th) (one|), (seventh|7th) one, my (seventh|7th) answer
    8: (number|num) (8|eight), the (eighth|8th) (one|), (eighth|8th) one, my (eighth|8th) answer
    9: (number|num) (9|nine), the (ninth|9th) (one|), (ninth|9th) one, my (ninth|9th) answer
cues:
  retraction: i lied, i was lying, i (wasnt|was not|havent been) (being|) (totally|completely|fully|really|) (honest|truthful), (didnt|did not) tell (you|) the truth, (that|it|my answer) (wasnt|was not|isnt) true
  before-item:
    - (change|fix|correct|redo|update|edit|switch) (my answer (to|for|on)|), (go|going|get) back to, back to, (what|how) about, regarding, my answer (to|for|on)
    - (i|) (messed up|made a mistake|was wrong|lied|wasnt honest) (on|about|with|in|)
  after-item:
    - was, (should|shouldve|shoulda|ought to|needs to|has to) (be|been|have been|of been|say), (was|is) (supposed|meant) to be, (i|) meant (to (say|put)|), i should have (said|put), (change|make) (it|that) (to|), to
    - (is|its|thats) (actually|really|more like|wrong), (was|is) (wrong|a mistake), more like, from (0|1|2|3) to
  beside-item:
    - wait, no wait, hold on, oh, oops, whoops, sorry, actually, um, hey, hi, ok, okay, so, also, and, but, please, btw, honestly, i think, i (want|need|would like) to, id like to, i wanna, (can|could) (i|you|we), let me
    - for, on, about, is, my answer, the answer, answer, earlier, from (before|earlier), again
