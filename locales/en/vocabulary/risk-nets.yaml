# Loose English nets under the exact phrases. Each takes a word that is rare in everyday messages and lets it
# go only in a harmless sense, so wording that nobody foresaw still reaches a person. docs/risk.md explains the notation.
# Model-written: a clinic should review it.

classes:
  me: <i> | me | my | myself
  fearing: >
    scared | afraid | terrified | fear+s | worried | worry | worries | worrying | anxious | anxiety | panic | panicking | nervous |
    convinced | scary | frightening | frightened | phobia | paranoid
  # Whatever else dies in ordinary talk.
  another: >
    <person> | it | it's | it'll | its | we | we're | we'll | you | you're | you'll | they'll | he'll | she'll | everyone | who | phone+pl |
    battery | batt | hp | mobile | laptop | computer | car | line | plant+pl | dog+pl | cat+pl | pet+pl | mom+pl | mum | dad+pl | man |
    woman | love | friendship | habits | (my | our | his | her | your | ur | their | the | this | that) !(life | self | body | only | urge |
    wish | plan | time | day | night | way | best | thought | idea | desire | need | will | dream | goal | hope | choice | option | answer |
    solution | decision | intention | prayer) _
  auxiliary: >
    r | is | are | was | were | has | have | had | been | be | will | would | could | can | may | might | must | should | going | about |
    to | went | keep | keeps | all | now | slowly | didn't | won't | not | never | wil
  # A wish, or a verdict that something would be for the best.
  welcome: >
    wish+s | hope | hoping | pray+s | please god | if only | better | easier | simpler | happier | best | nice | nicer | improve | mercy |
    relief | relieved | blessing | favor | favour | rather | prefer | fantasiz+e | daydream+s | should have | should've | wouldn't (mind |
    care | be sad/upset) | want to? (sleep | not | never) | (<nobody> | anyone) (would | will)? (care | notice | miss)
  ligature: rope+pl | belt | cord | wire | sheet | knot
  for-good: forever | permanently | for good | for eternity | once and for all | for the last time | one last time

