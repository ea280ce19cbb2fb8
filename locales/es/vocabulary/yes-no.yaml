# The invitation and "¿Quiso decir...?"
yes-no:
  okay:
    - (estoy|) list(o|a), vamos, (va|sale) (pues|que va), adelante, empecemos, comencemos, hagámoslo, vamos a (empezar|comenzar|hacerlo), a darle, venga, pregunte, dígame, con (mucho|) gusto, cómo no, por qué no, (no hay|sin) problema, ya
    - bueno, (muy|) bien, perfecto, correcto, exacto, exactamente, eso (es|mismo|quise decir), esa (es|misma), confirmo, acepto
  nope: incorrecto, (está|) mal, no (es|era) (eso|así|correcto|esa), eso no, para nada, no me interesa, hoy no, no quiero, mejor no, creo que no
  filler: ahora
  unread: no (estoy|está|muy) (bien|list(o|a))
# "¿Está pensando en suicidarse en este momento?"
right-now:
  nope:
    - nunca, jamás, para nada, en (lo|) absoluto, nada de eso, (ahora|ahorita|ahora mismo|hoy|ya|en este momento|en estos momentos|por ahora|por el momento|de momento) no, no (ahora|ahorita|ahora mismo|hoy|en este momento|en estos momentos|por ahora|por el momento)
    - no (me|) (quiero|voy a) (morir|morirme|matar|matarme|suicidar|suicidarme|hacer nada|hacer daño), no lo voy a hacer, no tengo (planes|ningún plan|intención)
  certainly: lo estoy (pensando|)
  hedge:
    - (un|) (poco|poquito), algo, tantito, a veces, a ratos, más o menos, de vez en cuando, va y viene, siempre, todo el tiempo, todos los días, mucho, bastante
    - no (mucho|tanto|realmente|exactamente|creo|todavía|aún), (todavía|aún|casi) no, (creo|espero|pienso) que no, hace (un|) rato
  symptom: (pensando|pienso) (en|) (eso|suicidarme|matarme|el suicidio|), pensamientos
  wellness: bien, tranquil(o|a), a salvo, (estoy|me siento) (segur|tranquil)(o|a), (nunca|jamás|no) lo haría, no se preocupe, ya (se me|) pasó
  filler: ahora, ahorita, ahora mismo, en (este momento|estos momentos), hoy
