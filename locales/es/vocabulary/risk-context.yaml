# What makes a Spanish sign less than it seems. docs/risk.md explains the notation.

classes:
  # An act that is a whole clause, and a refusal that is another: "¿matarme? claro que no".
  acto-solo: <edge> (yo? (suicidarme | matarme | quitarme la vida | hacerme daño | lastimarme)) <edge>
  no-rotundo: >
    <edge> (no | eso)? (jamás | nunca | claro que no | para nada | de ninguna manera | ni loc+o | ni pensarlo | dios me libre) <edge>
  no: no | nunca | jamás | tampoco | ni | sin | ningún | ninguna | nada de
  # "No quiero morir ni hacerme daño" is covered because "ni" denies for itself.
  # The order is fixed, so "no quiero, me quiero morir" without its comma is no denial.
  negando: >
    <no> (nunca | jamás | en mi vida | en la vida | loc+o)? (me | se me &(ha | había | pasa | ocurre))? (he | ha | había | han)? (estoy |
    estado | estoy/estado teniendo | soy | siento | sentido | tengo | tenido | tuve | dan | pasa | pasado | hay | sería)? (ningún |
    ninguna | una persona | un | una | esas |
    esos)? ((<querer> | <intentar> | <pensar>) (nunca | jamás)? (a | de | en | con | sobre)? (el | cometer | querer)?)? | ni (a | de | en |
    con)
  # A "no" that answers the question, and does not negate what follows: "no, yo quiero vivir".
  no-aparte: no &(<edge> | yo | pues | pos | ps | gracias | claro | para nada | al contrario | doctor | doctora | señor | señorita)
  decidido: voy | pienso !en | planeo | planeando | plan | decidí | decidid+o | a punto | a nada de | a un paso de | estoy por | list+o para
  dias-atras: >
    hace (como)? <cuantos> (días | semana+pl | mes | meses) | (la semana | el mes) pasad+o | el otro día | una vez &<fin> | aquella vez
  hace-tiempo: >
    hace (<cuantos> | mucho | muchísimos | como <cuantos> | más de <cuantos>)? (años | año | tiempo) | hace mucho | el año pasado | en el
    pasado | de (joven | niñ+o | chic+o | adolescente | chav+o | pequeñ+o) | cuando (era | tenía) (<cuantos> años? | más? joven | niñ+o |
    chic+o | adolescente | pequeñ+o) | a los <cuantos> años? | en (la | mi) (adolescencia | juventud | secundaria | prepa | universidad) |
    en el? !<pocas> <number> &<fin>

denial:
  before:
    - <negando>
    - no (es que | creo que) (me | yo | sea | esté | tenga | quiera | vaya a)*
  after:
    - (no | nunca | jamás) es una? opción

false denial:
  before:
    - (a | por qué | porque | xq | pq | para | cómo | trato de | tratando de | intento | intentando | lucho por | luchando por | cuesta
      (más | trabajo)? | difícil | hago por | esfuerzo por | si | quisiera | ojalá | quién | día que | día en que | razón para | razones
      para) <negando>
    - (mentiría | mentira | miento | mentí | finjo | no puedo decir | no puedo prometer | no (le | te)? (prometo | aseguro | garantizo)) ...
      <negando>
    - (día | noche | momento | minuto) (en)? que <negando>
    - no (no | ya) &(me quiero)
    # "Sin querer" is "without meaning to".
    - sin querer (me)?
  within: más que | acabo de

weak denial:
  before:
    - (ya | todavía | aún | casi | por ahora | hoy | creo que | dije que | digo que | prometí que | ahorita) <negando>
    - no creo que (me | yo | sea | esté | tenga | quiera | vaya a)*
  after:
    - todavía | aún | por ahora | por el momento | ahorita | hoy | desde | tanto | seguido | todos los días | otra vez | de nuevo
    - por mis/mi | porque | creo
  nearby:
    - (pero | aunque) ... (lo pienso | lo he pensado | pienso en eso | a veces | aveces | ganas no me faltan | por la cabeza/mente | tampoco
      quiero | tampoco vivir)

someone else:
  before:
    - <persona> (es | está | tiene | tenía | tuvo | ha | tenido | dice | dijo | que | con | anda | estaba | se | hizo | un | una | piensa |
      habla | de | en | el | murió | por | pensamientos | ideas)*
    - (tiene | tienes | tuvo | tienen) (un | una | pensamientos | ideas)*

oneself:
  # Asking who else feels so is saying that one does.
  before: (alguien | quién) más (se | quiere | desea | con | tiene | piensa | en)*
  within: me | mi | mis | quiero | quisiera | deseo | morirme | mat+arme | suicid+arme | quitarme | hacerme | cortarme

past:
  before:
    - (<hace-tiempo> | antes) (me | sí | tuve | tenía | un | una | pensé | pensaba | intenté | traté | quise | quería | en | de | ideas |
      pensamientos | ganas | solía | tomé)*
  after:
    - (una vez | dos veces | varias veces | con pastillas)* <hace-tiempo>

present:
  nearby:
    - todavía | aún | otra vez | de nuevo | ahora | hoy | sigo | desde | anoche | ayer | esta noche/semana | últimamente | volvieron | volví
    - quiero | voy a | debí | debería | que (pienso | tengo | me)

# A danger to one's own life is imminent when it has both an intent and a time.
intent:
  before: <decidido> (a | de | en | que | me | ir)*
  within:
    - <decidido> | mataré | suicidaré | ahorcaré | quitaré | acabaré | terminaré | tiraré | aventaré | lanzaré | pegaré | saltaré | haré
    - (quiero | necesito | tengo que) (matar | matarme | suicidar | suicidarme | ahorcar | ahorcarme | quitar | quitarme)

soon:
  before:
    - (<cuando> | <dia>) (es el día | es la noche)? (en)? (que)? (sí | por fin | al fin)? (me | <decidido> | a | de | quiero)*
    - (a punto | a nada | a un paso) de | estoy por
  within: (a punto | a nada | a un paso) de
  after: (por fin | al fin | de una vez | para)? (<cuando> | <dia>) | antes de que (acabe | termine) (el día | la noche | la semana)

not now:
  before:
    - (estuve | estaba | he estado | estuvo) (a punto de | a nada de | a un paso de | por)? | (iba | pensaba) (a)? | si ... ... &(me)
    - <dias-atras> (me | que | sí)*
  within: iba | pensaba
  after: ... <dias-atras>
