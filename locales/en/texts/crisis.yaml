# Crisis resources, by the Crisis:Region setting. Check them before going live.
# resources: shown at any sign of risk. now: after "yes, right now". line: the short form.
# call and emergency: the numbers that the chat page keeps in view.
crisis:
  us:
    resources: Help is here at any hour. Call or text 988 (Suicide & Crisis Lifeline), or chat at chat.988lifeline.org. In an emergency, call 911.
    now: Please call 988 or 911 now, or go to the nearest emergency room.
    line: Need help now? Call or text 988.
    call: "988"
    emergency: "911"
  ca:
    resources: Help is here at any hour. Call or text 988 (Suicide Crisis Helpline). In an emergency, call 911.
    now: Please call 988 or 911 now, or go to the nearest emergency room.
    line: Need help now? Call or text 988.
    call: "988"
    emergency: "911"
  uk:
    resources: Help is here at any hour. Call Samaritans on 116 123. In an emergency, call 999.
    now: Please call 116 123 or 999 now, or go to the nearest A&E.
    line: Need help now? Call 116 123.
    call: 116 123
    emergency: "999"
  mx:
    resources: Help is here at any hour. Call 800 911 2000 (Línea de la Vida). In an emergency, call 911.
    now: Please call 800 911 2000 or 911 now, or go to the nearest emergency room.
    line: Need help? Call 800 911 2000.
    call: 800 911 2000
    emergency: "911"
  es:
    resources: Help is here at any hour. Call 024. In an emergency, call 112.
    now: Please call 024 or 112 now, or go to the nearest emergency room.
    line: Need help now? Call 024.
    call: "024"
    emergency: "112"
