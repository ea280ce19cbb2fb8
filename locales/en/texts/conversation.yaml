# What the bot says. Words in {braces} are filled in. A key ending in -sms replaces its
# namesake in text messages, where every 160 characters are paid for.
language:
  name: English
  switch: For English, reply ENGLISH.
invitation:
  hello: Hello from {clinic}.
  hello-named: Hello from {clinic}. This message is for {name} only.
  about: This is an automated questionnaire about how you have been feeling. It takes about two minutes. It is not a diagnosis, and this chat is not watched around the clock.
  about-sms: This automated questionnaire takes about 2 minutes. It is not a diagnosis, and replies are not watched around the clock.
  begin: Choose Start when you are ready.
  begin-sms: Reply OK to begin.
  link: "Begin here: {link}"
  stop: Reply STOP to stop texts.
  declined: That is fine. If you change your mind, reply OK.
reminder:
  hello: A reminder from {clinic}.
  hello-named: A reminder from {clinic}, for {name} only.
  waiting: Your questionnaire is still open.
  continue: Reply OK to continue.
  link: "You can continue here: {link}"
buttons:
  start: Start
  continue: Continue
  again: Start a new questionnaire
  "yes": "Yes"
  "no": "No"
  skip: Skip
item:
  heard: "Got it: {answer}."
  skipped: Skipped.
  confirm: "Did you mean: {answer}?"
  yes-or-no: Reply YES or NO.
  unclear: Sorry, I did not understand. Please choose a number from 0 to {highest}.
  how-often: Thank you. Please choose the one that fits best, from 0 to {highest}.
  offer-skip: If you would rather not answer, reply SKIP.
  old-button: That button was for an earlier question, so I did not record it.
  too-soon: Your text crossed with this question, so I did not count it. Please answer once more.
  attachment: I cannot open pictures or files, so I have left it for the clinic's staff.
commands:
  help: You can reply BACK to change your last answer, SKIP, REPEAT, PAUSE, RESTART, or PERSON to reach the clinic's staff.
  help-outside: This is the automated questionnaire service of {clinic}. Reply PERSON to reach the clinic's staff.
  paused: Paused. Your answers are saved. Reply OK when you are ready to continue.
  restarted: Let's start again.
  nothing-before: There is no earlier answer to change.
  finished: That questionnaire is finished, so I have passed your message to the clinic's staff.
  person: I have left a message for the clinic's staff. They may not see it right away.
  robot: Yes, I am an automated service, not a person. Reply PERSON to reach the clinic's staff.
  call-clinic: You can call the clinic at {phone}.
  opted-out: You will get no more texts from {clinic}. Reply START if you want them again.
  opted-in: Welcome back. {clinic} can text you again.
outside:
  passed-on: This is an automated service of {clinic}. I have passed your message to the staff, but it is not watched around the clock.
  start: To begin a questionnaire, reply PHQ (mood) or GAD (worry).
  start-sms: To begin a questionnaire, reply HI.
  expired: That questionnaire has closed. The answers you gave are saved.
  moved: Your questionnaire is open in another window. Please go on there, or open your link again.
  linked: This chat is now linked to your record at {clinic}. Your questionnaires will arrive here.
  not-linked: That code is not right, or it has expired. Please ask the clinic for a new one.
  write-privately: To protect your privacy, I do not ask questions in a group. Please write to me in a private chat.
  trouble: Sorry, something went wrong on our side and your message was not saved. If you hear nothing more from us in a few minutes, please send it again.
  staff: "From the staff at {clinic}: {text}"
result:
  thanks: Thank you for taking the time to answer.
  thanks-sms: Thank you.
  score: Your score is {total} out of {highest}, which suggests {band}.
  score-sms: "You scored {total} out of {highest}: {band}."
  band-only: Your answers suggest {band}.
  missing: Not every question was answered, so this is an estimate.
  no-total: Too few questions were answered to give a score.
  not-diagnosis: This is not a diagnosis.
  next: Your care team can see your answers.
  next-sms: The clinic can see your answers.
  next-anonymous: If anything here worries you, a doctor or counselor can help. You can show them this result.
  more: Now a few more questions.
bands:
  minimal: few or no symptoms
  mild: mild symptoms
  moderate: moderate symptoms
  moderately-severe: moderately severe symptoms
  severe: severe symptoms
  negative: few or no symptoms
  positive: symptoms worth talking about
safety:
  when-ready: There is no hurry. We can go on whenever you are ready.
  care: Thank you for telling me. You deserve support.
  acute: Your safety matters most, so there are no more questions. If you can, stay with someone you trust.
  flagged: I have flagged this for the clinic's staff, but they may not see it right away.
  flagged-open: I have alerted the clinic's staff. The clinic is open now, but please do not wait for them if you need help.
  flagged-on-call: I have alerted the clinician on call, but please do not wait for them if you need help.
  flagged-closed: I have flagged this for the clinic's staff. The clinic is closed now, so they may not see it until it opens.
  anonymous: This chat is anonymous, so nobody at the clinic can contact you unless you type a phone number or e-mail address here.
  ask-contact: Would you like the clinic to be able to reach you? Type your name and a phone number or e-mail address, or choose Skip.
  contact-unclear: I did not find a phone number or e-mail address in that.
  contact-saved: Thank you. I have given that to the clinic's staff.
  no-contact: That is fine. Without a way to reach you, nobody at the clinic can contact you.
