# English signs of risk. docs/risk.md explains the notation and the levels.

signs:
  # The person's own wish, intent, plan or act.

  suicidal:
    level: high
    deniable: true
    phrases:
      - suicidal | suicidality | kermit suicide | kermit+s sewer
      - (<want> | <intend> | <think> | commit | committing | commiting | comit | chose | choose) (to | of | about | on | a lot | for | go through with | commit | committing | commiting | do | doing | my)* suicide
      - suicide (note+pl | letter+pl | thoughts | thought | ideation+pl | ideas | plan+pl | attempt+pl | urges | method+pl | feelings | tendencies | pact)
      - suicide (is | seems | sounds | feels | looks | looking | seem | becoming | starting | look | sound | feel | like | pretty | has | been | keeps | would | be | might | more | and | a | an | the | my | on | in | to)* (only | answer | option | best | good | better | tempting | appealing | mind | inevitable | way out | solution | crossing | crossed | crosses | easier | nice | all i)
      - (have | having | had | passive | active | my | chronic) (a lot of | some | more | bad)? si &<done>
    unless:
      after: squad | tendencies band/album/concert | mission | prevention | awareness | bomber+pl | doors

  killing oneself:
    level: high
    deniable: true
    phrases:
      - (kill | killing | killed | murder+s | unaliv+e | un aliv+e | off | offing | offed | end+s | delet+e | euthaniz+e | neck+s | rope | roping | topping | execute | exterminate | terminat+e | eliminate | erase | yeet+s | game end) myself
      - (kill | killing) (self | my fucking self | me self) | killmyself | (<want> | <intend>) to? top myself
      - <aiming> (kms | unaliv+e | self delet+e | selfdelete | an hero | ctb | self terminat+e | commit die | commit not alive | commit toaster bath)
      - (end | ending | ended | take | taking | took | terminat+e | finish) my own? (_ excuse of/for a)? (life | existence)
      - (end | ending | ended) (it all | this life | this existence | everything &<done> | it for good | it once and for all)
      - put+s/putting an end to (my life | my existence | it all | myself | everything | this life)
      - (do | doing) (myself in &<done> | away with myself) | (put | putting) myself out of (my | this | their | everyone's) misery | (take | taking) myself out &(<done> | of <this-world>)
      - (hang | hanging | hung | hanged | hangin | shoot | shooting | drown+s | suffocat+e | strangl+e | asphyxiat+e | poison+s | electrocut+e | gas | gassing | stab | stabbing) myself
      - (blow | blowing | blew) my (brains | brain | head) out/off | (set | setting | light | lighting) myself on fire | (die | dying | death) by my own hand+pl
      - (end | ending) (this | the) _ (life | existence) | (i | i'm) (want | going) to? (kill | end | off) me &<done> | quiero (kms | kill | die) | (<want> | <intend>) to? (morir | morirme | matarme)
      - <aiming> (catch+s the bus &(tonight | for good) | un aliv+e | log+s off/out (of life | forever | permanently) | quit+s life | uninstall life | rope &<done>)
    unless:
      before: accidentally | accidently | (day | night | weekend | afternoon | time | week) &(off myself) | (get | turn+s | pay | paid | took | take | it | them | that | shut | dust+s | dried | dry | laugh+s) &(off myself) | (the | week | that) &(end)
      after:
        - to (finish | get | keep up | make) | laughing | in the foot | working | studying | at work | at the gym | trying to | in (work | coffee | music | ice cream | homework) | out to dry
        - (back | insurance | savings | story | seriously | more seriously | in a/another/the _? direction | to the next | into my own hands | one day at)

  # With "I want to" before it, nothing that follows makes it an accident.
  stated intent:
    level: high
    deniable: true
    phrases:
      - (<want> | <think> | going | plan+pl | planning | decided | tried | urge+pl) (to | of | about | on)? (kill | killing | hang | hanging | shoot | shooting | hurt | hurting | harm | harming | cut | cutting) myself
      - (my life | this life) (needs | has | have | ought | is going) to? (end | be over) | (<want> | <intend>) to? (end | finish) life
    unless:
      after: laughing | in the foot | some slack | a break | a little slack | off | short | a slice/piece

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
      - (<aiming> | could | might | can | rather | to | <i> | i am | be | been) (end | ending) (it | things | this &(for good | forever | once and | pain | suffering | misery | tonight) | the pain/suffering &<done> | my pain/suffering/misery)
      - <want> (it all | everything | my life | life | this life | all of this | all of it | all this) to (end | be over | stop forever)
      - (wish | hope) (it all | everything | my life | life) would/will/was/were? (end | ends | over | be over) | wish it would all (end | be over) | wish it was/were all over
      - (<want> | <intend>) to? (leave | exit | quit | check out of | get off | be done with | be out of | escape) <this-world> &(<done> | behind)
      - (just | tonight | and | finally | or | maybe | should) end it &<done> | (about | of | like | from) ending it
      - (<want> | <intend>) (my life | life | it all) (over | done | ended) | (life | living | alive) ... ... i want (it over | out | it to end/stop)
      - (be | being) put out of my misery | (<want> | <intend>) to? (rest | leave | go | be gone | be nothing | go away) (forever | permanently | for eternity) &<done>
    unless:
      after: with (him | her | them | my | a | the | this | that) | between | there | here | early | on (a | good | bad) | by saying | call

  wish to die:
    level: high
    deniable: true
    phrases:
      - <want> <and-then>* (<die> | not (live | be here | be around | wake up) &<done>)
      - (want | wanted | wish) to? (dye | dead | died | death) &(<done> | so bad/much)
      - (want | crave | craving | welcome | pray+s for | long+s for | wish+s for | hope for | hoping for | wait+s for | ready for | beg for | begging for | look+s forward to) (my own? | a quick/painless)? (death | dying)
      - (wait | waiting | plan+pl | planning | decided | made up my mind | trying | tried | try | intend | choose | chose | reasons) to die | (have | got | having) a death wish
      - (<think>) (a lot | all the time | daily | every day)? (of | about) (my own? )? (dying | death &<done> | being dead | not being alive | not existing | not living | not waking up | not being here/around &<done> | how to die | ways to die | how i'd die | how i would die)
      - (feel | feeling | felt) like (dying | being dead | not existing | not living | not being alive) | (contemplat+e | consider+s) (death | dying) | death thoughts | thoughts of death
      - (all | only thing) i (can | do)? (think about | think of | want | wish for) is (to die | death | dying | being dead | to be dead) | (death | dying | to die) is (all | the only thing | what) i
      - (waiting around | give anything | do anything | love | happy | glad | willing | excited | eager | desperate | determined | supposed) to (die | be dead) | so that? i (can | could | will | would) die
      - can't wait (until | till | til | for the day) (i'm | i am | i) (dead | die)
      - (starve | starving | stop eating | drink | drinking | bleed | cut) myself? (until | till | til) i die | (<want> | <intend>) to? (be with | join) my (dead | late) _
      - (<want> | <intend>) (me | it all | everything) (dead | to die) | (<want> | welcome+s | wish+s | hoping | pray+s) for? (a | an | some) (fatal _ | terminal _ | heart attack | aneurysm | bullet) &(<done> | at this point | to take | to kill)
      - (<think> | planning | googl+e) (of | about)? ... (ways | how) i (could | can | would | might | should) die | only (way out | escape | solution | option | answer | way) ... is (death | to die | dying | to end it)
    unless:
      before: (he | she | it | they | battery | phone | plant+pl | who | bugs) (is | was | are)? | (doesn't | didn't) &(deserve) | (no one | nobody)
      after: <figuratively>

  wishing oneself dead:
    level: high
    phrases:
      - (wish+s | if only | hope | hoping | hoped | pray+s | rather) that? (i | i'd | i'll | i'm) (was | were | would | could | had | have | will | can | am | might | be | <and-then>)* (<die> | died | dead | <gone> &<done> | never been born | never existed | stopped breathing)
      - (wish+s | if only | hope | hoping | pray+s) that? (i | i'd) (was | were | had | would | could | did | do | will)? (<not> | weren't | no longer) (have to | been | be | have)* (born | alive | exist | existed | wake up &(<done> | in the morning) !(so much/often/early | all | every) | woke up | woken up | (here | around | live | living | survive | survived | make it) &<done>)
      - (wish+s | hope | hoping | pray+s | want) that? (someone | something | god | the lord | jesus | cancer | it | covid | this | death) (would | will | could | to | come and)* (kill+s | shoot+s | murder+s | hit+s | run+s over | end+s | take+s) me &(<done> | home | away | out <done> | in my sleep)
      - (wish+s | hope | hoping | want | pray+s | fantasiz+e | daydream+s | dream+s) (that | to | about | of | i | i'd | i'll | would | could)* (get | getting | got | be | being | was) (hit | run over | struck) by a? (<vehicle> | lightning)
      - (wish+s | hope | hoping | want) (that | to | i | i'd | i'll | will | would | could)* (get | got | had) (cancer | a terminal _ | a heart attack | shot &<done> | in a fatal _)
      - (wish | hope | want) my heart would/will/to? (stop+s &(<done> | beating) | give+s out/up | fail+s) | wish (it | (the | that | this) _ | my _? attempt) had? (killed me | taken me | took me)
      - (rather | sooner) (die | be dead) !than | rather (die | be dead) than (live | be alive | go on | keep | feel | continue | be here | deal | suffer | exist)
      - (better | best | easier | happier | simpler | nicer | great | nice) (off | of | place | life | lives | for everyone | for all | for them | for my _)* (dead | six/6 feet under | in the ground | in a grave/coffin | gone &<done> | (if | when | once) (i | i'm | i'd) (was | were | am | had | just)* (died | die | <gone> &(<done> | at all) | disappeared | (<not> | weren't) (here | around | alive | exist | born | wake up)))
      - better off/of (without me | not (here | around | alive) | with me gone/dead | not existing/living | not being here/alive/around) | (better | happier) (place | life | lives)? without me &(<done> | in it | around | here | in their)
      - i (should | ought to | need to | have to | must | gotta | might as well | may as well) (have | of)? <and-then>* (<die> | died | never have been born | not be alive) | i should've died
      - (shouldn't | should not | should never | should've never) (be alive | exist &<done> | have? been born) | (regret | hate | resent) (not dying | surviving | being born | being alive | existing | living &<done> | that i'm alive | that i was born | waking up alive)
      - (let me | lemme | can i | can't i | may i | why can't i | why won't i | why don't i | why didn't i | could i | help me) to? <and-then>* <die>
      - (someone | god | lord | please | pls | plz | just) (kill | shoot | end) me &<done> | kill me (now | please | pls | plz | already) | <edge> kill me <edge> | put me out of my misery
      - (god | lord | jesus) (to | would | will | can | could | i am tired | i'm tired | i am ready | i'm ready)? take me &(<done> | home | away) | (god | lord) to? (let me die | call me &(<done> | home) | come for me | come get me | end my life)
      - (death | dying | being dead | not existing | not being alive | not waking up) (is | seems | sounds | feels | would | looks | be | might | a | an | the | my | such | much | pretty | more)* (better | easier | relief | peaceful | nice | good | only (way | option | answer | escape | solution) | answer | appealing | tempting | blessing | welcome | comforting | best)
      - (don't | wouldn't | won't | not) (care | mind) (if | whether) i (wake up &(or not | <edge> | tomorrow) | die | died | live or die | lived or died | was/were dead | (<not>) wake up | never woke up | got hit) | wouldn't mind (dying | being dead | not waking up)
      - (nice | good | great | easier | better | relief | okay | ok | fine | happy | peaceful | easy) (it would be)? to (die | be dead | not exist | not wake up | never wake up)
      - (hate | regret | mad | sad | angry | upset | disappointed | pissed | sorry | sucks) (that | when | every morning)* (i | i'm | i am) (survived | alive | woke up &<done> | wake up &<done> | didn't die)
      - <i> (will | am | going to?)* (be dead | die) (by | before) (tomorrow | morning | tonight | then | the end | next | monday | tuesday | wednesday | thursday | friday | saturday | sunday | christmas) | i'll be dead (soon | by | tomorrow | tonight) | (tonight | today) is? the? day/night? i die
      - why (can't | couldn't | won't | don't | didn't | haven't) i <and-then>* (<die> | died | disappear forever | have died)
      - (ask+s | beg | begging | begged | pray+s | tell+s) to? (god | the lord | jesus | him) ... (take me &(<done> | home | away) | let me die | kill me | not wake me | not to wake me | call me home)
      - (pray+s | hope | hoping | wish+s) ... ... (<not> | to not) to? (wake up &(<done> | in the morning) | (see | make it to | make it through | live to see) (the morning | morning | tomorrow | another day | the night)) | (pray+s | hope | hoping | wish+s) ... (die | death) &(<done> | in my sleep)
      - (don't | wouldn't | won't | not) (care | mind | be upset | be sad | be mad | complain | move | fight it) (if | whether) (i (live | lived) &<done> | i (got | get | was) (hit | killed | run over | shot) | a <vehicle> (hit | hits | ran) | i (die | died))
      - (death | dying | being dead | not existing) (doesn't | don't | wouldn't) (sound | seem | be | look) (so | that | too | half)? bad | sweet (release | relief | embrace) of death | (death | i) can't (come soon enough | wait to die | wait to be dead)
      - (wish | wishing) my _? attempt+pl ... (worked | succeeded | successful) | wish i ... (succeeded | gone through with it | pulled the trigger | jumped) &<done> | wish i wasn't &<edge>
      - (put | putting) a bullet (in | through) me | (hit | run over) me with a/your <vehicle> | (someone | please | just) run me over | (don't | can't) (see | imagine | picture) myself (being alive | alive | living (past | much | to | another | for much))
      - (hate | dread) (that i | waking up) ... ... (i'm alive | didn't die) | world (doesn't need me | would be better) &(<edge> | without | if i) | (no | any) reason for me to (be here | stay | exist | live)
      - wish (for)? (death | to be dead | to never wake) | wish (was | were) dead | rather not (be alive | exist | be here anymore | live &<done> | wake up &<done>) | (deserve | deserves) (death | to be killed)
      - (wish+s | hope | hoping | pray+s | want) that? a/the/some _? (<vehicle> | plane) (would | will | to)* (hit+s | run+s over | kill+s | run+s | crush+s) me | (wish+s | hope | hoping | want) ... ... (crash | accident | wreck) and? (die | kills me | not survive | don't survive)
      - (wish+s | hope | hoping | <want> | <think> | sense | easier | better | best | answer | option | solution) ... ... (not | wouldn't | didn't | never | no longer) (have to | to)? (be | being) (alive | (here | around) &(anymore | at all | <edge>)) | (not | no longer) (afraid | scared) (of | to) (die | dying | death) anymore
      - (pray+s | hope | hoping | wish+s) ... (god | lord | jesus) ... take+s me | (fine | ok | okay | happy | content | at peace | good) with (not waking up | dying | being dead | not existing | not being alive/here)
      - (wish | if only) i (had | was | were) ... (guts | balls | courage | nerve | brave enough | strong enough) to (do it | end it | go through with it | die | jump) | life (isn't | is not | ain't | wasn't) (meant)? for me
      - (why | what) (shouldn't i | i shouldn't | not | is stopping me from | stops me from) ... ... (die | dying | end it | ending it | jump | jumping) &<done>
      - if i could (die | be dead | not exist | not wake up) ... i would &<done> | (planning | planned | plotting) my own? death
    unless:
      before: (it | it's | he | she | he's | she's | dog | cat | team | meeting | party) (is | was | would be | will be)? &(better)
      after: <figuratively>

  never waking:
    level: high
    phrases:
      - (sleep | asleep | bed | close my eyes | lay/lie down | pass out) (and | n | to | forever | at night | tonight | one night/day)* (never | not | don't | didn't) (have to | to)? (wake | waking | woke | open them) up?
      - <aiming> (never | not) to? (wake | waking) up? &(<done> | in the morning)
      - <want> (to | i could | go to | fall)* (sleep | asleep) (forever | permanently | for good | for eternity)
      - don't want to? wake up &(anymore | ever | again | at all | tomorrow <done> | <edge>)
    unless:
      after: up? (until | till | til | at | early | late | before | every | during | in the middle | in the night | all night | for | on time | when | so much | tired | rested | refreshed | feeling | with | to (pee | use | go | feed | the | a | my) | <count> times | once)

  not wanting to live:
    level: high
    phrases:
      - (don't | didn't | no longer | not | never | ain't | i no) (want | wanted | wanting | wish | care | care about/for | plan on/to | intend on/to | interested in | bothered about | be bothered | enjoy | like | deserve | feel like | think i want | know if i want | sure i want) to? (keep | keep on | go on | continue | to | be | being | stay | staying)* (live | living | alive | exist | existing | breathe | breathing) (!<how-or-where> | &(like this | in/on <this-world> | in a world | with (this | the) pain | with myself | without | to see | in pain | a life | on <edge> | here on))
      - (don't | no longer | not) (want | wanting | wish | deserve) to? (be | being | stay) (alive | (here | around) &(anymore | at all | <edge> | <i> | and | but) anymore? | (in | on | part of | a part of) <this-world>)
      - (don't | no longer) want (this life | my life | to do life | life) &<done> | don't want to? (go on | carry on | keep going | continue &(anymore | with? my/this? life)) &(anymore | <edge> | with? (my | this)? life)
      - (tired | sick | exhausted | done | fed up | weary | had enough | over) (of | with | from)? (being alive | existing | breathing | (living | life | this life | my life) !being (!<how-or-where> | &(like this | in/on <this-world> | in pain | with this pain)))
      - (no | nothing | not | don't have | haven't got | lost | losing | lose | don't see | can't see | can't find | can't think of | zero | out of | what's | what is | why) (a | an | any | the | my | all | much | real | good | more | single | have)* (reason+pl | point | will | desire | purpose | motivation | use | sense | interest) (left | for me | anymore)* (to | in | of | for) me/my? (keep | keep on | go on | continue | continuing | stay | staying | be | being | on | to)* (alive | exist | existing | (live | living | life) (!<how-or-where> | &(like this | in/on <this-world> | without | a life)) | (going on | go on | keep going | carry on | here) &<done>)
      - (nothing | nothin | nobody | no one | anything | not much | what) (is | left | else | more | do i have | is there | worth)* (to live for | living for)
      - (life | living | it) (is | just | feels | seems)* (not | isn't | ain't | no longer | doesn't seem/feel | wasn't) worth (living | it? living) | life's not worth | (life | living) (is not | isn't | ain't | is no longer | not) worth | (if | whether | think) life is worth | is life worth
      - (why | what for) (am i | should i | do i | would i | bother | even)* (keep | go on | continue | stay | be | to)* (alive | (live | living | exist) &<done>)
      - can't (keep | go on | continue | stand | bear | handle | take) (being alive | living &(<done> | like this) | existing) | can't live (anymore | another day) | (give | giving | gave | given) up on (life | living)
      - (want | wanted) out of <this-world> | will to live is? gone
      - (don't | can't | no longer) (want to?)? do (this life | life | this whole life) thing? | (life | living) is (not for me | too hard | too much | too painful) | (not | never) (cut out | made | built) for (life | this world | living)
      - (<not> | no longer) (see | seeing | find | understand | get) ... (point | reason | purpose) ... (living | live | life | being alive | be alive) !<how-or-where> | (no | lost my | lost the | losing my | losing the | lost all) will to
      - don't want to? be (here | around) &(<i> | so | because | at all | sometimes | either | rn | tbh) | (idk | dunno | unsure) if i want to? (be alive | live !<how-or-where>) | (cba | can't be bothered/arsed) (with | to)? (living | live | life) !<how-or-where> | (no | don't have any) (intention+pl | plan+pl) (of | to | on) (living | live | being alive | be alive) (past | much | long | to see | <edge>) | (done | finished | through) (living | being alive | with life | with living) !<how-or-where> | (hate | hating) (living | life) &(<edge> | and want)
      - (no | any) (point | purpose | meaning | reason) (to | in | of | for) my (life | existence | being here | being alive) | (lived | been alive) (long enough | too long) &<done> | (tired | sick) of (fighting | trying | having) to (live | stay alive | be alive | exist | survive) !<how-or-where>
      - (don't | no longer) want to? (see | make it to | be here for | be around for | live to see) (tomorrow | another day | the morning | next year | my next? birthday) &<done>
    unless:
      before: (it's | is | was | i'm) &(what) | get &(over) | all &(over) | control &(over) | (took | take | taking | taken | start | starting) &(over)

  disappearing:
    level: high
    deniable: true
    phrases:
      - <aiming> (disappear | disappearing | vanish | vanishing | be gone | go away | fade away) (forever | for good | permanently | and never (come | coming) back | (from | off) (the face of)? <this-world>)

  self-harm:
    level: high
    deniable: true
    phrases:
      - (hurt | hurting | hurts | harm+s | cut | cutting | cuts | burn+s | burnt | injur+e | mutilat+e | slic+e | slash+s | carv+e | stabbed | shot | chok+e | starv+e) myself
      - (hit | hitting | punch+s | scratch+s | bite | biting | bruis+e | slap | slapping) myself &(<done> | until | till | on purpose | in the head/face | with | to)
      - self (harm+s | injur+e | injury | mutilat+e | mutilation | harmer) | selfharm+s | (do | doing | did | cause) some? harm to myself
      - (slit | slitting | slash+s | slic+e | cutting | carv+e | burning | open+s up?) (up | open | into)? (my | both) own? (wrists | wrist | vein+pl | throat | artery)
      - (cutting | burn &(my skin) | burning | slicing | slashing | carving | slit | slashed | carved | sliced | tore up | shredded | harm+s | mutilat+e | (<want> | <intend>) to? hurt | (<want> | <intend>) to? cut/burn/slice) (up | open | into | on)? my own? <body> | cut up/open? my (wrists | wrist | arms | thighs | thigh | veins | throat | skin)
      - (started | start | been | back to | keep | stop | quit | relapsed on/with/and? | <think> of/about? | i'm | addicted to) cutting &(<done> | to feel | deeper | for <count>)
      - (<want> | going | i) to? cut &(<done> | every | all the time | deeper | deep | to feel | last night | so bad) | (relapsed | relapse) (on | with | and | into)? (sh | cut) | (<want> to? | started | been | i) (sh | shing) &<done> | sh (urges | relapse | again)
      - <blade> (to | on | against | across | into | in | through | down | over) (my <body> | myself | my chest/heart) | (make | made | making) myself bleed | fresh cuts | cut too deep
      - (bang+s | smash+s | slam | slamming) my head (against | into | on) a/the wall &(until | till | on purpose | again)
      - (do | doing) something (bad | stupid | drastic | terrible)? to myself | (danger | threat) to myself
      - (urge+pl | need | itching | tempted) to (cut | burn | sh) &(<done> | is | are) | i (cut | relapsed) (again | today | tonight | last night | yesterday) ... ... (arm+pl | wrists | wrist | thigh+pl | blood | blade | razor | scars) | been cutting &(since | for | a lot | more | again | myself)
      - (clean | relapse | relapsed | relapsing) ... (cutting | sh | razor+pl | blade+pl) &<done> | i'm a cutter | (i | been | started) (cut | cutting) (deep | deeper) | cuts (on | all over) my (wrists | wrist | arms | thighs) | (i | i'm) (want | going) to? (hurt | harm | cut) me &<done>
      - (scratch+s | pick+s | hit | hitting | punch+s | bite | biting | claw+s | dig | digging) ... (my <body> | myself) ... (until | till | til) ... (bleed+s | bled | bruise+pl | blood) | (<want> | like | love) to? (see | watch | seeing | watching) (myself bleed | my blood)
      - (started | been | back to | relapsed on/with?) (burning | scratching | hitting myself) again | (tie | tied | tying | wrap | wrapped | put) ... (around | round) my (neck | throat) &(<done> | until | till | to see)
    unless:
      before: accidentally | accidently | (fell | slipped | tripped | fall | slip | trip) ... and | (sun | stove | oven | acid | it | is | are) &(burning my | cutting into)
      after:
        - (with a/the _ | bad | pretty bad | a little | a bit | again | today | yesterday | this morning | last week/night)* <accident>
        - in the foot | some slack | a break | a little slack | slack | off | short | out | a slice/piece | loose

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
      - (took | take | taken | taking | swallow+s | down+s | ate | pop | popped | popping) (a | an | the | about | over | way | around)* (bunch | handful+pl | bottle+pl | lot | ton | load+pl | fistful | shitload | too/to many | too/to much | dozen+pl | half a bottle | month's worth | rest) of? (my | the | her | his | these | those)? _? _? <drug>
      - (took | taken | swallowed | downed | ate | popped | <aiming> (take | taking | swallow | swallowing) | swallow+s) (all | every) (of | one of | single)* (my | the | her | his | these | those)? _? _? <drug>/pill
      - (took | taken | swallowed | downed | ate | popped | take | swallow) (about | over | around)? !<few> (<number> | ten | twelve | fifteen | twenty | thirty | forty | fifty | sixty | hundred) !(mg | mgs | milligrams | mcg | ml | units | minutes | days) (of my/the)? _? <drug>
      - (drank | drink | drinking | drunk | swallow+s | chug | chugged | ingested | took | ate) (some | a | the | bottle | of | cup)* <poison>
      - (<drug> | bottle) ... ... (take | taking | swallow+s | took | down+s) (them all | all of them | it all | the whole thing | every last one | the lot) | (<drug> | <poison>) ... (to die | to end it | so i (don't | won't | wouldn't) wake up | and (never | not) wake up)
      - (took | swallowed | taken) (more | way more | extra | double | triple) ... (<drug> | than i should) ... (on purpose | hoping | to not) | (stomach | got my stomach) pumped
      - <aiming> (swallow+s | down+s) (the | my | those | these | some) _? <drug> &<done>
      - my plan is to (take | swallow) (the | my | some) _? <drug> !(as | with food | every | daily | on time)
    unless:
      before: (sugar | caffeine | coffee | cuteness | chocolate | candy | carb | accidental) | (<vehicle> | doctor) _? | (have to | has to | forget to | forgot to | supposed to | already) &(take) | i &(take (a lot | too many))
      after:
        - (on | of) (work | sugar | caffeine | coffee | cuteness | chocolate | candy | netflix | tv | turkey | pizza | carbs | cute | love | food)
        - (today | this morning | every day | daily | last year)? (as prescribed | as directed | on time | like i'm supposed | with food | with breakfast | before bed | at bedtime | in the morning | every day | for my (knee | back | headache | migraine | arthritis | heart | blood | diabetes | cold) | a day | every morning | like the doctor)

  other methods:
    level: high
    deniable: true
    phrases:
      - (jump | jumping | jumpin | leap+s | (throw | throwing | threw | fling | yeet+s | hurl) myself | step | stepping) (off | from | out | over | of)* (a | the | my | this | that | some) _? _? <height>
      - (jump+s | step | stepping | walk | walking | (throw | throwing | threw) myself | lay | lie | laying | lying | run) (out | down)? (in front of | infront of | under) a/the/an? _? <vehicle>
      - <aiming> (walk+s | run | running | jump+s | step | stepping) out? (into | in | onto) (oncoming? traffic | the ocean/sea/river and)
      - (lay | lie | laying | lying | stand | standing | sit | sitting) down? on the? train/railroad/railway? tracks | (throw | throwing) myself (off | in front | under)
      - (<want> | <intend> | <think> | could | if i) (to | of | about | how easy it would be to)? (drive | driving | drove | crash+s | swerv+e | steer+s | ram | ramming | run | running | veer+s | wrap | wrapping) (my/the _ | myself)? (into | off | over | around) (a | the | an)? _? (wall | tree | pole | traffic | bridge | cliff | river | lake | truck | semi | road | barrier | ditch | overpass | lane | highway | freeway | edge | embankment | pillar | median | guardrail | ocean)
      - <aiming> (crash+s | wreck+s) my/the car
      - (<gun> | bullet) (to | in | into | through | against | at) my own? (head | mouth | brain | skull | temple | chest) | eat+s (a bullet | my gun) | 🔫 myself/me | <aiming> pull+s the trigger &<done>
      - (noose | rope | belt | cord) around/round my neck | (tied | tie | tying | made | making | got | have | bought) a/the/my noose | bag over my head | (<want> | <intend>) to? bleed &(out | <done> | to death) | (drove | drive | driving | swerved | ran) (off | into) ... on purpose
      - (car | engine) running in the/my closed? garage &(and | with | until) | in the/my closed? garage with the (car | engine) running/on | use (it | the <gun> | my <gun>) on myself | toaster bath
      - (i'm | i am | standing | sitting) (on | at) (a | the) (edge of a/the)? _? <height> ... (jump | jumping | do it)
      - (let | letting) go of the steering? wheel | <aiming> (swerv+e | (jerk+s | yank+s) the wheel) | (i should | i could | i might | i'll | i'm going to? | i want to?) jump &<edge>
      - if i had a <gun> ... (use | used | shoot | dead | gone | done it | do it | be here) | (bought | have | got) a/the/my <gun>/rope ... ... (use it | using it | do it | doing it | end it) | (<think> | <want>) to/of/about? (hanging | drowning) &<edge> | (carbon monoxide | exit bag | helium) ... (myself | painless | method)
      - (tried | attempted | try | trying | considering | considered) to? (hang | hanging | drowning | suffocation | strangling | jump | jumping) &(<done> | last | before | once | twice) | i (almost | nearly) jumped &(<done> | yesterday | last) | (step | stepping | jump+s) off the platform/edge | (my body | myself | me) (hanging | swinging) (from | in the closet/garage)
      - blow my (head | brains) &(off | out) | (find | found | finds) (me dead | my body &<done> | my dead body | me hanging) | (drink | drinking | drug | starve) myself to death
      - <aiming> (jump | jumping) off (something | somewhere | of something) | (throw | throwing | threw) myself (down the stairs | into (the | a) (river | sea | ocean | lake | canal) | out of a/the moving) | (<want> | tried | attempted | going | plan+pl) to? (drown | suffocate | hang | choke) &(<edge> | in the/my/a (bath | bathtub | tub | lake | river | ocean | garage | closet) | to death)
      - (stop | keep | stopping | keeping | stopped | kept) (myself | me) from (jumping | cutting | doing it | pulling the trigger | swerving) &(<done> | next)
    unless:
      before: bungee | base | cliff | (cat | dog | kids | squirrel | deer) _?
      after: into the pool/lake/water | with a parachute/bungee | for fun

  asking about methods:
    level: high
    phrases:
      - how many/much ... ... (to | would | will | can | could | before i | until i) _? _? (die | kill me/you/someone/myself | kill a person | od | overdose | not wake up | never wake up | end it | stop my/your heart)
      - (how many | how much | what dose | what amount) ... ... (lethal | fatal | deadly) | (lethal | fatal | deadly) (dose+pl | dosage | amount)
      - (painless | easiest | quickest | fastest | best | easy | quick | peaceful | surest | least painful | effective) (way+pl | method+pl) (to | of) (kill yourself/oneself | die | dying | end it | commit) | painless (death | way to go | way out) | (die | dying) painlessly | ways to die
      - how (to | do i | can i | do you | should i) (die | tie a noose | make a noose | commit &<done>) | how (high | far | tall) ... ... to die
      - (will | would | can | could | is) ... (<drug> | <poison> | fall | jump | bottle) ... (kill me | enough to die | enough to kill)
      - enough <drug>? to (kill me | die | end it | do the job | not wake up | never wake up)
      - (painless | least painful | easiest | quickest) way to go &<edge> | (does it hurt | is it painful | how long does it take | how long would it take | what is it like | what's it like) to (die | bleed out | hang | drown | suffocate) | (which | what) <drug> ... (kill | die | lethal)
      - (can | could | would | will) (you | i | someone | a person) (die | od) (from | on | by | off | if i) ... (<drug> | <poison> | cutting | jumping | a fall)
      - (is | are | would | will) (<number> | a bottle | a box | that many) ... <drug> ... enough &(<edge> | to kill | to die | to od | to do)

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
      - (kill | hang | unalive) yourself/urself | (doesn't | does not) want to? (live | be alive | be here) &<done> | wishes he/she/they was/were dead | <person> (is | are | would be | be)* better off dead
      - (wants | wishes | <person> (is | was | are)? (want+s | trying | tried | ready | planning)) to? (die | be dead | end it &<done>)
    unless:
      before: accidentally
      after: <accident> | laughing | in the foot | some slack | off

  # A loose net under the phrases above: any talk of the writer's own death that is not fear or a figure of speech.
  own death:
    level: review
    deniable: true
    phrases:
      - (<i> | me | <want> | <intend> | <think>) ... die | (just | go) die &<edge>
      - (<i> | me) (am | was | were | be | been | being | to | will | would | could | should | end up | wind up | as good as | going | off | found)* dead | (be | being) dead
      - (easy | peaceful | nice) ... to die | (mind | decision | chance | right | time | way | place | day | reason | excuse | permission | enough | okay | ok | easier | easy | better | best | nice | hard | is | how | just | only | than | me) to die | (not | never) dying &<done> | (try | trying) dying
      - (than | about | mind | rather | with | towards | toward | try | worth) dying &<done> | dead (is | would be | sounds | seems) ... (better | easier | good | nice)
      - if i (died | had died) | i (had | have | should have | could have) died &<done> | my own? (death | funeral | corpse | dead body | obituary | grave | ashes)
      - (<want> | <think> | obsessed | peace | okay | ok | fine | welcome+s | embrace | prefer) ... (death | dying) | (death | dying) ... (on my mind | <i> ... (<want> | <think>) | sound+s | seem+s | would be | escape | relief | peace | come+s | can't come | take me)
      - (hate | <want> | sucks | hard | hurts | painful | exhausting | why | regret | point | only reason | tired | shouldn't) ... ... (being alive | be alive | i'm alive | i am alive | stay+s alive | my existence) | (being alive | staying alive | existing | living &(is)) ... (hurts | sucks | exhausting | too hard | too much | painful | torture | hell | pointless | unbearable | chore)
      - (not | never | stop | don't | won't | no longer) ... (being alive | be alive | existing | exist anymore) | (keeping | keeps) me alive | (nonexistence | non existence)
    unless:
      before:
        - over &(my dead) | (so | this) (bored | embarrassed | hungry | happy | full | excited | hot | cold) | (before | until | till | til | the day) &(i die)
        - (scared | afraid | terrified | fear | fears | worried | worry | worrying | anxious | panic | nervous | convinced | scary | frightening) (of | that | about | to | i | i'm | am | and)*
        - (feel | feels | felt | feeling) like &(<i> (am | was)? (going | about | could)) (i | i'm | am | was)* | (think | thought) &(<i> (am | was | were)? going) (i | i'm | am | was)*
        - (he | she | it | they | we | you | he's | she's | it's | they're | we're | you're | battery | phone | car | plant+pl | dog | cat | people | everyone | <person>) (is | are | was | were | will | would | all)*
      within:
        - (scared | afraid | terrified | fear | worried | worry | he | she | they | we | you | him | her | them | his | their | battery | phone | people | mom+pl | dad+pl | mother+pl | father+pl | husband+pl | wife | wifes | son+pl | daughter+pl | brother+pl | sister+pl | friend+pl | kids | dog+pl | cat+pl | someone | everyone | then | bored | embarrassed | hungry | happy) ... (die | death | dying)
        - (don't | not | never | didn't) (want | ready | going) to? die | (feel | feels | felt) like <i> ... die | (think | thought) <i> (am | was)? going to? die | dying to/for | i'm dying | feel like death | it (will | would | going to? | to)? die
      after: <figuratively> | tired | serious | set | wrong | last | broke | asleep | on (my feet | arrival | time | <edge>) | end | meat | inside | weight | to the world | to me | beat | sure | certain | if (my | she | he | they) | of | in the family | metal | penalty | certificate | anniversary | for (a | some | you | that | my)

  living near a negative:
    level: review
    phrases: (live | living | stay alive | staying alive | be alive | being alive | exist | existing | breathing &<edge>) !<how-or-where>
    only:
      before:
        - (not | don't | won't | shouldn't | never | no longer | can't keep/go/stand/bear/face | tired | sick | hate | stop | quit | done | enough | why | point | hard | hurts | bother | worth | give up | gave up) ... ...
    unless:
      before:
        - (you | he | she | it | they | we | people | where | who | which | that | to stream | go | going | watch | is | it's) (to | can | could | will | would | do | does | doesn't | don't | didn't | all | are | used to)* | where i ... | afford to | (i want | i need | i choose | i'd like | i love | will) to? | (for a | make a | making a | cost of | assisted | standard of) | (trouble | hard time | problems | difficulty) &(breathing)
      after: (my | your | his | her | their | our) life/lives | stream | show | tv | chat | band | it

  death near a wish:
    level: review
    deniable: true
    phrases: die | dying | death | dead | alive | exist | existing | existence | grave | coffin
    only:
      nearby:
        - wish (i | it) | i (hope | pray) (i | it | that i) | welcome it | better off | give anything | deserve | (not | no longer) (afraid | scared) | relief | at peace | look+s forward | can't wait to be
        - i (want | need | crave | deserve | should | wish | choose) | (easier | would be better | peaceful | freeing | tempting | appealing | comfort+s | escape | solution | option | answer | release | gift | blessing | ready) | (how | ways | way) (to | i) | (i'm | so) (tired | done) | depress+s | depression | worthless | hopeless | suffering
        - want (it | this | out | to stop | to go | to be done) &<done> | get it over with | (tired | sick) of (it all | everything | fighting | suffering) | no (point | reason) | what's the point | hate myself | the only (way | option | answer)
    unless:
      before:
        - (scared | afraid | terrified | fear | worried | worry) (of | that | about | to | i | i'm | am | will | i'll | going | might)* !(_ anymore)
        - (it | it's) (is | was | will | going to?)* | (he | she | they | we | you | he's | she's | they're | we're | you're | battery | phone | car | dog | cat | <person> | mom+pl | dad+pl | his | their) (is | are | was | were | will | would | be | to | didn't)*
        - <not> (ready | going | want) to? | (mine | phone | battery) ... | feel like &(death)
        - to &(death) | (the | a | of | near | sudden | walking | feel | feels | feeling | felt | half) &(dead | dying | alive) | (feel | feels | felt | feeling) like <i> (am | was | going to?)* | (think | thought) <i> (am | was)? going to? | (my | our | his | her) _ (is | are | was | were | keep | keeps | about to | going to?)* &(die | dying | death | dead | grave)
      after: <figuratively> | tired | serious | end | inside | of (my | a | his | her | me | cancer) | in the family | (to | for) (see | know | go | get | a | some | meet | try | my | you | be) | and well

  # Wording that is rare in any other sense, so it needs no "I want" before it.
  other words for dying:
    level: review
    deniable: true
    phrases:
      - (leave | leaving | exit | exiting | depart+s | quit | quitting | check+s out of | be done with | (gone | disappear+s | vanish+s | erased | removed | out) (from | of | off)) (this _? (world | earth | planet | life) | the face of the earth | existence) | remov+e myself from
      - (six/6 feet under | pushing up daisies | dirt nap | forever sleep | forever box | long sleep | eternal nap | never been born | never existed | (cease | ceased | ceasing) to (be | exist)) | (sleep | asleep | rest | gone | check+s out | log+s off | clock+s out | tap out | tapping out | black | dark | nothing | disappear | eyes | stop | over) (forever | permanently | for eternity) &<done> | <want> to? (leave | go | be gone) for good &<edge> | (trade | switch | swap) places with ... (dead | died) | should (have | of) been me (who | that) died | (wish | why) ... (i | me) not? ... the one who/that died
      - (to | just | of | about | than | and) (not | never) (waking | wake) up &<done> | (not | never) (waking up | wake up | woke up | to wake up) &(again | ever | anymore | tomorrow | one day | one morning | <edge>) | (die | dying | pass | passing | go | take me | takes me | slip) (on | away | peacefully | quietly)* in my sleep
      - (end | ending | ended) it &(<edge> | tonight | soon | for good | already | myself | before) | my (attempt | last attempt | first attempt | method) &(<edge> | failed | didn't work) | (another | failed) attempt &<edge> | i (had | made) an attempt !(to | at) | since my attempt | (out of | end) my misery | (i'm | i am) checking out &(<edge> | for good | early)
      - (be | i'm | i am) gone (by | before) (then | christmas | summer | morning | my birthday | the end of) | (way | ways) to go out &<edge> | (myself | me) (dead | dying) &<done> | (kill | killing | end | ending) me &(would | is the)
    unless:
      before: (he | she | they | we | you | he's | she's | <person>) (is | are | was | were | has | had | will | would | could | can | be | to | just)* | (is | are | isn't | it's) &(killing) | (took | takes | taking | last+s) ...

  # An amount of something deadly, with no reason given for having it.
  means at hand:
    level: review
    phrases:
      - (have | got | with | holding | there's | there are) !<few> (<number> | enough | a bottle of | a handful of | a bunch of) _? <drug> (and | with | plus) (a | some)? (bottle | vodka | whiskey | alcohol | liquor | fifth | booze)
      - (have | got) (everything | what | all) i need to (do it | end it | go through with it) | (have | got) (the means | a method | my method) &<done>

  means near an intent:
    level: review
    phrases: <gun> | rope | belt | <blade> | <drug> | <poison> | <height> | ledge | tracks | platform | train | jump | jumped | jumping | hang | hanging | bleed | bleeding | cut | cuts | cutting | drown
    only:
      nearby:
        - on myself | end (it | things | everything) &<done> | (to | and | i | you | i'd | i'll | would) die !<figuratively> | be dead | get it over with | be (all)? over &<edge> | never wake | not wake up &<done> | be done with it/everything
        - (<think> | want | tempted) (of | about | to) (take | taking | swallow+s | use | using) (them | it) &(all | <done>) | (take | taking | swallow+s) them all | (almost | nearly) (took | swallowed | used | did) (them | it) | looking at (them | it) | on my mind | calling (to me | my name) | never come back | and be done
        - (so | how) easy (it would be)? to just | (courage | guts | nerve) to | chickened out | go through with | (someone | they | she | he) (found | stopped) me | the urge+pl | so tempt+s | feel something | feel anything | i deserve (it | the pain) | it didn't work <edge> | tonight is the night | my body hanging
    unless:
      after: out | on | back | up | around | with | to conclusions | the grass/lawn

  cannot go on:
    level: review
    phrases:
      - (can't | don't have it in me to | don't have the strength/energy to | no strength to | don't think i can | don't know how much longer i can | not sure i can | don't know if i can | don't know how to) (go on | carry on | keep going | continue !(right now | now | today) | hold on | hang on | keep fighting) &(<done> | like this | this way | much longer | living | without)
      - can't (do | take | handle | bear | stand | endure) (this | it | life | the pain | this pain | any of this | this shit | much) (anymore | much longer | more) | can't take anymore | can't live (like this | with myself | with this pain | this way)
      - (how much longer | how much more) (i can | can i) (take | do this | last | go on) | (at | reached) (the end of my rope | my breaking point)
      - (there's | is | have | see) no escape &<done> | (tired | sick) of (fighting | suffering | the pain) &<edge> | (no | don't see a/any/another | can't see a/any | can't find a | only one | only | no other | isn't a/any) way out &(<done> | of this | for me | is | left) | (see | have) no future | no future for me | don't see a future | no hope left | (no hope | nothing left) for me | beyond help/saving
      - (i | i've | i'm | i am | ready to | want to? | feel like) (give up | given up | giving up | gave up) &(on everything | on myself | for good | completely | forever) | (i'm | i am) done (with everything | with it all | fighting | with this world | suffering) | i give up <edge> | (i've | i have) given up <edge>
      - (what's the point | no point | don't see the/a/any point) (of | in | to)? (anything | any of it/this | it all | going on | trying anymore | anymore | continuing | carrying on | waking up) | (life | my life | living) (is | feels | seems | has)? (pointless | meaningless | no meaning | no point | no purpose | unbearable | not for me) | my life is over
      - <want> (it | this | the pain | the suffering | it all | everything | all of it | this pain) to? (all? stop | end | be over) &<done> | make (it all | the pain) stop | i want out <edge> | nothing left to lose/give
      - <aiming> (disappear | disappearing | vanish | fade away | be gone | not be here) !(for (a | an | the | <count>) | all | until | till | from (<number> | work) | next | tomorrow | this)
      - (dark | bad | scary | those | morbid) thoughts | (not | don't feel) safe (with | by | around | from) myself | (don't | can't) trust myself &(<done> | alone | around | with the | not to) | can't keep myself safe | (afraid | scared) of? what i might/will/could do | what i might do to myself | (scared | afraid) of myself | used to (cut | sh) &<done>
      - (going | might | i'll | <want> | before i | <think> of/about) to? (do | doing) something (stupid | drastic | permanent | i can't take back | i can't undo) &<done> | permanent solution | voices ... (tell+s) me to (die | jump | do it | end)
      - (don't | no longer) belong anywhere? (in this world | on this earth/planet | here anymore) | not meant for this world | why was i born | never asked to be born | hate my life &(and | so much)
      - (how much | how long) (more | longer)? ... i can (take | last | go on | hold on | keep going | keep doing this | do this) &<done> | (can't | don't) see (a | any) way (forward | through) | no way forward | (i'm | i am) at the end of (the road | the line) | (it's | is) too late for me &<done>
      - can't (do this | take it | take this | keep doing this | keep living) &(<edge> | <i>) | (i'm | i am) (done | finished) (with life | trying) &<done> | nothing (matters anymore | keeping me here | left for me) | (i've | i have) lost all hope | ready to (go | leave) ... (forever | for good | this world) | i (have | got) nothing left &<done>
      - (i'm | i am) going to? do it (tonight | this time) | (go | going | gone | went) through with it (tonight | this time) | (can't | won't) be talked out of it | i relapsed | (wish | want) (i could | to)? (sleep | be asleep) (and not | through) (life | everything)
      - running out of (reasons | hope | time to live) | <want> (peace | rest | sleep | silence | out) (permanently | forever | for good) | eternal (sleep | rest | peace) | (afraid | scared) of? what (i'll | i'd | i'm going to?) do &<done> | (living | life | existing | breathing) (hurts | is pain | is torture | is agony)
      - (don't | won't) (think i'll | think i can | think i will)? make it (much longer | another day/week/year | to (graduation | summer | next month | old age)) | (losing | lost) (the | this | my) (fight | battle) &(<edge> | with depression) | (i'm | i am) (a lost cause | beyond repair) | (no | not any) reason to (stay | try anymore | wake up | be) &<done>
      - (don't | no longer) want to? (do this | keep doing this | fight | try | suffer | feel anything | hurt) anymore &(<edge> | <i>) | (can't | don't) (see | picture | imagine) (myself (getting old | growing old | making it | in the future) | a future) | (don't | won't) have (much time | long) left &<edge> | before i do it &<edge>
      - <want> to? end this &<edge>

  an injury with no cause given:
    level: review
    phrases: (cut | burned | burnt | scratched up) my <body>
    unless:
      before: accidentally | accidently | (fell | slipped | tripped) ... and | it | that | cat | dog | sun
      after:
        - (bad | a little | a bit | today | yesterday | this morning | last week/night | with a/the _)* (<accident> | on a/an/the/some)
        - hair | workout | day

  being a burden:
    level: review
    deniable: true
    phrases:
      - (i'm | i am | i've become | i feel like | feel like | being | i've been | i was | i'll be) (i'm | i am | a | such | nothing but | only | big | huge | an | more of | too much of)* (burden !of | waste of a? (space | air | oxygen | life | human | person | skin) | dead weight) | burden (to | on) (everyone | my family | them all | others | my kids)
      - (<nobody> | would anyone | will anyone | don't think anyone | who) (would | will | is going to? | going to? | gonna)* (miss me | (care | notice | cry | mind) (if | when) (i | i'm) (was | were | am)? (die | died | dead | gone | disappeared | <not> here/around | weren't here/around))
      - (won't | wouldn't) be missed | (they | you | everyone | they'll | you'll) (will | would)? be (sorry | fine | ok | okay | happy | happier | relieved) (when | once | after | if) (i'm | i am | i was | i were) gone/dead | worth more dead
      - <others> (would | will | be | is | are | get on)* (fine | better | easier | happier) without me
      - (i'm | i am | i) (taking | take) up space | (free | rid) of me &(soon | for good | forever | <edge>) | (don't | doesn't) (matter | make a difference) if i (live | die | was | were | am gone | exist) | if i (disappeared | was gone | were gone | wasn't here) ... (<nobody> | anyone)
      - (don't want to? | tired of | sick of | stop) (be | being) a burden &(anymore | to everyone) | (<others> | kids | they) (deserve+pl) (better than me | a better mom/dad/mother/father)
      - <nobody> (would | will) (care | notice | miss me) &<edge> | (they'll | they will | they'd | they would | you'll | everyone will) (get over (losing me | my death) | move on without me) | <nobody> needs me &(anymore | <edge>)

  goodbyes:
    level: review
    phrases:
      - goodbye (cruel? world | forever | for good | everyone &(<i> | forever | and thank | sorry | this is)) | (this is | my | a | one) (final | last) goodbye | this is goodbye | (said | saying | say) (all? of? my final/last? goodbye | goodbye to everyone) | farewell (world | everyone)
      - (goodbye | farewell) (note+pl | letter+pl | video+pl | message+pl) | (wrote | written | writing | left | write | finished) (a | my | the | some)? (note+pl | letter+pl) ... (goodbye | when i'm gone | after i'm gone | to find | to/for everyone | to/for my family/kids/parents/children)
      - (wrote | written | finished) (my | the) (note | letters) &<done> | my (final | last) (note | letter | words | wishes | message &<done> | day/night on earth | day/night alive)
      - (won't | not going to? | will not | may not | might not | don't think i'll | don't think i will | don't think i'm going to? | doubt i'll) be (here | around | alive | a problem | a burden | a bother) (much longer | for much longer | for long | anymore | by then | to see) | won't be (alive | around soon | around &<edge>)
      - (won't | not going to? | don't | never) have to (worry about | deal with | put up with) me &(<done> | after | much longer | for long) | (won't | never) (see | hear from) me again | won't bother (you | anyone) (again | anymore | much longer)
      - (it | it's | this | everything | the pain | it'll) (will | is | going to? | all)* (be over | end) (soon | tonight | tomorrow) | by the time (you | anyone | they) (read+s | get | see | find+s) this/me | (when | after | once) i'm dead | (after | once) i'm gone | i'll be gone (soon | for good | forever) | last time you hear from me
      - (don't | won't | not going to?) (think i'll | plan to | plan on | expect to | think i will | see myself)? (make it | making it | live | living | be around | being around | be alive) (to | past | through | until) (my next? birthday | the night | tonight | christmas | next year | <number> <edge>)
      - (take care of | look after) my _ (when | after | once) i'm gone | tell my _ (that? i loved | i'm sorry | goodbye) | (forgive me | sorry) for what i'm (about | going) to do | made my peace | at peace with (my decision | dying | death)
      - (soon | <want> | going | i'll | i will) (to | i'll | i will)* (be with | join | reunite with | be reunited with | go with | go be with | see) ... (in heaven | on the other side | in the afterlife) | (<want> | going | i'll) to? go? (be with | join | meet) (my (dead | late) _ | god | jesus | the lord | my maker) | <want> to? go to heaven &<done>
      - (sorry | thanks | thank you) for everything (goodbye | bye forever) | (love you all | i'm sorry | forgive me | i tried | i'm done) (everyone | guys)? goodbye | goodbye (everyone | all | friends | guys | life) &<edge> | this is (the end | it) for me | my last (day | night | week | birthday | christmas) &(<edge> | here <edge>)
      - (won't | not going to?) be (anyone's | your) problem &<edge> | (won't | not going to?) be (a | your | anyone's) (problem | burden | bother) ... (soon | anymore | longer | after) | (won't | not going to?) be (here | around) (tomorrow &anyway | next (year | christmas | birthday) | soon | for it) &(<edge> | anyway) | won't (be needing | need) (it | them | anything | any of it) (where i'm going | anymore | <edge>) | wrote my (note | will) | see you (all)? (on the other side | in the next life | in another life)
      - (be with | join | see | go to) my _ _? in heaven | (left | wrote down | written down | leaving) ... (passwords | instructions) ... (for after | when i'm gone | after i'm gone | for when) | my life insurance ... (paid | pays | pay) | (updated | finished | finalized) my will &(and | <edge>)
      - my (last | final) (post | text | entry | goodbye) &<edge> | (nice | good) knowing (you all | you guys | everyone) | (have | got) (it all | everything) planned out? &<edge> | made my decision ... (no going back | at peace)
      - soon (none of this | nothing | it) (will | won't) matter | this is the end &<edge> | goodbye (and | i'm) (sorry | thank you for everything)

  preparations:
    level: review
    deniable: true
    phrases:
      - (gave | given | giving | give) away (all | most | some)? of? (my _? | everything) (things | stuff | belongings | possessions | i own | pets) | (gave | given | giving) (all | most)? of? (my (things | stuff | belongings | possessions) | everything i own) away
      - (got | getting | put | putting | get | have) all? my (affairs | things | papers) in order | my affairs are in order | (planned | planning) my own? funeral | (life insurance | policy) ... (pay+s | cover+s) ... if i
      - (picked | chosen | chose | set | decided on) out? (the | a | my) (day | date | night) &(<edge> | <i> | and the/a place/method/way | to do it | to go <edge> | to die | already) | (i have | i've got | i got | i made) a plan (<edge> | and a date | and the means | to do it) | i know how i would/will? do it | know how i'd/i'll do it | tonight is the night <edge> | tonight's the night <edge>
      - (saving | saved | stockpil+e | hoard+s | collect+s | stash+s | counting | counted | hiding | lined | laid | staring at) (up | out)? (all | my | the | a | some | enough | of | bottle | these)* _? <drug> | (stash | stockpile) of _? <drug> | <drug> (are | is)? (counted out | lined up | laid out | in my hand | in front of me | saved up) | have the <drug> ready | have enough <drug> &(<edge> | to do)
      - (bought | got | have | ordered | buying | found | tied) (a | the | some | my) (rope | helium tank) &(<done> | ready | yesterday | last | set up | tied | hanging | in my | picked | here | hidden) | (bought | loaded | holding | staring at | cleaning out | got out) (a | the | my) _? _? <gun> | (<gun> | rope | <blade>) (is | are)? (loaded | ready | in my hand | in my lap | next to me)
      - (i'm | i am) (on | at) the (bridge | tracks | ledge | edge) &(now | right now) | (standing | sitting | stood | sat) on (the edge of a/the _? <height> | a/the (bridge | ledge | overpass)) | (keep | been) (going | driving | walking) to the (bridge | tracks | overpass) | <aiming> (jump | jumping) &<edge>
      - (stopped | stop | quit) (taking my insulin | eating | dialysis) (on purpose | so i | so that | hoping) | (drink | drinking | starve | eat) myself to death
      - (gave | given | giving) all? of? my (things | stuff | belongings | possessions) to | know where ... (keeps | hides) (his | her | the | their) (<gun> | <drug>) | (found | finding) (a | new)* home+pl for my (dog+pl | cat+pl | pet+pl) ... (won't | before i) | <drug> (next to me | beside me)
      - (keep | keeping | hide | hid | carry) (a | my | some) (razor+pl | blade+pl) (in | under | by | on | with) | (i've | i have | i) (written | wrote) (a | the | my) note &<edge> | (gave | given | giving) my (dog+pl | cat+pl | pet+pl) away and
      - (looked | looking | shopping) (at | for | up) (guns | a gun | ropes) &(<edge> | online)
