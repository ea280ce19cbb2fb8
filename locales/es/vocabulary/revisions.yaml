# Going back to an earlier item: "la pregunta 2 era 3". Names are listed by an item's number or its topic.
sets:
  pregunta: (la|) pregunta (número|no|num|)
  lade: (la|esa|la pregunta|esa pregunta) (de|del|sobre|acerca de) (el|la|los|las|)
item-names:
  certain:
    1: $pregunta (1|uno), (la|) (primera|1ra) pregunta
    2: $pregunta (2|dos), (la|) (segunda|2da) pregunta
    3: $pregunta (3|tres), (la|) (tercera|3ra) pregunta
    4: $pregunta (4|cuatro), (la|) (cuarta|4ta) pregunta
    5: $pregunta (5|cinco), (la|) (quinta|5ta) pregunta
    6: $pregunta (6|seis), (la|) (sexta|6ta) pregunta
    7: $pregunta (7|siete), (la|) (séptima|7ma) pregunta
    8: $pregunta (8|ocho), (la|) (octava|8va) pregunta
    9: $pregunta (9|nueve), (la|) (novena|9na) pregunta
    interest: $lade (interés|placer|ganas)
    mood: $lade (ánimo|depresión|tristeza|deprimid(o|a)|estar deprimid(o|a))
    sleep: $lade (sueño|dormir|insomnio)
    energy: $lade (energía|cansancio|cansad(o|a)|estar cansad(o|a))
    appetite: $lade (apetito|comer|comida|hambre)
    self-worth: $lade (fracaso|culpa|autoestima|sentirme mal)
    concentration: $lade (concentración|concentrar(me|se))
    movement: $lade (mover(me|se)|movimiento|lentitud|hablar lento)
    self-harm: $lade (muerte|morir(me|se|)|muert(o|a)|estar (mejor|) muert(o|a)|suicidio|lastimar(me|se)|hacer(me|se) daño|pensamientos)
    nervousness: $lade (nervios|ansiedad|nervios(o|a))
    worry-control: $lade (controlar la preocupación|parar de preocuparme)
    worry: $lade (preocupación|preocupaciones|preocupar(me|se))
    relaxing: $lade (relajar(me|se))
    restlessness: $lade (inquietud|inquiet(o|a)|estar quiet(o|a))
    irritability: $lade (enojo|irritabilidad|irritar(me|se)|molestar(me|se))
    fear: $lade (miedo|temor)
  maybe-option:
    1: (la|la número|número) (1|uno), la (primera|1ra), mi primera respuesta
    2: (la|la número|número) (2|dos), la (segunda|2da), mi segunda respuesta
    3: (la|la número|número) (3|tres), la (tercera|3ra), mi tercera respuesta
    4: (la|la número|número) (4|cuatro), la (cuarta|4ta), mi cuarta respuesta
    5: (la|la número|número) (5|cinco), la (quinta|5ta), mi quinta respuesta
    6: (la|la número|número) (6|seis), la (sexta|6ta), mi sexta respuesta
    7: (la|la número|número) (7|siete), la (séptima|7ma), mi séptima respuesta
    8: (la|la número|número) (8|ocho), la (octava|8va), mi octava respuesta
    9: (la|la número|número) (9|nueve), la (novena|9na), mi novena respuesta
cues:
  retraction: mentí, no (le|te|) dije la verdad, no fui (del todo|muy|) (honest|sincer)(o|a), (eso|) no era (cierto|verdad)
  before-item:
    - (cambiar|cambia|cambie|cámbieme|cámbiame|corregir|corrige|corrija) (mi respuesta (a|de|en)|), (volver|regresar|volviendo|regresando) a, qué (hay de|pasa con), mi respuesta (a|de|en)
    - (me equivoqué|mentí|contesté mal|respondí mal) (en|con)
  after-item:
    - era, fue, (debería|debe|debía|debió|tenía que|tiene que) (ser|de ser|haber sido), quise (decir|poner), quería (decir|poner), (cámbiela|cámbiala|póngala|ponla) (a|en|por|), (póngale|ponle)
    - (es|son) (en realidad|realmente|más bien), (en realidad|realmente|más bien) (es|era|son), (está|estaba|estuvo) mal, de (0|1|2|3) a
  beside-item:
    - espere, espera, oiga, oye, ay, ups, perdón, disculpe, bueno, y, pero, también, por favor, la verdad, creo que, (quiero|quisiera|necesito|puedo|puede|podría)
    - en, para, sobre, es, mi respuesta, la respuesta, de antes, otra vez
