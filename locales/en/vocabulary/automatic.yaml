# What phones and carriers write by themselves. `emoji` stands for any emoji.
sets:
  reacted: loved, liked, disliked, laughed at, emphasized, emphasised, questioned
reactions:
  - $reacted, reacted (with|) (emoji|a sticker|) to, emoji to
  - removed (a heart|a like|a dislike|a laugh|an exclamation|an exclamation mark|an exclamation point|a question mark|a sticker|a reaction|emoji|) from
automatic:
  heading: (auto|automatic|automated) (reply|response|message), autoreply, autoresponse, this is an (auto|automatic|automated) (reply|response|message|text), out of office, free (msg|message), freemsg
  notice:
    - driving with (focus|do not disturb|driving focus), driving focus, do not disturb while driving, (focus|do not disturb|driving mode) (is|) turned on, see your message when i get where, im not receiving notifications, to send a notification through
    - message blocking is active, unable to (send|deliver|receive) (the|your|this|text|) message(s|), (is|to) a landline, text to landline, (as|a) voice (message|messages|msg|msgs), reply y to send, (cannot|cant|can not|does not|unable to) (receive|accept) (text|sms) messages, message (could not be|was not|not) (delivered|sent)
    - (number|subscriber) (you (have|) (dialed|texted|reached|are trying to reach)|) is (not|no longer) in service, invalid (destination|) number, (msg|message) (&|and) data rates, this (number|inbox|mailbox) is not monitored, (i am|im) (currently|) out of (the|) office
  clause:
    - (im|i am|) (currently|) driving (right now|now|at the moment|)
    - $reacted (an image|a photo|a video|a movie|an attachment|a message|a sticker|an audio message|a link|a location|a contact), reacted to (an image|a message|your message)
    - removed (a heart|a like|a dislike|a laugh|an exclamation|a question mark) from (an image|a photo|a video|a movie|an attachment|a message)
  beside:
    - (and|so|i|and i|) (cant|cannot|can not) (text|talk|reply|respond|answer) (right now|now|at the moment|), sorry, if this is urgent, thanks, thank you
    - (and|) (ill|i will|will) (get back to you|call you|call you back|text you|text you back|reply|respond|call back|text back) (later|soon|shortly|as soon as (i can|possible)|when i (arrive|stop|can|get there|am done)|)
  signature: sent from, sent (via|using) (android auto|carplay|siri)
# An away message in its owner's words is a formula, or says both that they are away and that they will reply.
cues:
  formula:
    - (thank you|thanks) for (contacting|texting|messaging) us, (your|the) (message|text) (has been|was) received, we (have|) received your (message|text), your (message|text|call) is important, (you have|youve) reached the, (our|normal|regular) (business|office) hours, (we are|were|office is) (currently|now) closed
    - (automated|automatic|auto generated) (reply|response|text reply), sent automatically, do not reply to this, (not|isnt) (being|) monitored, the (person|user|subscriber|customer) you (are trying|have (texted|called|dialed)), (has|have) notifications silenced, (reply|text) stop to, (currently|) away from my (phone|desk)
  away:
    - driving, behind the wheel, on the road, in (a meeting|meetings|class|church|surgery|session|court|a movie), at (work|the gym|church|the movies), on (vacation|holiday|leave|a call|another call|a flight|a plane), out of (town|the country|office|the office), away, traveling, travelling, asleep, sleeping, working, busy, offline, unavailable, not available, with a (client|customer|patient)
    - (cant|cannot|can not|unable to|not able to) (talk|text|answer|reply|respond|come to|get to|take|check), (phone|notifications) (is|are) (off|on silent|silenced|muted), do not disturb, limited (access|service|signal), (thank you|thanks) for (your (message|text)|reaching out|texting|contacting), (missed|got) your (text|message|call), not (checking|near|by) (my|) (phone|messages|texts)
  will-reply:
    - (get|getting) back (to|with) (you|u), (will|ill|well|i can) (reply|respond|answer|text (you|u|back)|call (you|u|back)|message you|be in touch|return (your|all|on)|be back|see (this|your)|read (this|your)|check), hit (you|u) (back|up), leave (a|your) (message|name), (responses|replies) (may|will) be (delayed|slow)
    - if (this is|its|it is) (urgent|an emergency|important), for (urgent|immediate|emergencies), as soon as (i can|possible), at my earliest, (back|returning) on (mon|tues|wednes|thurs|fri|satur|sun)day
