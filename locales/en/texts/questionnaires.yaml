# Validated wording, by Spitzer, Williams, Kroenke and colleagues (PHQ, GAD-7) and NIMH (ASQ).
# Do not rephrase or shorten it: the scores are only comparable for these words.
phq:
  stem: Over the last 2 weeks, how often have you been bothered by any of the following problems?
  interest: Little interest or pleasure in doing things
  mood: Feeling down, depressed, or hopeless
  sleep: Trouble falling or staying asleep, or sleeping too much
  energy: Feeling tired or having little energy
  appetite: Poor appetite or overeating
  self-worth: Feeling bad about yourself - or that you are a failure or have let yourself or your family down
  concentration: Trouble concentrating on things, such as reading the newspaper or watching television
  movement: Moving or speaking so slowly that other people could have noticed? Or the opposite - being so fidgety or restless that you have been moving around a lot more than usual
  self-harm: Thoughts that you would be better off dead or of hurting yourself in some way
  difficulty: If you checked off any problems, how difficult have these problems made it for you to do your work, take care of things at home, or get along with other people?
gad:
  stem: Over the last 2 weeks, how often have you been bothered by the following problems?
  nervousness: Feeling nervous, anxious, or on edge
  worry-control: Not being able to stop or control worrying
  worry: Worrying too much about different things
  relaxing: Trouble relaxing
  restlessness: Being so restless that it's hard to sit still
  irritability: Becoming easily annoyed or irritable
  fear: Feeling afraid as if something awful might happen
  difficulty: If you checked off any problems, how difficult have these made it for you to do your work, take care of things at home, or get along with other people?
options:
  not-at-all: Not at all
  several-days: Several days
  more-than-half: More than half the days
  nearly-every-day: Nearly every day
difficulty:
  not-at-all: Not difficult at all
  somewhat: Somewhat difficult
  very: Very difficult
  extremely: Extremely difficult
asq:
  right-now: Are you having thoughts of killing yourself right now?
