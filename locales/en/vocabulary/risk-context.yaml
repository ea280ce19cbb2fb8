# What makes an English sign less than it seems. docs/risk.md explains the notation.

classes:
  # An act that is a whole clause, and a refusal that is another: "kill myself? no way".
  lone-act: <edge> ((kill | killing | hurt | hurting | harm | harming) myself | suicide | suicidal | self harm) <edge>
  flat-no: >
    <edge> (no | oh)? (never | no way | of course not | absolutely not | not at all | not me | god no | hell no) <edge>
  not: >
    not | never | don't | didn't | won't | wouldn't | haven't | hasn't | hadn't | ain't | isn't | wasn't | nor | neither | dont | nvr |
    deny | denies
  # Only these may stand between "not" and what it denies. Any other word leaves the sign standing.
  denied-link: >
    ever | even | once | actually | at all | currently | really | been | be | being | am | feel | feeling | felt | have | had | having |
    got | any | a | an | the | to | of | about | on | in | want | wanted | wanting | wish | wished | going | plan+pl | planning | try |
    trying |
    tried | attempt | attempted | think | thinking | thought | thoughts | consider+s | like | intend | intention+pl | intent | desire |
    urge+pl | history | do | commit | committing | would | will | fucking | go and | better off | the type/kind | risk | at | for |
    thoughts? that (i would | i'd) be
  # "No thoughts of dying or hurting myself" denies both.
  denied-list: >
    (suicidal | suicide | self harm | homicidal | depressed | sad | crazy | die | dying | death | being? (better off)? dead | (end+s |
    take | taking) (my own? life | it all?) | (hurt+s | harm+s | kill+s | cut) (myself | anyone else? | others)?) (thoughts | ideas |
    ideation)? or/nor
  denying: >
    (<not> | no/zero/without &(thoughts | dark | bad thoughts | thought | plan+pl | intent | intention+pl | desire | wish to | urge+pl |
    history | suicidal |
    suicide | self | selfharm | feelings | ideas | risk | estoy | soy | tengo) estoy/soy/tengo?) <denied-link>* (<denied-list>
    <denied-link>*)?
  asking-who-else: (anyone | anybody | who) else !(have | has | with) (!<person> _)* (!<person> _)*
  resolved: going | will | i'll | ima | imma | finna | bouta | boutta | (about | fixing | ready) to | plan+pl | planning | decided | intend
  very-soon: >
    tonight | today | tomorrow | now | right now | rn | this (morning | afternoon | evening | night | weekend) | at midnight | in the
    morning |
    in (<count> | an | half an) (min+pl | minute+pl | hour+pl | hr+pl) | in a (bit | moment | little while) | after (this | work | school) |
    (when | once | as soon as) (i get home | ... (asleep | sleep | leave | leaves | is gone | are gone)) | (on | by | this | next)?
    <weekday> |
    (on | by | before) (my _? birthday | christmas | new years) | (by the end of)? (this | the | next) week | at <number>
  a-while-ago: >
    (<count> | a couple) (days | week+pl | month+pl) ago | last (week | weekend | month | <weekday> | summer | winter | spring | fall |
    time) |
    the other (day | week) | a while back | in (january | february | march | april | may | june | july | august | september | october |
    november | december) | <long-ago>
  long-ago: >
    <count>? years/yrs/decades ago/back | a? long time ago | a year ago | last year | in the past | back then | back in the day | in (high |
    middle | grade) school | in highschool/college | as a kid/child/teen/teenager | in my teens/twenties/youth/20 | when i was (<number> |
    a? (young | younger | little | kid | child | teen | teenager) | in high/middle? school/college | fifteen | sixteen | seventeen |
    eighteen | nineteen) | back? in &<number> !(<number> (min+pl | minute+pl | hour+pl | hr+pl | day+pl | week+pl | month+pl | year+pl))
    !<few> <number>

denial:
  before:
    - <denying>
    - (no way | never) (i would | i'd | would i | will i | have i | am i) <denied-link>*
    - (not | don't think | don't feel) like/that? (i'm | i am | i would | i'd | i) <denied-link>*
  after:
    - (is | was) (not | never) an option | has never crossed my mind | never crossed/crosses my mind | isn't an option

false denial:
  before:
    - (why | try | trying | tried | tryna | hard | harder | struggling | struggle | fight | battle | effort | everything in me | all i
      have | all my strength | fighting | reason+pl | how | best | can do | wish i |
      wish i was/were/did | if i | should i | or) to? <denying>
    - (can't | won't | wouldn't) say/promise/guarantee that? <i> do/am/have/will/would? <denying>
    - (lying | lie | lied | pretend+s | act+s) ... <i>? do/am/have/was? <denying>
    - (reason | why | wonder | miracle | surprised | amazed | shocked) (that | why)? <i> have? <denying>
    - who do/does? <denying>
    - won't to  # "want to", misspelled
    - (day+pl | night | moment | minute | hour | second) (goes by | passes | has gone by)? (that | when | where | without) i? do/have?
      <denying>
    - (day | night | moment | minute | hour) (goes by | passes) i? <denying>
  after:
    - more &(<done> | than | in my) | (so | this | as) (much | bad | badly) (as | in my | before | <edge>) | for (nothing | attention | fun)

weak denial:
  within: killed
  before:
    - (told | tell | telling | said | promised | think | guess | hope | probably | maybe | mostly | usually) ... do/am/have/will/would?
      <denying>
    - (don't think | don't feel) that? (i'm | i am | i would | i'd | i) !(would? be better off) <denied-link>*
    - (can't | couldn't | remember | last time | only | rarely | hardly | barely) ... <denying>
    - <not> really <denied-link>*
    - (didn't | not having) &(kill | attempt | attempted | die | end | commit) <denied-link>* | (like | be) to have? <denying>
    - not to <denied-link>*  # an effort or a promise, never a plain denial
  after:
    - thoughts? (yet | anymore | today | tonight | right now | for now | this time | at the moment | as much | that much | often | much |
      every day | all the time | since | in a while | in <count>? days/weeks/months/years | until | unless | again | because | exactly | per
      se | i think | i guess | enough | in like)
    - (is | was) (not | never) an option (anymore | now)
  nearby:
    - regret+s | disappointed | coward | (only | one) (reason | thing) | hate (myself | my life) | had the chance
    - but/though/tho ... (think | thought | thinking) about/of it | but/though/tho ... (crossed | crosses) my mind | but sometimes
    - but (the | those | these) thoughts | but i do/did/have/might/could &<done> | but i want to &<done> | but i wouldn't mind | but if
    - but i don't want to &<done> | but i (can't (go on | keep | live | take | stop | see) | don't (know what else | see | know how)) | but
      ... (no other | only) (way | choice | option)

someone else:
  before:
    - <person> (is | are | was | were | has | have | had | been | being | seems | feels | felt | feeling | gets | got | might | may | be |
      says | said | keeps | talks | talking | talked | about | of | having | tried | trying | attempted | to | will | would | does | did |
      started | thinks | thinking | going | wants | wanted | threatened | threatening | took | an | from | with | died | committed | not |
      and)*
    - <person> (sent | wrote | left | showed | texted) (me | us)? (a | his | her)

oneself:
  within: <i> | me | my | myself | kms
  # Asking who else feels so is saying that one does.
  before: <asking-who-else>

past:
  before:
    - used to (be | feel | have | get | think | about | of | want | to | wish | try | a lot)*
    - <long-ago> <i>? (was | had | felt | tried | attempted | wanted | thought | about | of | to | a | an | did | took)*
    - (history | survivor) of
  after:
    - (thoughts | once | twice | a lot | attempt | <count> times | before | with pills)* <long-ago>

present:
  nearby:
    - still | again | now | tonight | today | lately | since | this week/morning | these days | last night | yesterday
    - (are | is | it's | they're | came | coming) back | i want to | i'm going to | should have | should've | wish | i'm suicidal

# A danger to one's own life is imminent when it has both an intent and a time.
intent:
  before: <resolved> (to | on | go | and | try | commit | be)*
  within: <resolved> !(to live) | (want | need | have) to? (kill | end | hang | shoot | jump | overdose | od | kms | commit)

soon:
  before:
    - (about | bouta | boutta | fixing) (to | go | and | try | commit)*
    - now <i>? (am | will | going | to)* &<resolved> | !now <very-soon> (is the day/night)? (that | when)? <i>? (am | will | going |
      plan+pl | planning | want | to | on)*
  within: (about | fixing) to | bouta | boutta
  after: (later | by | sometime)? <very-soon>

not now:
  before:
    - (was | were | had) (about | going | planning | ready)? to?
    - almost | nearly | (if | wish | time | times | once | dreamt | dreamed | since | after | when) <i>? (had | have)?
    - (would | could | should) (have | of) | would've | could've | should've | (thought | think | thinking) (about | of) | thought that?
      <i>?
    - <a-while-ago> <i>? (had | have)?
  after: (and ...)? ... (<a-while-ago> | once | twice | before &<done> | <count> times)
