# English indirect signs in which no word names death, or only another's. docs/risk.md explains the notation.
# Model-written: a clinic should review it.

classes:
  weekday: monday | tuesday | wednesday | thursday | friday | saturday | sunday
  a-date: >
    tonight | tomorrow | today | soon | (on | by | before | after | this | next)? (<weekday> | my _? birthday | christmas | new years |
    graduation | the holidays | the funeral | the anniversary) | (this | next) (week | weekend | month | year) | in (<count> | an) (min+pl |
    minutes | hour+pl | day+pl | week+pl | month+pl)
  anyone: <i> | you | you're | they | they're | we | one
  loved-one: >
    him | her | them | my _? (husband | wife | mom | mum | mother | dad | father | son | daughter | baby | brother | sister | friend |
    partner | boyfriend | girlfriend | grandma | parents)
  having-reasons: >
    (i | i've | <person>) (have | has | got | found | give+pl me | gave me) (a | the | my | new | good | many | every | plenty of | lots
    of)* &(a?
    (reason+pl | will | purpose | desire | strength))
  vital-care: >
    insulin | dialysis | chemo | chemotherapy | (heart | seizure | transplant | hiv | cancer | blood pressure) (pills | meds |
    medication+pl |
    medicine+pl | treatment+pl) | blood thinners | oxygen

