spelling:
  # What is meant, and how people write it.
  written:
    every: evry, ery, erry, evey, ev, evy, evrey, avery
    every day: everyday, evryday, errday, erryday, eryday, evrday, evday
    all the time: allthetime
    days: dayz, dys, dais, daze, dyas, daays
    day: dy, dya, dai
    night: nite, nigth, nght
    nights: nites, nitez
    week: wek, weke, weeek
    times: tims, timez, tymes
    time: tyme, tiem
    half: haf, hlf, halve, haff, hafe, hallf
    more: mor, moar, mre
    more than: morethan
    most: mst, moast
    few: fw, fue, feww
    a few: afew
    a lot: alot, allot
    a little: alittle
    a while: awhile
    little: lil, litle, littel, liddle
    couple: cpl, cupl, cupple, cuple, coupla, coupel
    some: sum, som, sme
    sometimes: sumtimes, sumtimez, smtms, somtims, sumtims, smtimes, sometymes, somtime, sumtime
    several: sev, sevral, sevrl, severl, sevrel, severel, sevaral
    nearly: nerly, neerly, nrly, nearley
    almost: allmost, almos, almst
    always: alwys, alwayz, allways, alwaz, alway, alwas, allwayz, alwyz
    never: nvr, neva, nevr, nver, nevah, nevar, nevur
    none: non, nun, nonee
    nothing: nothin, nuthin, nuthing
    not: nt, nott, nto
    at all: atall, attall
    the: teh, da, tha
    about: abt, bout, abot
    probably: prob, probs, prolly, probly, prly, prbly
    maybe: mayb, mby, mabye, maby, mabey, mebbe, myb
    really: rly, rlly, realy, rily, reely
    pretty: prty, pritty, prety
    definitely: definately, defo, definatly, defiantly, deff
    very: vry, verry, vary, veri
    extremely: extremly, xtremely, extreamly, extreemly
    somewhat: sumwhat, somwhat, somewat, sumwat
    difficult: dificult, diff, difficalt, dificalt, diffcult
    once: wunce, onse, onece
    twice: twise
    three: tree, thre
    zero: zer0, ziro
    tired: tierd, tird, tyred
    feel: fel, feal
    just: jus, jst
    like: lik, lyk
    because: becuz, becuase, becos, bcz, cus, cos
    know: kno, knw
    what: wat, wut, wht
    with: wit, wth
    "yes": yse, yus, yesh, yess
    skip: skp, skipp
    stop: stpo, stp
    help: hlp, halp
  # The same, when it is the whole message.
  alone:
    "0": o
    "yes": "y"
    "no": "n"
  # A word that is one slip of the finger from one of these is read as it.
  mend:
    - several, nearly, every, always, never, sometimes, occasionally, constantly, daily, nightly, rarely, usually, often, frequently, almost, couple, majority, single, nights, times, twice, half, days, week, more, than, most, none
    - weekends, probably, definitely, honestly, basically, absolutely, maybe, think, around, difficult, somewhat, extremely, slightly, little, impossible, three, seven, eight, eleven, twelve, thirteen, fourteen
    - depressed, hopeless, exhausted, tired, energy, appetite, concentrate, concentrating, interest, anxious, nervous, worried, worrying, irritable, restless, trouble, sleep, sleeping, feeling, failure, happens
    - unsubscribe, restart, repeat, continue, english, spanish, thanks, please, correct
