# What each item is about, by the `topic` in dialogs/. A symptom of another topic makes a reply a guess.
sets:
  well: good, well, fine, great, ok, okay, alright, all right, normal, normally, right, properly, enough
  drive: interest, pleasure, motivation, desire, joy, enjoyment, drive
  act: (hurting|harming|killing|cutting) myself, dying, death, suicide, being dead, ending it (all|), self harm
topics:
  any:
    symptom: bad, awful, terrible, horrible, crap, crappy, shit, shitty, lousy, rotten, rough, poor, poorly, badly, symptom(s|), (feel|feels|felt|feeling|been|its|im|is|get|anything|thoughts) like (this|that), (this|that) way, worse, (worse|harder) than others, sucks, a mess, bugs me, gets to me
    trouble:
      - trouble(s|), problem(s|), issue(s|), concern(s|), complaint(s|), difficulty, difficulties, difficult, hard, (a|) hard time, tough, struggle(s|d|), struggling, impossible, some (trouble|problems|issues|difficulty), $cant (stop|help|quit|shake)
      - messed up, screwed up, out of whack, disrupted, disturbed, a (chore|battle|challenge|nightmare), harder, suffers, (is|was|been|goes) (gone|shot)
    cannot: $cant, wont
    activity: can, could, able
    okay: well
    degree:
      2: (really|so|real|extra) much, awfully, terribly, deeply, incredibly, overly, way too
    hedge: im afraid
    sure:
      0:
        - no (sleep|sleeping|appetite|eating|energy|focus|concentration|mood) (problem|issue|trouble|change|difficulty|difficultie)(s|)
    filler: (wake|woke|waking) up feeling
    pastime: (wake|woke|waking) up
    wellness:
      - good, fine, great, normal, (im|i am|feel|feeling|felt|been|doing|its) (just|pretty|really|) (ok|okay|alright|all right|well), (all|very|pretty|really) good, very well, cant complain, better, never (been|felt) better
      - (have|had|having|been|its) a good, a good (day|night|week|time|mood|one|place|appetite)
      - in a good place
  interest, mood, energy:
    symptom: (feel|felt|feeling) meh, (stay|lay|lie) in bed, no fun, (have to|) force myself, bored, boring, uninterested, disinterested, unmotivated, apathetic, numb, blah, flat, (feel|felt|feeling) nothing, (do|did) nothing, pointless
    lack:
      - (no|zero|little|not much|barely any|hardly any|low|less|lack|lack of|lacking|loss of|without) $drive (or pleasure|), (lost|lose|losing) (my|all|) $drive, $dont have (any|the|much|) $drive
      - $dont (really|even|) (feel like|felt like|want to|wanted to|wanna) (do|doing|) (anything|much|things|stuff|nothing), $dont (really|even|) (care about|enjoy|like|do) (anything|things|stuff|much|nothing), cant be bothered
      - nothing (is|sounds|seems|feels) (fun|good|interesting|enjoyable), nothing (interests|excites) me, nothings fun
      - (very|really|so) little $drive, $dont (really|even|) (feel like|want to|wanna) (go|going|get|getting) (out|up|anywhere|out of bed), $dont (really|even|) care, going through the motions
    wellness: $drive, interested, motivated, enjoy(s|ed|ing|), fun, into (things|stuff|anything|it), (love|like|) my (games|music|sports|garden|friends), (stay|keep) (busy|active), like (anything|things|doing things), hobbies, excited, feel like (it|doing), (want to|wanna) do, care about, look forward to, love (life|my life|my hobbies|doing things)
  mood, self-worth, interest:
    symptom:
      - down on myself, down, sad, in a funk, in a (bad|low) mood, heartbroken, despair, grieving, sadness, depressed, depression, depressing, hopeless, hopelessness, low, blue, the blues, unhappy, miserable, gloomy, empty, cry, cried, crying, tearful, bummed (out|), down in the dumps, upset, lonely, discouraged
      - teary, weepy, glum, defeated, helpless, heavy, in a (slump|rut|dark place), (break|broke|breaking) down, crying spells, like crying, mood (dips|drops|tanks)
    lack: (no|lost|without) hope
    wellness: happy, cheerful, hopeful, hope, positive, content, upbeat, (good|great) (mood|spirits), mood is $well
  mood:
    filler: mood
  sleep:
    symptom:
      - insomnia, sleepless, restless, oversleep(ing|), overslept, (sleep|sleeping|slept) (way|) too much, (sleep|sleeping) all day, toss(ed|ing|) and turn(ed|ing|), nightmares
      - (wake|wakes|waking|woke|woken|keeps me|keep me) (me|) up (feeling|early|too early|in the middle of the night|), (im|i am|been|stay|staying|stayed) up (late|), (lie|lay|lying|laying|wide|) awake, keep waking (up|), takes (me|) (forever|hours|ages|a while|a long time|so long) to (fall asleep|sleep|get to sleep|go to sleep)
      - (up|awake) (all|half the) night, (wake|woke|waking) up (a lot|in the night|during the night|throughout the night), (nap|napping) too much, broken sleep, sleep (in|late), slept (in|late), cant get (out of bed|up)
      - (wake|wakes|waking|woke|im|i am) up (at|around|by|at like) (1|2|3|4|one|two|three|four) (am|a.m|in the morning|), (the|my) (baby|kids|son|daughter|toddler|pain|dog|mind|thoughts|back) (keeps|keep|kept|wakes|wake|woke) me (up|awake)
      - takes (me|) (forever|hours|ages|a while|a long time|so long|an hour) to (drift|doze|nod) off, (toss|tossing|tossed) & (turn|turning|turned), (up|awake) for hours, (sleep|sleeping|slept) (the day away|half the day)
    lack: (no|zero|little|not much|not enough|barely any|hardly any|lack of|without) sleep
    activity:
      - (get|getting) to sleep, doze off, sleep(s|ing|), slept, asleep, (fall|falling|fell|stay|staying) asleep, (go|going|back) to sleep, rest
      - (get|go|fall|getting|going|falling) back (to sleep|asleep)
      - (fall|falling) (or|and) (stay|staying) asleep, (drift|drifting|nod|nodding) off, (stay|staying) sleep, shut eye
    wellness: (sleep|sleeps|sleeping|slept) (is|has been|) (just|pretty|very|really|) ($well|like a (baby|log|rock)|soundly|through the night), (good|enough|decent) (nights|) sleep, rested
  energy:
    symptom:
      - (wake|woke) up (tired|exhausted), spent, dead, shattered, groggy, weary, tuckered out, no pep, tired, tiredness, exhausted, exhaustion, fatigue(d|), drained, worn (out|down), wiped (out|), sleepy, drowsy, sluggish, lethargic, weak, run down, beat, pooped, knackered, burn(t|ed) out, (dead|bone|dog) tired, dragging, running on (empty|fumes), (a|) zombie
      - crash, sapped, zapped, depleted, wore out, tuckered, drag, (need|needed) a nap
    lack:
      - (no|zero|little|not much|not enough|barely any|hardly any|low|low on|less|lack|lack of|lacking|without|out of) energy, $dont have (any|the|much|) energy, energy (is|has been) low
      - (very|really|so) little energy, (run|running|ran) out of (steam|gas|energy)
    wellness: energy, energetic, energized, (full of|plenty of|lots of|a lot of) energy, rested, refreshed
    trouble: low, dips, drops, crashes, tanks, fades
  appetite:
    symptom:
      - overeat(ing|en|s|), overindulge(d|), overate, over eat(ing|), (eat|eating|ate) (way|) too (much|little), binge(d|ing|), binge eat(ing|), (stress|comfort|emotional) eat(ing|), (skip|skipping|skipped) meals, (forget|forgetting|forgot) to eat, snack(ing|), poor appetite
      - (force|forcing|make) myself (to|) eat, pick at my food, eat(ing|) my feelings, pig(ging|ged|) out, (eat|eating|ate) (more|less) than (usual|normal|i should), (skip|skipped|skipping) (breakfast|lunch|dinner|a meal)
    lack: (no|zero|little|not much|barely any|hardly any|less|low|lost|lost my|lose my|loss of|lack of|without) appetite, $dont have (an|any|much|much of an|) appetite, (not|dont feel|dont get) hungry, $dont (feel like eating|want to eat|wanna eat)
    trouble: change(s|d|) (in|), off, up and down, all over the place, low, dips, drops
    activity: eat(s|ing|), ate, eaten, appetite(s|), hungry, food
    wellness: (eat|eating|ate|appetite|appetites) (is|has been|) (just|pretty|very|really|) ($well|healthy)
  self-worth:
    symptom:
      - self (doubt|hate|loathing), (a|) let down, inadequate, insecure, disappoint(ed|ing|) (in myself|everyone|), failure, failing, failed, loser, worthless, useless, guilty, guilt, ashamed, shame, disappointment, burden, (hate|blame) myself, (let|letting) (myself|everyone|everybody|people|them|my (family|kids|parents)) down, bad (mom|mother|dad|father|parent|person), hard on myself, beat myself up
      - (let|letting|failed|failing) (my|) (wife|husband|son|daughter|children|mom|dad|partner|others) down, screw up, fuck up, (like|a) (garbage|trash|fraud), put myself down, yelled at (the|my) kids
    lack: (not|never) good enough, (low|no) (self esteem|confidence)
    wellness: proud (of|), confident, confidence, (like|love) myself, self esteem
    filler: about myself, as a (mom|mother|dad|father|parent|person|wife|husband)
  concentration:
    symptom:
      - spacey, (lose|losing|lost) (track|my place|my train of thought), reread(ing|), daydream(ing|), distracted, unfocused, (brain|) fog, foggy, (zone|zoning|zoned|space|spacing|spaced) out, scattered, forgetful, mind (wanders|wandering|drifts), all over the place
      - drift(ing|) off, sidetracked, scatterbrained, fuzzy, (forget|forgetting) (things|stuff), wander(s|ing|), blank out
    lack: (no|zero|lose|losing|lost|lose my|lack of) (focus|concentration)
    wellness: concentrate, concentrating, concentration, focus(ed|ing|), (pay|paying) attention, think (straight|clearly), (focus|concentrate) (just|) $well, sharp
    pastime: study, studying, a book, books, shows, movies, the (news|paper|newspaper), tasks, conversations, read, reading, (watch|watching|) (tv|television)
    filler: mind, head, brain, (in|on) (class|school|homework|work)
  movement, restlessness, relaxing:
    symptom:
      - (leg|legs) (bouncing|bounces|shaking), bouncing my leg, on the go, restless, restlessness, fidget(y|ing|), antsy, jittery, agitated, pace, pacing, hyper, wired, squirmy
      - bouncing, tapping, shaking, squirming, fidgets, paced
    wellness: (sit|sitting|stay|staying|keep|keeping|hold) still
    pastime: leg(s|), foot, feet, hands
  movement:
    symptom: slow, slowly, slower, slowed down, sluggish, slow motion
    pastime: move, moving, speak, speaking, talk, talking
  self-harm:
    symptom:
      - thought(s|), (thought|thoughts|think|thinking) (of|about) (it|that|$act), suicidal, suicidal thoughts, better off dead, (cross|crosses|crossed) my mind, (wish|wished) i (was|were) dead, (want|wanted) to die, (think|thinking) (that|like that|that way)
      - (dark|bad|negative|intrusive) thoughts, (entered|enters|enter|on|in) my (mind|head), (popped|pops|come|comes|came) (into|in|to) (my|) (head|mind), occurred to me, considered (it|that), $act
    wellness:
      - (would|id|will|could|ill) never (do|) (that|it|anything like that|such a thing|), (would|id|will|could|ill) never (hurt|harm|kill) myself, (wouldnt|wont) (do (that|it)|(hurt|harm|kill) myself)
      - (love|like|enjoy) (my|) life, (love|like) (living|being alive), want to live, (dont|do not) want to (die|(hurt|harm|kill) myself), (too much|a lot|so much) to live for, happy (to be alive|), safe
      - (my|) (kids|children|family|grandkids|baby|son|daughter|everything|plenty|lots) to live for, (love|adore) my (kids|children|family|grandkids) (too much|)
      - (its|thats|that is|it is|) against my (religion|faith|beliefs), (dont|do not) worry, no worries
      - not (that|the) (kind|type|sort) of person
    vague:
      0: not that (i|ive|im|i am|i have|anyone|anyone has|anyones) (know of|recall|remember|can (think of|recall|remember|tell)|noticed|aware of|said|mentioned), not really at all
      1: (no one|nobody) would (even|) (care|notice|miss me|mind)
    degree:
      1: fleeting, (in|) passing, in (a way|some ways|a sense), passive(ly|), (the|) (first|second|last|dead) (part|half), partly, who (doesnt|hasnt), vaguely, briefly
    limit: wonder(ed|ing|)
  nervousness, worry-control, worry, relaxing, restlessness, fear:
    symptom: butterflies, shaky, antsy, worked up, stressing, anxiety attacks, nervous, nervousness, nerves, anxious, anxiety, on edge, edgy, tense, stressed (out|), stress, uneasy, panic(ky|king|), panic attacks, jumpy, keyed up, wound up, freak(ing|ed|) out, overwhelmed, a (nervous|) wreck
    wellness: calm, relaxed, chill, at (ease|peace), peaceful
  worry-control, worry, nervousness, fear:
    symptom:
      - fret(ting|), dwell(ing|), ruminate, ruminating, obsess(ing|), stress(ing|) (about|over) (everything|things|stuff), worry, worries, worried, worrying, worrier, overthink(ing|), over think(ing|), (mind|brain|thoughts) (is|are|) (races|race|racing), racing thoughts, spiral(ing|)
      - gets (away from|the best of|the better of) me, takes over, out of (control|hand), (mind|brain|head) (wont|doesnt) (stop|shut off|turn off|shut up), what ifs
    wellness: (stop|control|stopping|controlling) (the|my|) (worrying|worry|worries|thinking|it), (turn|shut|switch) (it|my brain|my mind) off, let (it|things) go, under control
    filler: about (everything|things|stuff|something|different things|money|work|bills|school|my (kids|family|health))
  relaxing, restlessness, nervousness:
    wellness: relax(ing|), unwind(ing|), (wind|calm|settle|slow) down, switch off, chill out, rest
  irritability:
    symptom: (people|everyone|everybody|little things|small things|the kids|my kids) (annoy|annoys|irritate|irritates|bug|bugs|piss|pisses) me (off|), yell(ed|ing|) (at (people|everyone|my kids|the kids)|), crabby, testy, touchy, ticked off, aggravated, short with (people|everyone|my kids|the kids), irritable, irritated, irritability, annoyed, annoy(s|), irritates, cranky, grumpy, grouchy, moody, snappy, snap(ped|ping|) (at (people|everyone|my kids|the kids)|), angry, mad, pissed (off|), frustrated, impatient, short (tempered|fuse), lose my (temper|patience|cool), on my nerves, on edge
    lack: (no|zero|little) patience
    wellness: patient, patience, calm, chill, easygoing, easy going
  fear:
    symptom:
      - im afraid, afraid, scared, fear(s|ful|), frightened, terrified, dread, doom, paranoid, something (bad|awful|terrible) (will|might|is going to|is gonna|is about to|could) happen, (expect|expecting) the worst
      - (that|) something (bad|awful|terrible|) (will|might|would|is going to|is gonna|is about to|could) happen (to (me|us|my (baby|kids|son|daughter|family|wife|husband|mom|dad))|)
    wellness: safe