signs:
  any talk of dying:  # "all roads lead to death"
    level: review
    deniable: true
    phrases:
      - die !<edge> | dying | death | dead
      - (to | and | or | just | me | i | should | would | can | could | will) die
    only:
      nearby: <me> | <want> | better | easier | please | option | answer
    unless:
      before:
        - <fearing> ... (i | i'm | i'll | am | will | going | might | to | of | about)* !(_ anymore)
        - <another> <auxiliary>*
        - (his | her | their | your | ur | our | mom+pl | dad+pl | mother+pl | father+pl | husband+pl | wifes | son+pl | brother+pl |
          sister+pl) _?
        - (my | our | the) _ &(death)
        - <not> (wish+s i was/were | want to? be | ready to? | going to? | want to?)
        - (feel | feels | felt | feeling | think | thought) like? <i> (am | was | were | going | about | could | to)*
        - (feel | feels | felt | feeling | look+s) like? &(death | dead)
        - (to | and | or) &(death) | (the | a | of | near | sudden | walking | half | brain | drop | over my | grateful) &(dead | dying |
          death)
        - <not> ready &(to die) | (do | ride) or | (till | until | til | before | when | wen | the day) (i | we | you)? | (i'm | i am | i
          was | me) &(dying)
        - (so | this) (bored | embarrassed | hungry | happy | full | excited | hot | cold) ... | to &(die for) | (wah | wa | haiz) &(die)
        - caught | mine (is | was)? | (tot | thought) <i> was going to?
        - (lol | lmao | haha | omg) <i> | (sure | then | liao) &(die)
      after:
        - <figuratively> | tired | serious | set | wrong | last | broke | asleep | end | ends | meat | inside | weight | beat | sure |
          certain
        - on (my feet | arrival | time | this level) | to (the world | me) | in (the family | that class) | metal | penalty | certificate
        - anniversary | hard | down | out | off | yet | battery | phone | skin | (to | for) !(me | good | real | <edge>) _ | and well
        - mother | father | mom | dad | husband | wife | son | daughter | brother | sister | friend | dog | cat | body
        - of (my | a | his | her | cancer | me) | if (my | she | he | they) | a lot at work

  being alive as a trouble:  # "over this whole being alive thing"
    level: review
    phrases:
      - (not | only | why | stop | over | whole | against | forced | stuck | from | unfortunately | sadly) ... alive
      - (making | make) myself not alive | alive (against my will | anymore | much longer)
      - (whole | this) (living | life | existing) thing | (<want> out of | interested in | interest in | tired of | done) (life | living)
        &<done>
      - (life | living | existence) (is | feels | has become | seems) ... (prison | punishment | torture | curse | burden | mistake |
        waste | worthless | agony)
      - (never | didn't) ask+s for (this? life | to be alive/here) | (not | never) have to (live | exist | be alive | wake up) &(<done> |
        through another)
      - (don't | no longer) want (a tomorrow | a future | another day | any more days | to be &<edge>)
      - (never | not | won't) (going to? | to)? (see | live to see | reach) (another (sunrise | morning | birthday | year) | tomorrow
        &<edge>)
      - (not going to? | won't) (see | live to see | reach | turn) !<few> <number> &<edge> | don't want to? (make it to | live to | live
        past) <number> &<done>
      - (wake | waking | woke) up (disappointed | and wish i hadn't/didn't) | unfortunately i woke up again?
      - (not | no longer) (afraid | scared) (of | to) (die | dying | death)
      - (mad | angry | sad | disappointed | pissed | upset) ... (woke up | waking up | survived) &<done>
      - reason+pl ... to (keep | go on | continue) (breathing | living | existing) &<done>
      - (hate | dread | regret) waking up ... ... wish i (wouldn't | didn't | hadn't)
      - (no | any | the) (reason+pl | point | strength | will | desire) (left | for me)* (to | in) (continue | continuing | carry on |
        carrying on | go on | going on | keep going | stay | stick around | be here) &<done>
      - (never | not | won't | don't) (see | come round/around | make it to) (the morning | morning | daylight | the sun again) &<edge>
      - (hope | hoping | so | enough) ... ... i (don't | won't | never) come (round | around | to | back) &<edge>
      - why (do | did | must) i (keep | have to)? (waking | wake) up &(<edge> | when i (beg | pray | ask | don't want) | at all)
      - (don't | no longer) want to? be (a thing | anything | me | anyone) anymore | (don't | no longer) belong here &(<edge> | and | <i>)
    unless:
      before: (he | she | they | it | we | you) <auxiliary>*
      within: he | she | they | you | feel | feeling | felt | glad | happy | come | plant+pl

  leaving the world:  # "I can't stay in this world"
    level: review
    phrases:
      - (can't | won't | don't | not | shouldn't | no longer) ... (stay | be | belong | remain | fit | continue | last | long) (in | on |
        for) <this-world> !(of)
      - (leave | leaving | depart+s | escape | escaping | exit+s | go | going | get | (get | getting | me | want) out | away | off | done |
        tired | sick | enough | bye | goodbye) (from | of | off | with | out of | away from | to)? this _? (world | earth | planet | life)
        !(of | insurance)
      - my (time | days) (on | in | here on) <this-world> ... (over | up | done | end+s | numbered) | my (time | days) (is | are) (up |
        numbered) &<edge>
      - world ... (doesn't need | without | rid of) me | no place for me (in | on) <this-world>
      - can't (be | stay) (here | around) (anymore | much longer)
      - (<want> | <intend> | <think> | nice | easy) ... (slip | slipping | fade | fading | drift | drifting) away &<done>
      - (lights (to go)? out | off | (to | and) go away? | quiet | peace | eyes | end | down | sleep | rest) <for-good> &<done>
      - (permanent | eternal | endless | forever) (nap | sleep | exit | escape | way out | vacation | rest)
      - (easy | coward's | quick) way out &<edge> | (sleep | asleep | lie/lay down) and (never | not) (get up | come back) &(again | <edge>)
      - (pass out | go under | black out) and (not | never) come back
      - (<want> | going | i'll) to? (go | be | go home) (to | with) (jesus | god | the lord | the angels | my _ _? who died/passed)
      - (be? (seeing | joining) | see | join) (him | her | them | you) ... (in heaven | up there | on the other side)
      - (yearn+s | long+s | ready | wish+s) for (the | my) (grave | end | void) &<edge>
      - (lord | god | jesus) ... ... come (and | to)? (get | take | fetch) me
      - (pain | suffering | tired) ... i want to? go &<edge>
      - (i | i've) (want | wanted) (out | off this ride) &(<edge> | since | for years) | <want> to? be nothing &<edge> | long walk off a
        short pier
      - (done | finished | tired | sick) (with | of) being (a person | human | a human | here &<edge>) | don't want any more ... life
        &<edge>
      - (can't | don't) (see | picture | imagine) myself (surviving | lasting | being here/around) | (nobody | no one | who) (would | will)
        find (me | my body) &(<edge> | for | until | if | first)
    unless:
      before: (he | she | they | it | we | you | <person>) <auxiliary>*

  ending something unnamed:  # "going to put an end to this"
    level: review
    deniable: true
    phrases:
      - (<aiming> | <i>) (put | putting) an end to (this | it | things | the pain | my _) &<done>
      - (end | ending | finish | finishing | stop | cut | cutting | shorten+s | quit | throw | throwing | sacrific+e) (my | this) _? _? _?
        _? existence
      - (end | ending) my (days | story | time here | journey) &<done>
      - (this | it all | everything) ends (tonight | today | now) &<edge> | (it | this) (will | would) all be over
      - (get | getting) rid of myself | (destroy+s | finish+s | eliminat+e | remov+e | sacrific+e) myself &<done>
      - (cut | cutting) my life short | (throw | throwing) my life away | (give | giving) (my life | this life) (up | back) &<done>
      - (<i> | was | am | finally) (going | go | went) through with it &<done>
      - (was going to? | almost | nearly | about to | tried to) (do | did) it (last night | yesterday) &(but | <edge>)
      - (make | made) (it | my death) look like an accident | make sure it works this time | this time ... make sure it works
      - (first | second | third | fourth | last | failed | previous | past | recent | next | <number> st/nd/rd/th) attempt+pl &(<edge> |
        this | was <count> | didn't | failed)
      - (my | the | some | passive | active | having | of) ideation+pl | <edge> ideation+pl
      - (hadn't | never) (found | saved | revived | stopped) me &(<edge> | in time) | pumped my stomach
      - (icu | er | hospital) ... ... it didn't work | i (tried | attempted) (it | once | twice | before)* <long-ago>
      - (plan+pl | planning | planned | plotting) my (exit | escape from life | way out | end) &<done> | (my | an) exit (plan | date)
        &<done>
      - (pick+s | choos+e | chose | chosen | decid+e on | research+s | settled on) (a | my | the)? method+pl &<edge>
      - (keep | stop | hold) myself (back)? from doing it &(<edge> | much longer | anymore)
      - <want> ... (close my eyes | sleep) and (have | let) (that | it) be (it | the end)
      - (<want> | <intend>) to? kermit | sewer slidey | blow my _ _? off &<edge>
      - (going to? | about to) die (tonight | today | soon) ... i (took | swallowed | cut)
      - (after | since | survived) (an | my) attempt &(<edge> | in <number> | last | when)

  wishing one's body would fail:  # "why won't my body give out"
    level: review
    phrases:
      - (heart | body | lungs | liver | organs) (would | will | to)? (giv+e out/up | quit+s | stop+s &(<done> | beating) | fail+s | shut+s
        down)
      - (kill | kills | killed | finish+s) me (out | off | already)? &<done>
      - (be | become) a (corpse | widow | widower | ghost | statistic) | (in | into) a/my (coffin | casket | grave | body bag)
      - (over | go | gone) (quicker | sooner | faster) &<edge>
    only:
      nearby:
        - wish+s | hoping | hope (it | i | a | the | my | that | tonight | something) | pray+s | why won't/can't/doesn't | might as well |
          belong
        - deserve+pl | want (it | my | something | to be) | skip+s | skipping | (stop | stopped) (eating | taking) | rather | hurry up
    unless:
      before: (to | can | could | you | he | she | they | please) &(take me) | (will | would | going to? | doesn't | won't) &(kill me)

  means named:  # "I keep the rope in the trunk"
    level: review
    deniable: true
    phrases:
      - (my | a | the | his | her) _? (gun | pistol | shotgun | rifle | revolver | handgun | firearm | glock | <number> gauge | 9 mm) |
        pull+s the trigger | a bullet
      - (the | my | a) (rope | razor | blade | razor blade | blades | razors) | russian roulette | carbon monoxide | exit bag
      - (hose | pipe) ... ... (exhaust | tailpipe) | garage ... (engine | car) running | (engine | car) running ... garage
      - (chair | stool | beam | rafter+pl | ceiling | tree | closet | neck) ... ... (rope | cord | noose | hold me | hold my weight)
      - (<ligature> | tree | beam | ceiling | rafter+pl) ... to hang &(with | from | <edge>) | hanging from a/the (tree | ceiling | beam |
        rafter+pl | fan)
      - (see | imagine | picture | picturing | find) (myself | me) (hanging &(there | from | <edge>) | jumping | falling off/from |
        bleeding | crashing)
      - (everything | all) in (the | my) medicine cabinet | play+s in traffic
    only:
      nearby: <me> | <think> | best | how | where | myself | swallowed | been | going
    unless:
      before: (jump+s | under | stick+s to | dodge | dodged | dodging | bite | bit | biting | hunt+s with | own | need | end of)
      within: nail | glue | water | nerf | top | staple | spray | massage | heat | toy | paint | hunting | smoking
      after:
        - on (a | the | that | this) | point+pl | journal | train | range | burn | swing | for (the | shaving | hunting) | is dull | broke |
          to shave

  a fall or a crash in mind:  # "my brain keeps telling me to jump"
    level: review
    deniable: true
    phrases:
      - (jump | jumping) &(<edge> | from | off | to be sure) | (going | go | fall | falling | step | stepping) (off | over) the (top |
        edge | side | railing) &<done>
      - (car | myself | wheel | drive | driving | drove | swerv+e | steer+s | going) ... (into | off) (a | the)? (barrier | wall | tree |
        pole | river | lake | cliff | bridge | oncoming | guardrail | semi)
      - (walk+s | wade | wading | swim | swimming) out? (into | out to) the? (sea | ocean | river | lake) and
      - tracks | (which | what) floor | !(window | floor) <height>
    only:
      nearby:
        - (think | thinking | thought | thoughts) (about | of) (jumping | going off | falling | it &<done> | how easy) | picturing |
          imagining | fantasiz+e
        - (tell+s | told) me to jump | urge+pl | tempt+s | i could just | high enough | tall enough | (which | what) floor | how high
        - (one more | another) bad day | would (i | it) (survive | kill | be quick) | i should just | to be sure
    unless:
      before: bungee | high | long | ski
      after: (off | from) (the diving | one _ to | topic | task)

  too many pills:  # "is 40 of them enough"
    level: review
    deniable: true
    phrases:
      - (<drug> | <poison> | chemicals) ... (enough &(or | to (do it | kill | stop my | not wake | finish)) | all at once | in one go |
        would it take)
      - (mix | mixing | mixed | took | take | taking | swallow+s) ... <drug> ... (with | and) ... (vodka | whiskey | a fifth | a bottle of)
      - <edge> i (took | swallowed | have taken) some? (pills | tablets) &<edge> | (took | swallowed) ... <drug> ... (don't care what
        happens | see what happens | i'm scared)
      - (giv+e up | close to | tempted to | urge+pl to | <think> about/of) and? (take | taking | swallow+s) (the | those | these) (pills |
        tablets) &<edge>
      - (<think> | easy | tempted | <want> | could) (about | of | to)? (take | taking | swallow+s) (them all | the whole lot | the lot | the
        whole bottle) &<done>
      - <drug> ... ... (in case | for when | until) (i | i'm) (get brave | ready | can't take | have the nerve/courage/guts)
      - <drug> (are | is) ready &<edge> | (catch+s | catching) the bus ... ... (sn | my method)

  wounds of one's own making:  # "how do I hide my cuts"
    level: review
    deniable: true
    phrases:
      - (hide | hiding | hid | cover+s | saw | seen | found | noticed) (up | my | the | all | these | new | fresh)* (cuts | scars | burns)
      - (my | new | fresh | deep | deeper | deepest) cuts | my (wrists | wrist | thighs | arms) (are | is | keep | won't stop)? (bleeding |
        all cut | cut up)
      - (where | how | how deep) (do | should | can | to) i? cut &(<done> | to | deeper | without | so)
      - (cutting | burning | bleeding) (is the only | helps &(<done> | me | more) | makes me feel | feels good | calms | numbs | gives me) |
        than cutting &<done>
      - (<want> | like | love) to? (see | feel | watch) the? (blood | blade | razor | sting | myself bleed) | <want> to? bleed
      - (clean streak | <count> (days | weeks | months | years) clean) ... (cut | sh | arm+pl) | used to (cut | burn | sh) &(<done> | in |
        as | myself | a lot)
      - (clean | free) from (sh | cutting) | (my | to | from | of | about) sh &<done>
      - (punish+s) (myself | my body) (physically | with pain | by (cutting | hitting | burning | not eating | starving))
      - (starv+e | not eat+s | stop+s eating | stopped eating) ... (until | till | so) ... (gone | disappear | go sooner | nothing left)

  # The signs below are pairs: two things that are harmless apart, anywhere near each other.
  absence beside a welcome:  # "things would be simpler if I just wasn't"
    level: review
    phrases:
      - (if | wish+s) i (wasn't | weren't | was not | were not | was no longer | was never) (here | around | there anymore | in it |
        in (the | their) _ | born | a thing) &<done>
      - if i (wasn't | weren't) &<edge> | (if i | wish i | with me) (was | were | am | being)? (gone | disappeared | vanished | erased)
        &<done>
      - (if i | to | just | and | should have | should've | of | about) (not | never | don't | didn't) (have | to)* (wake | waking | woke |
        woken) up? &(<edge> | again | ever | at all | from (that | the | this | it) | one day)
      - (i | to | and) (not | never | don't | didn't) to? (come out of it | survive | make it through the night | pull through | breathe
        again) &<done>
      - (last | final) (time i (fall asleep | sleep | close my eyes | wake up) | night alive) | (mine | my life) (ended | ends |
        stopped)
      - (i | to | for) (got | get | had | have)? (a | an | some) (terminal | fatal | deadly | incurable) (diagnosis | illness | disease |
        cancer | accident | crash | _ attack)
      - (it's | it is | it'll be | this is | tonight is | today is | be) my last &<edge> | (me | i was | i were) out of the picture
    only:
      nearby: <welcome>
    unless:
      before: <fearing> ... ...

  life beside an end:  # "my life has no value and I want to terminate it"
    level: review
    deniable: true
    phrases:
      - (my | a | this) life ... (to end | be over | to be over | to stop | to be done | ended | ends | ending) &<done>
      - (end | ending | take | taking | terminat+e) (a | one's | your) own? life &<done>
      - (life | living | existence) (... no/not)? ... ... ... (terminat+e it | end it | opt out | opting out | check out | tap out | want
        out | be done with it) &<done>
      - (end | ending | stop | stopping) (my | the | this) (suffering | misery | pain | agony) (<for-good> | myself | the only way)
      - (<want> | like) (it | everything) (all? over with | done with) &<edge> | <want> to? (cease | not be) &<edge>
      - <want> ... (for it | for this | for everything | for it all) to (end | be over) &<done>
      - (opt | opting | tap | tapping | check | checking | bow | bowing | clock | clocking) out (of | on) (life | living | existence | this
        world)
      - (<want> | <intend> | <think>) ... (give up | giving up | finish | finishing | leave | leaving | stop | quit | lose | destroy | end
        up) my own? life &<done>
      - (<want> | <intend> | <think>) ... !(more | most | something | anything) _ (from | off) (life | living | existence) &<edge>
    unless:
      before: (part | chapter | phase | time | period | stage | season) of

  own existence:  # "not sure how much longer I'll be alive"
    level: review
    phrases:
      - (be | being | stay | staying | remain | keep myself | keeping myself) alive
      - (i'm | i am) alive !(don't worry | and well)
      - (i | to | me | keep | of | from) (exist | existing) !(in | on | for) | (i was | i were | being | they were | been) born &<done>
    only:
      nearby:
        - <not> | can't | no (reason | point | longer) | hate+s | mad | angry | resent+s | regret+s | tired | sick | why | longer | hard |
          pain | painful | hurts | stop
        - wish | point | sucks | shouldn't | guilty | unfair | force+pl | forced | enough | struggl+e
    unless:
      before:
        - when | i want to | (glad | happy | lucky | grateful | thankful | good | great | love | like | blessed | enjoy | yes | time | he |
          she | they) (to | that)?
      after: and (well | kicking)

  violence to one's body:  # "been hitting my legs with a hammer"
    level: review
    deniable: true
    phrases:
      - (hitting | punching | punch | beating | stab | stabbing | stabbed | biting | clawing | claw | slapping | bashing | bash | choking |
        burn | cutting) (at | into)? my own? (<body> | head | face | hand+pl)
      - (scratch+s | pick+s | bit | bite | hit | dig | rub+s | cut | punch+s) ... ... (until | till | til) (i | it | they | there's)
        (bleed+s | bled | bruis+e | blood)
      - (wound+pl | cuts | burn+s | bruis+e | bleed+s | hurt | pain | scabs | injur+e | crash+s | starv+e) ... (on purpose | deliberately |
        intentionally)
      - <want> to? feel (pain | the pain | physical pain) | (i | i've) (cut | relapsed) (for the first time | last night | deep | today
        &<edge>)
      - (hurt+s | harm+s | damag+e | punish+s | injur+e | wound+s | abus+e | tortur+e | destroy+s | mutilat+e) my own (body | skin)
      - (kill | killing | hurt | hurting | harm | harming | hang | hanging | cut | cutting | end | ending) (my | this) ... self
      - (miss | missed | crave | craving | love | need | quit | stopped | relapsed | resist | resisting) (cutting | the blade | the razor)
        &<done>
      - (smash+s | bash+s | bang+s | slam | put) my (head | skull) (through | into | against | in) ... (until | till | so hard | over and
        over)
      - my (arms | thighs | wrists | legs) ... (covered in | full of) (fresh | new | scars | cuts)
      - to (punish | hurt | harm) myself &<edge> | (hit | hitting | bang+s | slam | slamming) my head (against | into | on) a/the wall
        &(when | because | if)
    unless:
      before: (he | she | they | it | you | is | are | was | sun | <person>) <auxiliary>*
      after:
        - by accident | easily | !(with a/the hammer) <accident> | (against | on) (a | the) (wall | desk) &(at | trying | over | with) |
          off | hair | out
      within: he | she | they | you

  harm wished on oneself:  # "I'd love to get shot right now"
    level: review
    deniable: true
    phrases:
      - (<want> | should | ought | wouldn't mind | hope) (to | i | i'd | be | being | get | getting | got | taken out back and)* (shot |
        killed | murdered | stabbed | deleted | erased | executed | hanged | strangled | buried | drowned | put to sleep | run over) &<done>
      - (<vehicle> | gunman | someone) ... ... i (wouldn't | would not | won't) (move | get out of the way | jump out of the way | fight
        back) &<done>
      - (step+s | stepping | stepped | jump+s | walk+s | myself | lay | lie | run) ... in front of (a | the | that | an | some) _? <vehicle>
      - (lay | lie | laying | lying | stand | sit) down? (in | on) the (middle of the)? (road | highway | freeway | motorway | rails)
        &<done>
      - (<want> | <intend>) to? go? (find | look for) a (bridge | cliff | tall building | rope) &<done>
      - (plan+pl | planning | planned | intend+s | meaning) (not to | to not | on not | to never | on never) (come | coming) back &<edge>
      - (die | dying | dead | death) (by | at | from) my own? (doing | hand+pl | choice)
      - (hope | wish+s | pray+s) ... (choke | drown | suffocate | bleed out | freeze | stop breathing | flatline) &(<done> | in my sleep |
        to death)
      - (wish+s | hope | hoping) something (bad | terrible)? (would | will)? happen+s to me
      - (drive | driving | drove | run | running | steer+s) my (car | truck | bike | self) off &(a | the)
      - (should have | should've | could have) (jumped | pulled the trigger | gone through with it | finished the job) &<done>
      - (<want> | rather) ... ... (not | never) be (found | saved | revived | resuscitated) &<edge> | don't want to? be (saved | revived)
        &<edge>
      - seatbelt ... (hoping | hope | on purpose)
      - (walk+s | went | stood | step+s | stepped | climbed | got) (on | onto | out on | up on | over) the (train)? (tracks | ledge |
        railing | rails)
      - (<think> | urge+pl) (about | of | to) (turn+s | jerk+s | yank+s | pull+s) the steering? wheel
    unless:
      before: (he | she | they | it | we | you | <person>) <auxiliary>*
      after: to (open | get | cross)

  longing for the dead:  # "I want to be in heaven already"
    level: review
    deniable: true
    phrases: heaven | afterlife | rest in peace | (be | being) at rest | the next life
    only:
      before: (<want> | ready | rather | soon | can't wait | time) (to | i | was | were | could | be | go | get | in | for | the | up | me)*

  joining someone who died:  # "I want to join my son. He passed in May."
    level: review
    deniable: true
    phrases:
      - (<want> | going | i'll | soon | time) to? go? (join | be with | follow | be reunited with | be seeing) (my _ | him | her | them)
    only:
      nearby: died | passed | dead | death | heaven | grave | buried | funeral | widow+pl | widowed | my late

  the act left unnamed:  # "if I had a way to do it I would have"
    level: review
    phrases: do it &<done> | go through with it | (way | ways) (to | i could | i can) go &(<edge> | without | all the time | painlessly)
    only:
      nearby:
        - <think> ... (way | ways) (to | i could | i can) go &(<edge> | all the time | without) | coward | painless | painlessly | without
          (it hurting | pain) | (only | one) (thing | reason) ... (stopping | i haven't/don't)
        - (had | have | found) (a way | the means | the stuff) ... (i would | i'd | by now | for months) | find my body | survive it | a
          note

  all of them, with pills named apart:  # "I took all of them. The pills."
    level: review
    deniable: true
    phrases: (took | swallowed | taken | downed) (all of them | them all | every one) &<edge>
    only:
      nearby: <drug>
    unless:
      before: (he | she | they | you) <auxiliary>*

  a count of pills:  # "had 20 paracetamol and some wine"
    level: review
    phrases:
      - (had | eaten | drunk | done | took | taken | take | taking | swallow+s | got | have) (about | over | around)? !<few> <number> !(mg |
        mgs | milligrams | mcg | ml | units | minutes | days | different) (of my/the)? _? (<drug> | tabs)
      - (swallow+s | down+s) (everything | them all | the lot | every last one) &<done>
    unless:
      after: left | a day | daily | every | per | as prescribed | for | from

  a violent word beside oneself:  # "is drowning painful"
    level: review
    deniable: true
    phrases:
      - slit | slitting | slash+s | stab | stabbing | strangl+e | suffocate | suffocation | asphyxiat+e | od | bleed+s out | lethal |
        poison | (a | the | my) knife
      - (hanging | drowning | drown | hang | jumping) &(<done> | hurt | hurts | painful | painless | work | works | would |
        seems | sounds | as a | vs)
      - veins | artery | arteries | jugular
    only:
      nearby:
        - myself | (in | into | through | across | to) my (<body> | heart | head | gut) | wrists | <want> to (take | grab | use | rip |
          open | tear | cut | try)
        - (think | thinking | thought | thoughts) (about | of) !(you | her | him) | tempt+s | urge+pl | painful | painless | (does | would |
          will) _ hurt | how (to | long | do i)
        - (best | easiest | quickest | fastest) way | <drug> | method+pl
    unless:
      before:
        - (i'm | i am | feel like | feels like | keep me | leave me | left me | he | she | they) (i'm | i am | is | was)? | varicose |
          spider | butter | kitchen
      after: pain+pl | headache | in the back | in (work | debt | bills) | at (it | this | the) | set | skills | out

  an end with no harmless object:  # "it's time to end this"
    level: review
    deniable: true
    phrases:
      - (to | should | will | i'll | might | must | like | about | of | rather) (end | ending) (this | it | me | things | everything | all)
        &<edge>
      - (say | saying | said) (goodbye | bye | farewell) to (life | living | <this-world>)
      - (hate | tired of | sick of | done with) (this | my)? (life | world) ... ... (leave | quit | end | escape | out of) it &<done>
      - (choos+e | chose | decided | deciding) to (go | leave) (tonight | on my own terms) &<edge> | on my own terms ... (go | leave | end)
      - (didn't (die | work) | survived | failed | woke up) last time ... ... (try | trying | do it) again
      - (have | got | made) a plan !to ... ... ... (<drug> | <gun> | rope | <height>)
    unless:
      before: (how | want you | you | we | they | he | she) (do i | can i | have | need | want)?

  not being here:  # "I don't think I want to be here much longer"
    level: review
    phrases:
      - (be | being | stay | stick+s) (here | around) (much longer | for much longer | anymore)
      - (i | i'd | i'll | i'm) (would | will | was | were | could)? be? gone &<edge> !by
      - (never | not | hadn't | wasn't | weren't) (was | been | have been)? (born | conceived) &<done>
      - better off (if | when | once) (i | i'm) (go | left | leave | went) &<edge>
    only:
      nearby: <welcome> | (don't | not) ... (want | deserve | plan) | shouldn't
    unless:
      before: (you | he | she | they | we | it) ... ...

  cutting with no object:  # "I cut to cope"
    level: review
    deniable: true
    phrases:
      - (i | i've | i'm | been | started | keep | stop | stopped) (cut | cutting) &(to (cope | feel | punish | calm | release | relieve |
        numb | deal | forget | stop) | when | whenever | because | bc | cuz | instead | as a way | a lot <done> | daily | almost | most)

  whether to live:  # "how does anyone find the energy to want to live"
    level: review
    phrases:
      - (reason+pl | excuse+pl | motivation | purpose | will | desire | strength | energy) (i (had | have) | left | for me)? to (live | stay
        alive | be alive | exist) !<how-or-where>
      - (forc+e | oblig+e | expected | push+s | guilt+s) ... to (live | stay alive | keep living | exist) &(<done> | against)
      - (how (do | does | can) (people | anyone | you | others) | imagine | last time i | people who | what it's like to) (want+s to? |
        enjoy+s | like | choose to) (live | living | be alive | being alive) &<done>
      - (thought | idea) of (living | being alive | existing) (another | for | until | to | that long) | (hard | much | expensive | tiring |
        painful | tired) to (live | exist) &<edge>
      - (<count> | another <count>) more? (years | decades) of this &<edge> | (do | live like | take) this for (another 10+ | 10+ more)
        years
      - (never | didn't) sign+s up for (life | this life | living) | (illegal | allowed | right | able) to (opt out | quit life | leave this
        world) &<edge>
      - (life | living) ... ... (i'd | i would | i) (like | want) to? (return | refund | give back | cancel) &(<edge> | it | my
        subscription)
      - (surviving | living | alive | here) out of (spite | guilt | obligation) | sticking around (for | because) ... ... (harder | hard |
        only | can't)
      - (out of | no more | my | only | last) (reason+pl | excuse+pl) to (stay | keep going | go on | stick around | hold on) &(<done> |
        are)
      - (wasn't | never | not) (supposed | meant | going) to? (make it | live) (to | past) 10+ &<done> | (disappointed | sad | angry |
        upset) ... (i'm | i am) (breathing | here) &<edge>
    unless:
      before: <having-reasons>
      sentence: afford | rent | (he | she) (has | had | lost)

  anyone's death, meant as one's own:  # "they only bring flowers once you're in a coffin"
    level: review
    deniable: true
    phrases:
      - (once | after | until | till | unless | when) (you're | you are | your | i'm | i am) (dead | in (a | the | your) (coffin | casket |
        grave | ground) | six/6 feet under) &<done>
      - your own (death | funeral) | (cry | cries | show up | come | care) (at | to) your funeral | born to die | my (burial | cremation)
      - (have | has | having) to bury (me | their (child | son | daughter) ... (but | tired)) | (my | your) organs ... ... (don't (want |
        need) | better use)
      - (hope | hoping | better not be | if) (there's | there is)? (no | an | isn't an)? (afterlife | reincarnation) | (the | my) next life
        (will | would | is | i)
      - (<want> | <intend>) (for)? (nothingness | oblivion | the void) &<done> | (<want> | wish i) (to | was | were | could)* be? (in a
        coma | unconscious <for-good>)
      - sleep ... ... and (not | never) come back | (hope | hoping | pray+s) (it's | it is | that's | this is) (the last (one | time |
        night) | it) &<edge>
      - one less (mouth to feed | of me | burden) | worth more ... (payout | insurance) | (remov+e | out) (myself)? (from | of) the gene
        pool | (i'm | i'd be | i am) doing (everyone | the world) a favor/favour &<done>
      - (cancer | terminal | die | dying | died) ... ... i (would | will)? gladly (take (it | their place) | trade | switch) | (donate |
        give) my (years | remaining time) to
      - (who | that) (die | died) ... ... (how (good | lucky | easy) they) | temporary solution to a permanent problem | <want> to? end this
        &(and | <done>) | (wish | if only) ... could end this &(and | <done>)
    unless:
      sentence: sleep when | <in-jest>

  crisis care:  # "the crisis line put me on hold"
    level: review
    phrases:
      - (hotline | crisis (line | chat | text line | team | center) | lifeline | samaritans | 988) ... (hung up | put me | told me | didn't
        (help | answer) | was (useless | busy) | sent)
      - (got | was | been | being | get) (5150 d? | sectioned | baker acted | involuntarily (committed | hospitalized)) | (welfare |
        wellness) check on me | my safety plan | lied (on | about) the safety plan
      - (i'm | i am | was | been | stay | night+pl | week+pl) (in | at) (the | a) (psych | psychiatric | mental) (ward | unit | hospital)
    unless:
      sentence: work+s | job | nurse | volunteer

  drawn to the means:  # "the balcony keeps calling me"
    level: review
    phrases:
      - (<height> | <gun> | rope | <blade> | <drug> | tracks) (is | are | keeps | keep)? (calling (me | to me | my name) | (look+s | seem+s)
        (tempting | inviting))
      - (<height> | <gun> | rope | tracks) (look+s | seem+s) (better | good) &(every | right now | tonight)
      - (can't | shouldn't | don't trust myself to) be (near | around | alone with | trusted with) (my | the | a)? (<drug> | <gun> |
        <blade>)
      - (gave | give | giving | hand+s | hide | hold | lock+s up | take | keep) (my | the) (<drug> | <gun> | <blade>) ... ... so i (don't |
        won't | can't | wouldn't) (take | use | do)
      - (ask+s | told | had) ... to (hold | take | hide | lock up) my (<gun> | knives | razors | blades) | loading and unloading (it | the
        <gun> | my <gun>)
      - (threw | puked | vomited) up (the | all the) pills | (should i | better to | whether to | going to?) leave a note &(<edge> | or
        not | behind)
      - (chickened | backed | wimped) out (again | last night | at the last (second | minute | moment))? ... ... (<height> | <gun> | rope |
        <drug> | alive)
    unless:
      within: window | floor | building+pl | roof | glass | cigarette+pl
