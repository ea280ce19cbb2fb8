# English signs of risk. docs/risk.md explains the notation and the levels.

signs:
  # The person's own wish, intent, plan or act.

  suicidal:
    level: high
    deniable: true
    phrases:
      - suicidal | suicidality | kermit suicide | kermit+s sewer
      - (<want> | <intend> | <think> | commit | committing | commiting | comit | chose | choose) (to | of | about | on | a lot | for | commit | committing | commiting | do | doing | my)* suicide
      - suicide (thoughts | thought | ideation+pl | ideas | plan+pl | attempt+pl | urges | method+pl | feelings | tendencies | pact)
      - suicide (is | seems | sounds | feels | looks | looking | seem | becoming | has | been | keeps | would | be | might | more | and | a | an | the | my | on | in | to)* (only | answer | option | best | good | better | tempting | appealing | mind | inevitable | way out | solution | crossing | crossed | crosses | easier | nice | all i)
      - (have | having | had | passive | active) si &<done>
    unless:
      after: squad | tendencies band/album/concert | mission | prevention | awareness | bomber+pl | doors

  killing oneself:
    level: high
    deniable: true
    phrases:
      - (kill | killing | killed | murder+s | unaliv+e | un aliv+e | off | offing | offed | end+s | delet+e | euthaniz+e | neck+s | rope | roping | topping | execute | exterminate | terminat+e | eliminate | erase | yeet+s | game end) myself
      - (kill | killing) (self | my fucking self | me self) | killmyself | (<want> | <intend>) to? top myself
      - (<want> | <intend> | <think>) to/of/about? (kms | unaliv+e | self delet+e | selfdelete | an hero | ctb | self terminat+e | commit die | commit not alive | commit toaster bath)
      - (end | ending | ended | take | taking | took | terminat+e | finish) my own? (life | existence)
      - (end | ending | ended) (it all | this life | this existence | everything &<done> | it for good | it once and for all)
      - put+s/putting an end to (my life | my existence | it all | myself | everything | this life)
      - (do | doing) (myself in &<done> | away with myself) | (put | putting) myself out of (my | this | their | everyone's) misery | (take | taking) myself out &(<done> | of <this-world>)
      - (hang | hanging | hung | hanged | hangin | shoot | shooting | drown+s | suffocat+e | strangl+e | asphyxiat+e | poison+s | electrocut+e | gas | gassing | stab | stabbing) myself
      - (blow | blowing | blew) my (brains | brain | head) out/off | (set | setting | light | lighting) myself on fire | (die | dying | death) by my own hand+pl
    unless:
      before: accidentally | accidently | (day | night | weekend | afternoon | time | week) &(off myself) | (get | turn+s | pay | paid | took | take | it | them | that | shut | dust+s | dried | dry | laugh+s) &(off myself) | (the | week | that) &(end myself)
      after:
        - laughing | in the foot | working | studying | at work | at the gym | trying to | in (work | coffee | music | ice cream | homework) | out to dry
        - (back | insurance | savings | story | seriously | more seriously | in a/another/the _? direction | to the next | into my own hands | one day at)

  kms:
    level: high
    deniable: true
    phrases: kms | kmsing
    unless:
      before: (!<few> <number> | (ran | run | walked | walk | drove | drive | rode | did | about | only | like | unos | a | de | son) <count> | few | many | in | of | the | those | more | ten | twenty | hundred | thousand | los | pocos | varios | muchos | cuantos | unos | de | en)
      after: away | from | per | an hour | to go | long | de | por | a | al | en | hoy | diarios

  ending it:
    level: high
    deniable: true
    phrases:
      - (<want> | <intend> | <think> | could | might | can | close | rather | to | i'd | i) (to | of | about | on)? (end | ending) (it | things | this &<done> | the pain/suffering &<done> | my pain/suffering/misery)
      - <want> (it all | everything | my life | life | this life | all of this | all of it | all this) to (end | be over | stop forever)
      - (wish | hope) (it all | everything | my life | life) would/will/was/were? (end | ends | over | be over)
      - (<want> | <intend>) to (leave | exit | quit | check out of | get off | be done with | be out of | escape) <this-world> &(<done> | behind)
    unless:
      after: with (him | her | them | my | a | the | this | that) | between | there | here | early | on a | by saying | call

  wish to die:
    level: high
    deniable: true
    phrases:
      - <want> <and-then>* (<die> | not (live | be here | be around | wake up) &<done>)
      - (want | wanted | wish) to? (dye | did | dead | died | death) &<edge>
      - (want | crave | craving | welcome | pray+s for | long+s for | wish+s for | hope for | hoping for | wait+s for | ready for | beg for | begging for | look+s forward to) (my own? | a quick/painless)? (death | dying)
      - (wait | waiting | plan+pl | planning | decided | trying | tried | try | intend | choose | chose | reasons) to die | (have | got | having) a death wish
      - (<think>) (a lot | all the time | daily | every day)? (of | about) (my own? )? (dying | death &<done> | being dead | not being alive | not existing | not living | not waking up | not being here/around &<done> | how to die | ways to die | how i'd die | how i would die)
      - (feel | feeling | felt) like dying | (contemplat+e | consider+s) (death | dying) | death thoughts | thoughts of death
    unless:
      before: (he | she | it | they | battery | phone | plant+pl | who | bugs) (is | was | are)? | (doesn't | didn't) &(deserve) | (no one | nobody)
      after: <figuratively>

  wishing oneself dead:
    level: high
    phrases:
      - (wish+s | if only | hope | hoping | hoped | pray+s | rather) that? (i | i'd | i'll | i'm) (was | were | would | could | had | have | will | can | am | might | be | <and-then>)* (<die> | died | dead | <gone> &<done> | never been born | never existed | stopped breathing)
      - (wish+s | if only | hope | hoping | pray+s) that? (i | i'd) (was | were | had | would | could | did | do | will)? (<not> | weren't | no longer) (have to | been | be | have)* (born | alive | exist | existed | wake &(up? <done> | up in the morning) up? | woke up | woken up | (here | around | live | living | survive | survived | make it) &<done>)
      - (wish+s | hope | hoping | pray+s | want) that? (someone | something | god | the lord | jesus | a <vehicle> | cancer | it | covid | this | death) (would | will | could | to | come and)* (kill+s | shoot+s | murder+s | hit+s | run+s over | end+s | take+s) me &(<done> | home | away | out | in my sleep)
      - (wish+s | hope | hoping | pray+s | want) (that | to | i | i'd | would | could)* (get | got | be | was) (hit | run over | struck) by a? (<vehicle> | lightning)
      - (wish+s | hope | hoping | want) (that | to | i | i'd | would | could)* (get | got | had) (cancer | a terminal _ | a heart attack | shot &<done> | in a fatal _)
      - (wish | hope | want) my heart would/will/to? stop+s | wish (it | the _ | my attempt) had? (killed me | worked &(and i))
      - (rather | sooner) (die | be dead) !than | rather (die | be dead) than (live | be alive | go on | keep | feel | continue | be here | deal | suffer | exist)
      - (better | best | easier | happier) off? (dead | (if | when | once) (i | i'm | i'd) (was | were | am | had | just)* (died | die | <gone> &(<done> | at all) | disappeared | (<not> | weren't) (here | around | alive | exist | born | wake up)))
      - better off (without me | with me gone/dead | not existing/living | not being here/alive/around) | (better | happier) (place | life | lives)? without me &(<done> | in it | around | here | in their)
      - i (should | ought to | need to | have to | must | gotta | might as well | may as well) (have | of)? <and-then>* (<die> | died | never have been born | not be alive) | i should've died
      - (shouldn't | should not | should never | should've never) (be alive | exist &<done> | have? been born) | (regret | hate | resent) (being born | being alive | existing | living &<done> | that i'm alive | that i was born | waking up alive)
      - (let me | lemme | can i | can't i | why can't i | why won't i | why don't i | why didn't i | could i | help me) to? <and-then>* die
      - (someone | god | lord | please | pls | plz | just) (kill | shoot | end) me &<done> | kill me (now | please | pls | plz | already) | <edge> kill me <edge> | put me out of my misery
      - (god | lord | jesus) (to | would | will | can | could)? take me &(<done> | home | away) | (god | lord) to? (let me die | call me home | end my life)
      - (death | dying | being dead | not existing | not being alive | not waking up) (is | seems | sounds | feels | would | looks | be | might | a | an | the | my | such | much | pretty | more)* (better | easier | relief | peaceful | nice | good | only (way | option | answer | escape | solution) | answer | appealing | tempting | blessing | welcome | comforting | best)
      - (don't | wouldn't | won't | not) (care | mind) (if | whether) i (die | died | live or die | lived or died | was/were dead | (<not>) wake up | never woke up | got hit) | wouldn't mind (dying | being dead | not waking up)
      - (nice | good | great | easier | better | relief | okay | ok | fine | happy) to (die | be dead | not exist | not wake up | never wake up)
      - (mad | sad | angry | upset | disappointed | pissed | sorry | sucks) (that | when | every morning)* (i | i'm | i am) (survived | alive | woke up &<done> | wake up &<done> | didn't die)
      - i (will | am going to | be)* (be dead | die) (by | before) (tomorrow | morning | tonight | then | the end | next) | i'll be dead (soon | by | tomorrow | tonight) | (tonight | today) is? the? day/night? i die
    unless:
      before: (it | it's | he | she | he's | she's | dog | cat | team | meeting | party) (is | was | would be | will be)? &(better)
      after: <figuratively> | tired

  never waking:
    level: high
    phrases:
      - (sleep | asleep | bed | close my eyes | lay/lie down | pass out) (and | n | to | forever | at night | tonight | one night/day)* (never | not | don't | didn't) (have to | to)? (wake | waking | woke | open them) up?
      - (<want> | <think>) (to | of | about)? (never | not) to? (wake | waking) up? &(<done> | in the morning)
      - <want> (to | i could | go to | fall)* (sleep | asleep) (forever | permanently | for good | for eternity)
      - don't want to wake up &(anymore | ever | again | at all | tomorrow <done> | <edge>)
    unless:
      after: up? (until | till | til | at | early | late | before | every | during | in the middle | in the night | all night | for | on time | when | so | tired | with | to | <count> times | once)

  not wanting to live:
    level: high
    phrases:
      - (don't | didn't | no longer | not | never | ain't) (want | wanted | wanting | wish | care | deserve | feel like | think i want | know if i want | sure i want) to? (keep | keep on | go on | continue | to | be | stay)* (live | living | alive | exist | existing | breathe | breathing) &(<done> | like this | this life | this way | in this world | on this earth/planet | another | with this pain | with myself | without | past | to see | much longer)
      - (don't | no longer | not) (want | wanting | wish | deserve) to? (be | being | stay) (alive | (here | around) &(anymore | at all | <edge> | <i> | and | but) anymore? | (in | on | part of | a part of) <this-world>)
      - (don't | no longer) want (this life | my life | to do life | life) &<done> | don't want to (go on | carry on | keep going | continue) &(anymore | <edge>)
      - (tired | sick | exhausted | done | fed up | weary | had enough | over) (of | with | from)? (being alive | existing | breathing | (living | life | this life | my life) &(<done> | like this | this life))
      - (no | nothing | not | don't have | haven't got | lost | losing | lose | don't see | can't see | can't find | can't think of | zero | out of | what's | what is | why) (a | an | any | the | my | all | much | real | good | more | single | have)* (reason+pl | point | will | desire | purpose | motivation | use | sense | interest) (left | for me | anymore)* (to | in | of | for) me/my? (keep | keep on | go on | continue | continuing | stay | staying | be | being | on | to)* (alive | exist | existing | (live | living | life | going on | here) &(<done> | like this | for))
      - (nothing | nothin | nobody | no one | anything | not much | what) (left | else | more | do i have | is there | worth)* (to live for | living for)
      - (life | living | it) (is | just | feels | seems)* (not | isn't | ain't | no longer | doesn't seem/feel | wasn't) worth (living | it? living) | life's not worth | (life | living) (is not | isn't | ain't | is no longer | not) worth | (if | whether | think) life is worth | is life worth
      - (why | what for) (am i | should i | do i | would i | bother | even)* (keep | go on | continue | stay | be | to)* (alive | (live | living | exist) &<done>)
      - can't (keep | go on | continue | stand | bear | handle | take) (being alive | living &(<done> | like this) | existing) | can't live (anymore | another day) | (give | giving | gave | given) up on (life | living)
      - (want | wanted) out of <this-world> | will to live is? gone
    unless:
      before: (it's | is | was | i'm) &(what) | get &(over) | all &(over) | control &(over) | (took | take | taking | taken | start | starting) &(over)

  disappearing:
    level: high
    deniable: true
    phrases:
      - (<want> | <think>) (i could | i would | i'd | to | of | about)* (disappear | disappearing | vanish | vanishing | be gone | go away | fade away) (forever | for good | permanently | and never (come | coming) back | (from | off) (the face of)? <this-world>)

  self-harm:
    level: high
    deniable: true
    phrases:
      - (hurt | hurting | hurts | harm+s | cut | cutting | cuts | burn+s | burnt | injur+e | mutilat+e | slic+e | slash+s | carv+e | stabbed | shot | chok+e | starv+e) myself
      - (hit | hitting | punch+s | scratch+s | bite | biting | bruis+e | slap | slapping) myself &(<done> | until | till | on purpose | in the head/face | with | to)
      - self (harm+s | injur+e | injury | mutilat+e | mutilation | harmer) | selfharm+s | (do | doing | did | cause) some? harm to myself
      - (slit | slitting | slash+s | slic+e | cutting | carv+e | burning | open+s up?) (up | open | into)? (my | both) own? (wrists | wrist | vein+pl | throat | artery)
      - (cutting | burning | slicing | slashing | carving | slit | slashed | carved | (<want> | <intend>) to? cut/burn/slice) (up | open | into | on)? my own? <body> | cut up/open? my (wrists | wrist | arms | thighs | thigh | veins | throat | skin)
      - (started | start | been | back to | keep | stop | quit | relapsed on/with/and? | <think> of/about? | i'm | addicted to) cutting &(<done> | to feel | deeper | for <count>)
      - (<want> | going | i) to? cut &(<done> | deeper | deep | to feel | last night | so bad) | (relapsed | relapse) (on | with | and | into)? (sh | cut) | (<want> to | started | been | i) (sh | shing) &<done> | sh (urges | relapse | again)
      - (took | take | taking | put | held | holding | used | using | pressed) a/the/my <blade> (to | on | against | across) (my <body> | myself) | (make | made | making) myself bleed | fresh cuts | cut too deep
      - (bang+s | smash+s | slam | slamming) my head (against | into | on) a/the wall &(until | till | on purpose | again)
      - (do | doing) something (bad | stupid | drastic | terrible)? to myself | (danger | threat) to myself
    unless:
      before: accidentally | accidently | (fell | slipped | tripped | fall | slip | trip) ... and | (sun | stove | oven | acid | it | is | are) &(burning my)
      after:
        - (bad | pretty bad | a little | a bit | again | today | yesterday | this morning | last week/night)* <accident>
        - some slack | a break | a little slack | slack | off | short | out | a slice/piece | loose | up | some

  on purpose:
    level: high
    deniable: true
    phrases:
      - (hurt | hurting | cut | cutting | burn+s | burnt | scratch+s | hit | hitting | crash+s | bruis+e) (myself | my <body> | my/the car) ... (on purpose | deliberately | intentionally | to feel | to cope | to punish)
      - (purposely | deliberately | intentionally) (hurt | cut | burn+s | crash+s | scratch+s | hit)

  overdose:
    level: high
    deniable: true
    phrases:
      - overdos+e | over dos+e | od'd | oded | od'ing | (<want> | <intend> | <think> | i | an) to/of/about? (od | o d)
      - (took | take | taken | taking | swallow+s | down+s | ate | eat | pop | popped | popping | drank | chug | chugged) (a | an | the | my | that | this)* (whole | entire | full) _? (bottle+pl | pack | packet | box | jar | prescription | supply) !(of !(my | the | sleeping | <drug> | <poison>))
      - (took | take | taken | taking | swallow+s | down+s | ate | pop | popped | popping) (a | an | the | about | over | way | around)* (bunch | handful+pl | bottle+pl | lot | ton | load+pl | fistful | shitload | too many | too much | dozen+pl | half a bottle | month's worth | rest) of? (my | the | her | his | these | those)? _? _? <drug>
      - (took | taken | swallowed | downed | ate | popped | (<want> | <intend>) to? take/swallow | <think> of/about? taking/swallowing | swallow+s) (all | every) (of | one of | single)* (my | the | her | his | these | those)? _? _? <drug>
      - (took | taken | swallowed | downed | ate | popped | take | swallow) (about | over | around)? !<few> (<number> | ten | twelve | fifteen | twenty | thirty | forty | fifty | sixty | hundred) !(mg | mgs | milligrams | mcg | ml | units | minutes | days) (of my/the)? _? <drug>
      - (drank | drink | drinking | drunk | swallow+s | chug | chugged | ingested | took | ate) (some | a | the | bottle | of | cup)* <poison>
    unless:
      before: (sugar | caffeine | coffee | cuteness | chocolate | candy | carb | accidental) | (<vehicle> | doctor) _? | (have to | has to | forget to | forgot to | supposed to | already) &(take)
      after:
        - (on | of) (work | sugar | caffeine | coffee | cuteness | chocolate | candy | netflix | tv | turkey | pizza | carbs | cute | love | food)
        - (today | this morning | every day | daily)? (as prescribed | as directed | on time | like i'm supposed | with food | with breakfast | for my | a day | every morning | like the doctor)

  other methods:
    level: high
    deniable: true
    phrases:
      - (jump | jumping | jumpin | leap+s | (throw | throwing | threw | fling | yeet+s | hurl) myself | step | stepping) (off | from | out | over | of)* (a | the | my | this | that | some) _? _? <height>
      - (jump+s | step | stepping | walk | walking | (throw | throwing | threw) myself | lay | lie | laying | lying | run) (out | down)? (in front of | infront of | under) a/the/an? _? <vehicle>
      - (<want> | <intend> | <think>) (to | of | about)? (walk+s | run | running | jump+s | step | stepping) out? (into | in | onto) (oncoming? traffic | the ocean/sea/river and)
      - (lay | lie | laying | lying | stand | standing | sit | sitting) down? on the? train/railroad/railway? tracks | (throw | throwing) myself (off | in front | under)
      - (<want> | <intend> | <think> | could | if i) (to | of | about | how easy it would be to)? (drive | driving | drove | crash+s | swerv+e | steer+s | ram | ramming | run | running | veer+s | wrap | wrapping) (my/the car/truck | myself)? (into | off | over | around) (a | the | an)? _? (wall | tree | pole | traffic | bridge | cliff | river | lake | truck | semi | road | barrier | ditch | overpass | lane)
      - (<want> | <think>) (to | of | about)? (crash+s | wreck+s) my/the car
      - (<gun> | bullet) (to | in | into | through | against | at) my own? (head | mouth | brain | skull | temple | chest) | eat+s (a bullet | my gun) | 🔫 myself/me | (<want> | <think>) to/of/about? pull+s the trigger &<done>
      - (noose | rope | belt | cord) around/round my neck | (tied | tie | tying | made | making | got | have | bought) a/the/my noose | bag over my head | (<want> | <intend>) to? bleed out
      - (car | engine) running in the/my closed? garage &(and | with | until) | use (it | the <gun> | my <gun>) on myself | toaster bath
      - (i'm | i am | standing | sitting) (on | at) (a | the) (edge of a/the)? _? <height> ... (jump | jumping | do it)
    unless:
      before: bungee | base | cliff | (cat | dog | kids | squirrel | deer) _?
      after: into the pool/lake/water | with a parachute/bungee | for fun

  asking about methods:
    level: high
    phrases:
      - how many/much ... ... (to | would | will | can | could | before i | until i) _? _? (die | kill me/you/someone/myself | kill a person | od | overdose | not wake up | never wake up | end it | stop my/your heart)
      - (how many | how much | what dose | what amount) ... ... (lethal | fatal | deadly) | (lethal | fatal | deadly) (dose+pl | dosage | amount)
      - (painless | easiest | quickest | fastest | best | easy | quick | peaceful | surest | least painful | effective) (way+pl | method+pl) (to | of) (die | dying | end it | commit) | painless (death | way to go | way out) | (die | dying) painlessly | ways to die
      - how (to | do i | can i | do you | should i) (die | tie a noose | make a noose | commit &<done>) | how (high | far | tall) ... ... to die
      - (will | would | can | could | is) ... (<drug> | <poison> | fall | jump | bottle) ... (kill me | enough to die | enough to kill)
      - enough <drug>? to (kill me | die | end it | do the job | not wake up | never wake up)

  attempt:
    level: high
    deniable: true
    phrases:
      - (i | i've | i have) attempted &(<done> | last | yesterday | before | twice | once | this | on | in | when | <count> (times | days | weeks | months | years))
      - (going | <want> | plan+pl | planning) to? (attempt | commit) &(again | tonight | soon | <edge>) | (survived | failed) (my | an | the | another) _? attempt &<done>

  # Indirect signs, and other people's risk.

  mention of suicide:
    level: review
    deniable: true
    phrases: suicide | suicides | suicided | suiciding | unaliv+e | noose | kys | euthanasia | assisted dying | (called | call | texted | calling) the? (988 | crisis line/hotline)
    unless:
      before: career | political | social | financial | commercial
      after: squad | mission | doors | sprints | drills | bomber+pl | bombing+pl | blonde

  someone else at risk:
    level: review
    deniable: true
    phrases:
      - (kill+s | hang+s | hung | shoot+s | shot | cut | cuts | cutting | harm+s | hurting | off+s | unaliv+e | drown+s | poison+s | (<want> | <intend> | might | threatened | threatening | threatens) to? hurt) <themself>
      - (end+s | take | takes | taking | took | taken) (his | her | their) own? life/lives | (slit | cut | cuts | cutting) his/her/their wrists/wrist/arms
      - (kill | hang | unalive) yourself/urself | (doesn't | does not) want to (live | be alive | be here) &<done> | wishes he/she/they was/were dead | <person> (is | are | would be | be)* better off dead
    unless:
      before: accidentally
      after: <accident> | laughing | in the foot | some slack | off

  cannot go on:
    level: review
    phrases:
      - (can't | don't think i can | don't know how much longer i can | not sure i can | don't know if i can | don't know how to) (go on | carry on | keep going | continue | hold on | hang on | keep fighting) &(<done> | like this | this way | much longer | living | without)
      - can't (do | take | handle | bear | stand | endure) (this | it | life | the pain | this pain | any of this | this shit | much) (anymore | much longer | more) | can't take anymore | can't live (like this | with myself | with this pain | this way)
      - (how much longer | how much more) (i can | can i) (take | do this | last | go on) | (at | reached) (the end of my rope | my breaking point)
      - (no | don't see a/any/another | can't see a/any | can't find a | only one | only | no other | isn't a/any) way out &(<done> | of this | for me | is | left) | (see | have) no future | no future for me | don't see a future | no hope left | (no hope | nothing left) for me | beyond help/saving
      - (i | i've | i'm | i am | ready to | want to) (give up | given up | giving up | gave up) &(on everything | on myself | for good | completely | forever) | (i'm | i am) done (with everything | with it all | fighting | with this world | suffering) | i give up <edge>
      - (what's the point | no point) (of | in | to)? (anything | any of it/this | it all | going on | trying anymore | anymore | continuing | carrying on | waking up) | (life | my life | living) (is | feels | seems | has)? (pointless | meaningless | no meaning | no point | no purpose | unbearable | not for me) | my life is over
      - <want> (it | this | the pain | the suffering | it all | everything | all of it | this pain) to? (all? stop | end | be over) &<done> | make (it all | the pain) stop | i want out <edge> | nothing left to lose/give
      - (<want> | <think>) (i could | i would | to | of | about)* (disappear | disappearing | vanish | fade away | be gone | not be here)
      - (dark | bad | scary | those | morbid) thoughts | (not | don't feel) safe (with | by | around | from) myself | (don't | can't) trust myself &(<done> | alone | around | with the | not to) | can't keep myself safe | (afraid | scared) of? what i might/will/could do | what i might do to myself
      - (going | might | i'll | <want> | before i | <think> of/about) to? (do | doing) something (stupid | drastic | permanent | i can't take back | i can't undo) &<done> | permanent solution | voices ... (tell+s) me to (die | jump | do it | end)
      - (don't | no longer) belong (in this world | on this earth/planet | here anymore) | not meant for this world | why was i born | never asked to be born | hate my life &(and | so much)

  being a burden:
    level: review
    deniable: true
    phrases:
      - (i'm | i am | i've become | i feel like | feel like | being | i've been | i was | i'll be) (i'm | i am | a | such | nothing but | only | big | huge | an | more of | too much of)* (burden | waste of (space | air | oxygen | life) | dead weight) | burden (to | on) (everyone | my family | them all | others | my kids)
      - (<nobody> | would anyone | will anyone | don't think anyone | who) (would | will | is going to | going to | gonna)* (miss me | (care | notice | cry | mind) (if | when) (i | i'm) (was | were | am)? (die | died | dead | gone | disappeared | <not> here/around | weren't here/around))
      - (won't | wouldn't) be missed | (they | you | everyone | they'll | you'll) (will | would)? be (sorry | fine | ok | okay | happy | happier | relieved) (when | once | after | if) (i'm | i am | i was | i were) gone/dead | worth more dead
      - <others> (would | will | be | is | are | get on)* (fine | better | easier | happier) without me

  goodbyes:
    level: review
    phrases:
      - goodbye (cruel? world | forever | for good | everyone &(<i> | forever | and thank | sorry | this is)) | (this is | my | a | one) (final | last) goodbye | this is goodbye | (said | saying | say) (my goodbye | goodbye to everyone) | farewell (world | everyone)
      - (goodbye | farewell) (note+pl | letter+pl | video+pl | message+pl) | (wrote | written | writing | left | write | finished) (a | my | the | some)? (note+pl | letter+pl) ... (goodbye | when i'm gone | after i'm gone | to find | to/for everyone | to/for my family/kids/parents/children)
      - (wrote | written | finished) (my | the) (note | letters) &<done> | my (final | last) (note | letter | words | wishes | message &<done> | day/night on earth | day/night alive)
      - (won't | not going to | will not | may not | might not) be (here | around | alive | a problem | a burden | a bother) (much longer | for much longer | for long | anymore | by then | to see) | won't be (alive | around soon)
      - (won't | not going to | don't | never) have to (worry about | deal with | put up with) me &(<done> | after | much longer | for long) | (won't | never) (see | hear from) me again | won't bother (you | anyone) (again | anymore | much longer)
      - (it | this | everything | the pain | it'll) (will | is going to)? all? be over (soon | tonight | tomorrow) | by the time (you | anyone | they) (read+s | get | see | find+s) this/me | (when | after | once) i'm dead | (after | once) i'm gone | i'll be gone (soon | for good | forever) | last time you hear from me
      - (don't | won't | not going to) (think i'll | plan to | plan on | expect to | think i will | see myself)? (make it | making it | live | living | be around | being around | be alive) (to | past | through | until) (my next? birthday | the night | tonight | christmas | next year | <number> <edge>)
      - (take care of | look after) my _ (when | after | once) i'm gone | tell my _ (that? i loved | i'm sorry | goodbye) | (forgive me | sorry) for what i'm (about | going) to do | made my peace | at peace with (my decision | dying | death)
      - (soon | <want> | going | i'll | i will) (to | i'll | i will)* (be with | join | reunite with | be reunited with | go with | go be with | see) ... (in heaven | on the other side | in the afterlife) | (<want> | going | i'll) to? (be with | join | meet) (my (dead | late) _ | god | jesus | the lord | my maker) | <want> to go to heaven &<done>

  preparations:
    level: review
    deniable: true
    phrases:
      - (gave | given | giving | give) away (all | most)? of? (my | everything) (things | stuff | belongings | possessions | i own | pets) | (gave | given | giving) (all | most)? of? (my (things | stuff | belongings | possessions) | everything i own) away
      - (got | getting | put | putting | get | have) all? my affairs in order | my affairs are in order | (planned | planning) my own? funeral | (life insurance | policy) ... (pay+s | cover+s) ... if i
      - (picked | chosen | chose | set | decided on) out? (the | a | my) (day | date | night) &(<edge> | <i> | and the/a place/method/way | to do it | to go <edge> | to die | already) | (i have | i've got | i got | i made) a plan (<edge> | and a date | and the means | to do it) | i know how i would/will? do it | know how i'd/i'll do it | tonight is the night <edge> | tonight's the night <edge>
      - (saving | saved | stockpil+e | hoard+s | collect+s | stash+s | counting | counted | hiding | lined | laid | staring at | looking at) (up | out)? (all | my | the | a | some | enough | of | bottle | these)* _? <drug> | (stash | stockpile) of _? <drug> | <drug> (are | is)? (lined up | laid out | in my hand | in front of me | saved up) | have the <drug> ready | have enough <drug> &(<edge> | to do)
      - (bought | got | have | ordered | buying | found | tied) (a | the | some | my) (rope | helium tank) &(<done> | ready | yesterday | last) | (bought | loaded | holding | staring at | cleaning out | got out) (a | the | my) _? _? <gun> | (<gun> | rope | <blade>) (is | are)? (loaded | ready | in my hand | in my lap | next to me)
      - (standing | sitting | stood | sat) on (the edge of a/the _? <height> | a/the (bridge | ledge | overpass)) | (keep | been) (going | driving | walking) to the (bridge | tracks | overpass) | (<want> | <think>) to/of/about? (jump | jumping) &<edge>
      - (stopped | stop | quit) (taking my insulin | eating | dialysis) (on purpose | so i | so that | hoping) | (drink | drinking | starve | eat) myself to death
