spelling:
  # What is meant, and how people write it.
  written:
    every: evry, ery, erry, evey, ev, evy, evrey
    every day: everyday, evryday, errday, erryday, eryday, evrday, evday
    all the time: allthetime
    days: dayz, dys, dyas, daays
    day: dy, dya, dai
    night: nite, nigth, nght
    nights: nites, nitez
    week: wek, weke, weeek
    times: tims, timez, tymes
    time: tyme, tiem
    half: haf, hlf, haff, hafe, hallf
    more: mor, moar, mre
    more than: morethan
    most: mst, moast
    few: fw, feww
    a few: afew
    a lot: alot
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
    none: nonee, noen
    nothing: nothin, nuthin, nuthing
    not: nt, nott, nto
    at all: atall, attall
    the: teh, tha
    about: abt, bout, abot
    probably: prob, probs, prolly, probly, prly, prbly
    maybe: mayb, mby, mabye, maby, mabey, mebbe, myb
    really: rly, rlly, realy, rily, reely
    pretty: prty, pritty, prety
    definitely: definately, defo, definatly, deff
    very: vry, verry, veri
    extremely: extremly, xtremely, extreamly, extreemly
    somewhat: sumwhat, somwhat, somewat, sumwat
    difficult: dificult, difficalt, dificalt, diffcult
    once: wunce, onse, onece
    twice: twise
    three: thre
    zero: zer0, ziro
    tired: tierd, tird, tyred
    feel: fel, feal
    just: jus, jst
    like: lik, lyk
    because: becuz, becuase, becos, bcz, cus, cos
    while: wile, whle, whyle, wyle
    since: sence, sinse, sinc
    sad: saad
    been: bin
    have: hav, hve
    was: wuz
    and: nd, adn
    only: onli, ony, onely
    often: ofen, offen, offten, oftin
    usually: usualy, usally, ushally, usu
    sleep: slep, sleap
    know: kno, knw
    what: wat, wut, wht
    with: wth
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
    - unfortunately, approximately, practically, literally, generally, regularly, continuously, throughout, everyday, anything, everything, nothing, myself, lately, recently, thoughts, between, morning, mornings, motivation, overeating, irritated, annoyed, stressed, focus, several, nearly, every, always, never, sometimes, occasionally, constantly, daily, nightly, rarely, usually, often, frequently, almost, couple, majority, single, nights, times, twice, half, days, week, more, than, most, none
    - weekends, probably, definitely, honestly, basically, absolutely, maybe, think, around, difficult, somewhat, extremely, slightly, little, impossible, three, seven, eight, eleven, twelve, thirteen, fourteen
    - depressed, hopeless, exhausted, tired, energy, appetite, concentrate, concentrating, interest, anxious, nervous, worried, worrying, irritable, restless, trouble, sleep, sleeping, feeling, failure, happens
    - unsubscribe, restart, repeat, continue, english, spanish, thanks, please, correct
  # Real words that are that close to a listed one, and must be left as they are.
  real:
    - anythings, dormer, extoll, laterally, liberally, practicably, throughput, trite
    - abbesses, irrigated, irritate, lamely, moaning, mooning, motivations, mourning, noshing, notching, noting, overheating, overrating, quasi, stresses
    - abound, absolute, aground, allays, ass, barrios, bee, butt, cantos, concentrated, concentrates, continual, continued, continues, corrects, coupe
    - coupled, couples, couplet, cuss, dais, dell, depresses, divorcee, doz, doze, eery, eighth, eights, eighty, elevens, ell, entree, err, failures
    - feeding, felling, fourteens, fueling, goo, height, homeless, honesty, impossibles, inn, irritably, jams, lass, lee, levee, littler, loll, mall
    - marquee, mass, maybes, mess, mill, nearby, neatly, niches, noshes, notches, pease, pleas, pleased, pleases, poss, probable, provably, puss, putt
    - rarefy, reheat, repeal, repeats, repent, restarts, seen, seep, seeping, sevens, shingle, shlep, shlepp, shlepping, singe, singled, singles, singly
    - site, sleeking, sleeting, somewhats, steeping, sweeping, tall, tanks, tee, tempo, thee, thin, thirteens, threes, thresh, thunks, tied, ties, timers
    - tire, toads, tree, trees, tress, tried, troubled, twelves, unsubscribed, unsubscribes, various, vexes, watt, wee, worryings
