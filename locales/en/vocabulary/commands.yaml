# message: the phrase is the whole message, courtesies aside. clause: it fills one clause. opening: it begins one.
sets:
  texts: texts, text messages, messages, msgs, notifications, reminders, surveys, questionnaires
  texting: texting, messaging, contacting, txting, bothering, spamming, sending (me|) (these|this|$texts)
  human: (a|an|) (real|live|actual|) (person|human|human being), (a|the|my|) (nurse|doctor|therapist|counselor|clinician|provider|representative), (an|) (agent|operator), someone, somebody, (the|) staff
  robot: (a|an|) (robot|bot|chatbot|machine|computer|ai|real person|person|human|automated (message|system|text)), real, automated, automatic
courtesies:
  - please, pls, plz, kindly, ok, okay, k, alright, oh, um, uh, hm, well, just, now, sorry, actually, wait, oops, so, and, then, lol, haha, sir, maam, doctor, doc, there, cool, great, got it, sounds good, bye, goodbye, (can|could|would|will) you, i said
# These may come before a command, but not before a bare word for opting out: "I want to quit" is not one.
lead-ins: i (want|need|would like|just want|just need) to, id like to, i wanna, (can|could|may) i, let me, (can|could) we, lets
commands:
  opt-out:
    message: cancel, end, quit, revoke, remove, leave me alone, go away, stop (it|this|that), i said stop, stop stop, (no|yes) stop
    clause: stop, stop all, stopall, unsub, optout, remove me, take me off, i (want|would like) to stop (getting|receiving) (these|them|this)
    opening:
      - unsubscribe, opt (me|) out, (im|i am|) opting out, i opt out, i (revoke|withdraw) (my|) consent
      - (i want you to|i need you to|you can|you need to|) (stop|quit) $texting, (stop|cancel|end) (the|these|all|all the|all these|your|with the|with these) $texts, stop $texts, no more $texts
      - (dont|do not|never) (ever|) (text|message|contact|txt) (me|this number|again|anymore), (dont|do not) send (me|) (any more|anymore|more|these|any) ($texts|), i (dont|do not) want (to (get|receive)|) (these|any more|anymore|your|any|more) $texts
      - (remove|take|delete) (me|my number|this number) (from|off|off of) (this|the|your|) (list|lists|mailing list|system|program|service|$texts), (remove|delete|lose) (my|this) number
      - (i think|) (you have|youve got|you got|u have|u got|this is|its|) (the|a|) wrong (number|person|num)
  start:
    message: start, unstop, begin, continue, resume, unpause, go on, keep going, carry on, subscribe, opt in, im back, (im|) ready to (continue|start|begin), yes (start|continue|begin)
  back:
    message: back, undo, previous, prev, (previous|last) question, no go back, change
    clause: go back (one|a question|to the (last|previous) (one|question)|), wrong (answer|button), i made a mistake
    opening: (change|fix|correct|redo|undo) (my|the|that) (last|previous|) answer, (change|fix|redo) (my|the) (last|previous) one
  skip:
    message: pass, i pass, ill pass, next, next (one|question), no comment, none of your business, decline, yes skip
    clause: (ill|) skip (it|this|that|this one|that one|(this|that|the) question|question|), (i|id|i would|) (prefer|rather) not (to|) (say|answer|) (that|this|this one|that one|), (i|) (dont|do not) (want to|wanna) (answer|say|talk about) (it|that|this|this one|that one|(this|that) question|)
  repeat:
    message: repeat, again, what, huh, pardon, come again, resend, options, one more time
    clause: repeat (that|it|the question|question|the options), (say|send|ask) (that|it) again, what (was|is) the question (again|), what (are|were) (the|my) (options|choices) (again|)
  help:
    message: help, info, information, help me, i need help, commands, menu, instructions, how does this work, what do i do, (can|could) you help (me|)
  pause:
    message: pause, later, not now, not right now, maybe later, brb, hold on, hang on, be right back, busy, (one|a|1) (sec|second|moment|minute|min), (take a|) break, i need a break, (give me|gimme) (a|one|two|five|ten|a few|1|2|3|5|10) (sec|second|moment|minute|min)(s|)
    clause: pause, pause (it|this|for now), (ill|i will|) (do|finish|continue|answer) (this|it|) (later|tomorrow), (im|i am) busy (right now|), (ask|text|remind) me later
  restart:
    message: restart, reset, redo, do over, from the (start|beginning|top)
    clause: (start|begin) (over|again|all over|from the beginning)
  language:
    message: (in|) english, eng, (speak|switch to|change to|i speak|i prefer|i want|i only speak|do you speak) english, (do|have) (this|it) in english, ingles, en ingles
  person:
    message: $human, call me, real person
    opening: (talk|speak|chat) (to|with) $human, i (want|need) (a|an) (real|live|actual|) (person|human|nurse), (can|could|have) (someone|somebody|a nurse|the nurse|the doctor|my doctor) (please|) call me, (connect|transfer) me (to|with) $human, get me $human
  robot:
    message: robot, bot
    clause: (are|r) (you|u) $robot, is (this|it|that) $robot, am i (talking|speaking|texting|chatting) (to|with|) $robot, is (anyone|someone|anybody|a person) (there|reading this|reading these)
    opening: (are you|is this) a (robot|bot|real person|person|human) or
  web:
    message: web, web chat, website, link, online, browser, send (me|) (a|the) link, do (this|it) (online|on the web)
  greeting:
    message: hi, hello, hey, hiya, heya, howdy, good (morning|afternoon|evening|day), greetings, 👋
  thanks:
    message: thanks, thank (you|u), thx, ty, tysm, (thanks|thank you) (so much|very much|a lot|again|for (your|the) help|for checking in), many thanks, (i|) appreciate it, much appreciated, cheers, 🙏