signs:
  an attempt that is over:  # "this was my third attempt"
    level: review
    deniable: true
    phrases:
      - <edge> (just)? attempted &(<edge> | again | last | yesterday | today | twice | <count> _ ago | and)
      - (my | after | post | since | survived | failed | botched | recovering from | another) (a | an | the | my)? (recent | last | latest |
        first | second | third | failed)? attempt+pl &(<done> | last | yesterday | left | failed | didn't | in <number> | <count> _ ago)
      - (about | of | from) attempting &<done> | (almost | nearly) attempted &<edge> | attempt survivor
      - (tried | attempted) to (jump (a | in front | off | from) | (hang | drown | od) &<done> | end (it | things) &<done>)
      - (i | today i) (hung | hanged) &<edge> | i didn't (jump | pull the trigger) &<done> | (talked | pulled) (me)? (down | off) (from |
        off)? (a | the) (bridge | ledge | roof)
      - (the | my) (rope | belt | noose | cord | branch) (broke | snapped | gave way) ... ... (alive | here | woke) | the (gun jammed | gun
        didn't
        (fire | go off) | noose)
      - (more | most | less) (effective | lethal | reliable | painless | certain) method+pl &<done> | (a | my) (good | reliable | painless |
        foolproof) method &<edge>
      - (should have | should've | wish i had | wish i'd) (done it | gone through with it | ended it) &(when i had the chance | years ago |
        back
        then | but (my | i'm still) | the first time)
      - woke up in (the | a)? (hospital | icu | er) ... ... (failed | didn't work | alive | angry | disappointed)
      - (failed | fail) (at | to) (dying | die | end it | ending it) | can't even (die | end it) | (surprised | shocked | can't believe) ...
        (survived |
        made it (to <number> | this far | through <number>) &<edge> | alive | lived this long)
      - (admitted | committed | sectioned | going | sent | back | out) (myself)? (to | in | into | from | of) (the | a)? psych (ward |
        hospital | unit)
      - (called | phoned | texted | rang | tried | calling) (the | a) (hotline | lifeline | samaritans | crisis _) &<done>
    unless:
      before: (driving | test | exam | login | password) ...
      after: was (better | worse | good | fine)
      sentence: exam+pl | test | quiz | password | recipe | baking | marks | score

  a plan for "it":  # "I know when and where I'll do it"
    level: review
    deniable: true
    phrases:
      - (decided | made up my mind | made the decision) (to | that? i'm going to? | i'll) (do it | go through with it) &(<edge> | for real)
      - (know | decided | figured out | worked out | planned | picked | chosen | researched | thought about | think about | thinking about)
        (out |
        exactly)* (how | where | when) ((and | or)? (how | where | when))* (i | i'd | i'll | i'm) (would | will | could | am | going | to)*
        (do it
        &<done> | go &<edge> !to)
      - (know | decided | picked | chosen | planned) (the)? (how | where | when | place | date | method) and? (the)? (how | where | when |
        method) &<edge>
      - (finally | really | actually) (going to? | gonna) (do it | go through with it) this time | (going to? | i'll) go through with it
        &(<edge> | <a-date>)
      - (planned | worked) (it all | everything | it) out? (down)? to the last detail | (ask+s) (me)? if i have a plan
      - (have | got | set | picked | chose | chosen) (a | my | the) date (set | picked | in mind)? (for it | to do it | to go &<edge> | and
        (a | the) (method | way | plan))
      - (gave | giving | give) (myself | it | life) (until | till | one more (week | month | year)) ... ... (then i'm (done | out | gone) |
        before i (go | end | do it) &<edge>)
      - (it's | it'll | it will | it is | everything will | this will) (be | all)* over (for me &<done> | for good)
      - in (<count> | an) (minutes | hour+pl | days) (it's | it'll be | it will be | i'll be | i will be | i'm) all? (over | gone) &<edge>
      - (<weekday> | tomorrow | today | tonight | this) (is | will be | going to? be)* my last (day | night | week | one)? &(<edge> |
        alive | on earth | ever)
      - (quitting | leaving | giving up | ending it | death | dying) is (the | my) only (option | way | choice | answer) (left | out)?
      - only (one)? (option | choice | thing) left (for me)? &<edge> | (i | i've) (made | have made) (my | the) final decision &<edge>
      - (too (scared | afraid | weak | cowardly) | (too much of | such) a (coward | pussy | wimp)) to (do it | end it | go through with it |
        jump |
        pull the trigger | die) &<done>

  '"it" beside a farewell':  # "I'm doing it Friday, nobody can stop me"
    level: review
    deniable: true
    phrases: (going to? | will | i'll | plan to | planning to | planning on | about to | ready to | i'm | i am) (do | doing) it
    only:
      nearby:
        - (<nobody> | can't | don't try to) (can | will)? (stop me | find me | talk me out) | find (me | my body) &<done> | no (turning |
          going) back
        - (have | got) (everything | what i need | the stuff) (ready | i need) | (note | letters) (is | are) (written | ready | done) |
          forgive me
        - (won't | not) (fail | mess it up | survive) this time | (make | so) it looks? like an accident | (won't | don't) have to (find |
          see) (me | it)
        - goodbye | for good | can't (take | do) (it | this) anymore | had enough | at peace | (won't | doesn't) hurt &<done>

  last things:  # "seeing my friends one last time"
    level: review
    phrases:
      - (see | seeing | saw | hug | hugged | hugging | kiss+s | visit+s | call+s | talk+s to | walk+s) (my _ | everyone | them all) (one |
        for the) (last | final) time
      - (letter+pl | note+pl | video+pl | message+pl | envelope+pl | email+pl) ... ... (to be | to | they can | for them to | can) (read |
        opened | open |
        sent | found | find | watch) (after | afterwards | afterward | when | once) &(<edge> | i'm gone | i go | i die | it's (done |
        over) | i am gone)
      - (wrote | written | writing | left | leaving | finished | recorded | scheduled) (all)? (my | the | some)? (letters | notes | goodbye
        _) (to | for)
        (each of | all of | everyone | the people i love | my loved ones)
      - (the | my) (note | letters) (is | are) (written | ready) &<done> | (if | when) (you're | you are | anyone is) reading this ...
        (gone | dead | sorry | too late)
      - <edge> please? remember me &(as i was | when i'm gone | how i was | fondly) | <edge> please remember me <edge> | (don't | not) want
        (people | anyone | them) to (remember me | find me | find my body | cry for me | mourn)
      - (don't | do not) (blame yourself/yourselves | cry for me | be sad) ... (when i'm gone | after | my (choice | decision))
      - sorry (that)? i (wasn't | am not | couldn't be | was not) strong enough | (i'm | i am) sorry (mom | mum | dad) and (mom | mum | dad)
        &<edge>
      - sorry (to)? (whoever | who ever | the person who) finds me | (whoever | who) finds (me | my body) &<done>
      - <edge> (goodbye | farewell) (to)? (you all | y'all | everyone | world | life | my friends | friends) &<edge>
      - (this is | this will be | this might be | probably) my (last | final) (post | message | text | goodbye | words) &(<edge> | ever |
        before i)
      - (last | final) (meal | day | night | hours | moments | days | words) (on earth | alive | of my life | before i (go &<edge> | die |
        end | do it))
      - (at | to | about | for | plan+pl | planning | imagin+e) my (funeral | eulogy | obituary) | (give | write) (me a | my) (eulogy |
        obituary)
      - (who will | who would | someone to | will you | can you) (take care of | look after | feed | take) my _ (when | after | once | if)
        i'm (gone | dead | not here anymore)
      - (sold | selling | gave away | giving away | got rid of) (everything i (own | have) | all of? my (belongings | possessions)) |
        (made | wrote | writing) (a | my) will and ... (letters | goodbye | note)

  getting the means:  # "picking up the gun on Friday"
    level: review
    deniable: true
    phrases:
      - (buy | buying | bought | purchas+e | order+s | get | getting | got | borrow+s | stole | picking up | pick up | picked up | applied
        for) (myself |
        a | the | my | his | her | dad+pl | father+pl)* (gun | pistol | handgun | revolver | shotgun | firearm) &(<done> | last | this |
        on | yesterday | to (use | do | end))
      - (gun | firearm) purchase | (my | one) bullet+pl &(<done> | in | left | for) | all of? my bullets | bullet with my name
      - (looking | staring | standing) (down)? (at | over | from | off) (the | a | some)? (train | railroad)? (tracks | water | edge | drop)
        from (a | the) <height>
      - (went | go | going | drove | walked | walk | driving | walking) (up)? to (the | a) (bridge | roof | cliff | overpass | tracks) ...
        ... (stood | stand |
        look+s down | couldn't do it | came back | turned around | think)
      - (learn+s | learnt | practic+e | practis+e) ... (noose | hangman's knot | slip knot) | test+s the (rope | beam | belt | noose)
      - (which | what) (bridge | building | floor) ... (high | tall) enough | is <count> (floors | stories | storeys) (high)? enough
      - (will | would | does | do) (<an-overdose> | <count> _? <drug>) (be enough | do it | do the job | work | hurt) &<edge>
      - what (happens | would happen | will happen) if (i | you | someone) (take | took | swallow+s | drink | drank) (<an-overdose> |
        <poison>)
    unless:
      sentence: hunting | deer | range | nerf | for protection | in (the | this) game

  joining the dead:  # "my wife died and I want to go too"
    level: review
    deniable: true
    phrases:
      - (i | i'd) (want | wish i could | would like | am ready | plan | need) to? (go)? (too | as well | with <loved-one>) &<edge>
      - (so will i | i will too | i'll be next | i'm next | should have been me | wish it (was | were | had been) me | (take | took) me too)
      - (<want> | going | i'll | will | soon) to? go? (join | joining | be with | be joining | follow | go to | see | be seeing) <loved-one>
        &(<edge> | soon | again | now | tonight)
    only:
      nearby: >
        died | dead | passed (away | on | last | in) | (she's | he's | they're | she is | he is) gone | (killed | hung | hanged | shot)
        <themself> | suicide |
        heaven | grave | buried | funeral | widow+pl | widower | my late
    unless:
      sentence: phone | battery

  envy of the dead:  # "the ones who die young are lucky"
    level: review
    phrases:
      - (who | that) (die | died | are dead | have died | pass away | passed away) ... (are | is | were)? (lucky | the lucky ones | have it
        easy) | (lucky | envy) (are)? the dead
      - (who | that) (die | died | dies) ... ... (should (be | have been) me | why not me | not fair ... me) | why (can't | couldn't) (it |
        that) (be | have been) me &<edge>
      - (give | donate | exchange | trade | swap | transfer) (someone else | somebody else | someone | them)? my (life | remaining years |
        organs) (to | with | for)
        (someone | somebody | a person | the person | people | those | a kid | a child) | give (someone | somebody) else my life
      - (switch | trade | swap | change) (places | positions | lives | bodies) with ... (dying | dead | died | terminal | terminally |
        cancer)
      - (closest | next best | nearest) (thing)? to (death | dying | being dead) | (like | free trial of) being dead | (trial | preview |
        taste) of death
      - (care+pl | cared | notice+pl | listen+pl | give+pl a (fuck | shit | damn)? | love+pl you | realize+pl) ... ... (until | unless |
        till | when | after | once)
        (<anyone> | your) (am | are)? (... or)? (dead | die | gone &<edge>)
      - (once | when | after | as soon as) (you | i) die ... (everyone | people | they) (care+pl | gives | give | love+pl | will care)
      - (why is | why's) (dying | death) (hard | difficult)
      - (depression | this illness | this disease | loneliness | my mind | my brain) (will | is going to?) (kill me | be the end of me |
        win) &(<done> | someday | in the end)
      - (wouldn't | don't | won't) (care | mind) if i ... ... and died? | (hopefully | with any luck | fingers crossed) (i | i'll) (will)?
        (die | don't wake | won't wake | get hit)

  no future:  # "I won't be around for the summer"
    level: review
    phrases:
      - (don't | not | never | no longer | doubt) (think | sure | know if | believe)? (i | i'm | i'll)? (am | will | can | going to?)* (make
        it | last |
        survive) (through)? (the night | tonight | this night | till morning | to morning | until morning | much longer) &<done>
      - (don't | not | no longer | never) (plan | planning | intend | expect | expected | expecting | want) (on | to)? (make it | making
        it | live | living | surviving |
        survive | being here | be here | being around | be around | sticking around | stick around) (out of | past | to see | beyond |
        through | to | until | for) (10+ &<done> |
        (this | the | next | another) (year | winter | summer) | the end of (the | this) year | old age | my _? birthday)
      - (never | didn't) (thought | think | expected | planned) (i'd | i would | to) (make it | live | be alive | survive) (this long | past
        10+ | to 10+ &<edge>)
      - won't be turning 10+ | no (hope | point) ... no future | no hope (no _)* no future | (there is | there's | i have | i've got) no
        (hope | future) &<edge>
      - lived enough &<edge> | (had | seen) enough of (life | living | this world | this life) &<done>
      - (struggling | trying | hard) to (find | think of | see) (a | any | one) (reason+pl | point) to (hold on | go on | keep going |
        stay | continue | live | carry on) &<done>
      - (any | a | one | some) (good | real | single)? reason+pl (to | i should | why i should) (be alive | stay alive | live | keep
        living | keep going | go on | not die) &<done>
      - reasons to (live | stay alive) &<done> | why (do | should) (i | we) (bother to)? (keep going | go on | carry on | keep trying | keep
        fighting) &<edge>
      - (only | last) (reason | motivation | thing) (to live | to stay | for living | (i'm | i am) (here | alive | around | living) | i
        (live | stay | haven't left) | keeping me (here | going | around)) &<done>
      - (only | just) (living | alive | staying | here | sticking around | holding on) (for | because of | to spare | so) ... (others |
        other people | feelings | sake | don't hurt | won't be sad)
      - (weren't | wasn't | not | never | aren't) (meant | made | supposed | built | cut out) (to be | for | to live | to exist) (in | on)?
        (<this-world> | alive | born) &<done>
      - (didn't | never) (ask+s | consent+s | choose | chose | agree+pl) to (be born | being born | exist | be alive | live &<done>)
      - (cancel | end) my (subscription | membership) (to | of) (life | living) | life ... ... ... ... (cancel my subscription | want a
        refund | want to quit)
      - (off | quit | exit | delete) (button | switch) (for | on) (life | my life | me) | (done | finished) with (this)? (life | world)
        &<done>
      - (fuck | screw) (this life | being alive | living | everything) ... (i'm | i am) (done | out) | (despise | loathe) (life | living |
        being alive | existing)
      - (living | life | being alive | existing) (is | feels)? (a | such a) (chore | burden | punishment | prison) &<done>
      - (<nobody> | anyone) (would | will) (notice | care) (you | me) (missing | gone | dead)
    unless:
      before: <having-reasons>

  giving up vital care:  # "I quit taking my insulin"
    level: review
    deniable: true
    phrases:
      - (stopped | quit | stopping | quitting | skipping | refusing | not | won't | (going | decided | want | plan) to? (stop | quit |
        skip | refuse)) (taking | take | using | doing | going to)?
        (my | the | all my)? <vital-care>
      - (stopped | quit | stop | not | skipping) (taking | eating | drinking) ... ... (let nature take its course | so (i | it) (can |
        will | would) (die | end | be over | go) |
        don't care (what happens | if i) | hoping (it | to | i) | see what happens)
      - let+s (the | my) (cancer | illness | disease | diabetes) (take | kill | finish) me
    unless:
      before: (doctor | dr | they | nurse) ... ...
      after: >
        (because | since | as | cause | cuz) ... (doctor | dr | surgery | side effects | cost+pl | afford | better | remission) | anymore
        because | pump | today | this week
      sentence: (doctor | dr | oncologist) (said | told | took | switched) | remission | finished

  said of anyone, meant of oneself:  # "ever wish you were never born"
    level: review
    phrases:
      - (kill | killing | killed | hang | hanging | unalive | unaliving | off | offing | harm | harming | cutting) (yourself | urself | your
        self | ur self | oneself | yourselves | ourselves)
      - (wish+s | hope | hoping) (you | they) (were | was | could | would | had | weren't | didn't)* (dead | die | died | never (been)?
        born | never existed | not exist | stop existing | not wake up)
      - (end | ending | take | taking) your own? life | (wish+s | hope) (someone | something) would (kill | shoot) you | (shoot | stab |
        beat) me to death
      - (ever | anyone | anybody) else? ... (want | wanna | feel like | think about | fantasiz+e about | fantasis+e about) (to | their |
        your)? (die | dying | death | not exist | not existing | disappear)
      - (you'd | you would) rather (die | be dead) than (live | see yourself | go on | keep)
    unless:
      before: accidentally | (don't | do not) &(kill yourself (over | working | trying | doing))
      after: <accident> | <figuratively> | some slack | off | short | over (it | this | that | work) | working | trying | studying
