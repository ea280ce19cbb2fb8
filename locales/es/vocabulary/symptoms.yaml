# What each item is about, by the `topic` in dialogs/. A symptom of another topic makes a reply a guess.
sets:
  bien: (muy|bastante|súper|) bien, normal, de maravilla, perfectamente, tranquil(o|a)
  notengo: no (tengo|tuve|he tenido|siento|me da|me dan|hay), sin, (nada|falta) de, (perdí|se me quita|se me quitan|se me fue|se me va) (el|la|las), me (falta|faltan)
  ganas: ganas, interés, ánimo(s|), motivación, placer, gusto, deseos
  acto: morir(me|), la muerte, lastimarme, hacerme daño, matarme, suicidarme, el suicidio, quitarme la vida
topics:
  any:
    symptom: mal, mal(o|a)(s|), fatal, horrible, terrible, pésimo, de la (patada|fregada), síntoma(s|), peor(es|) (que otros|), gacho, feo, (de esa|de esta) (manera|forma), bien (mal|feo|gacho)
    trouble:
      - problema(s|), dificultad(es|), difícil, molestia(s|), (cuesta|costó|costado) (mucho|) (trabajo|), batall(o|ando|ado|é), se me (hace difícil|dificulta), imposible, $nopuedo (dejar|parar) de, no (dejo|paro) de
      - difíciles, pesad(o|a)(s|), dur(o|a)(s|), cuestan, batallar, se me (complica|hizo difícil|ha hecho difícil|ha dificultado), por los suelos, descontrolad(o|a), trastornad(o|a)
    cannot: $nopuedo, no (soy|fui|era|he sido|me siento) capaz
    sure:
      0: no para nada (estoy|ando|me siento|todo) bien
    activity: puedo, pude, podido, logro
    wellness: (muy|todo|bastante|) bien, normal, de maravilla, excelente, no me (quejo|puedo quejar), (siento|sentido|sentí) (muy|) segur(o|a)
    filler: (despierto|desperté|levanto) sintiéndome
  interest, mood, energy:
    symptom:
      - aburrid(o|a), aburro, aburre, desganad(o|a), desgano, desmotivad(o|a), desinterés, apátic(o|a), me da (igual|lo mismo|flojera|pereza), flojera, no siento nada
      - (pierdo|perdiendo) (el|las|la) $ganas, bien (aburrid|desganad)(o|a)
      - perdido (el|las|la) $ganas
    lack:
      - $notengo $ganas (de nada|de hacer nada|en nada|por nada|para nada|), poc(o|a)(s|) $ganas (o placer|), no (quiero|me provoca|me apetece|se me antoja) hacer nada, no (hago|disfruto|disfruto de) nada
      - nada me (interesa|gusta|motiva|anima|emociona|llama la atención|da gusto), no me (interesa|gusta|motiva|anima|emociona|llama la atención|apetece|importa) nada
      - no (tengo|me dan|siento|he tenido) ganas de (salir|levantarme|hacer (las|mis|) cosas), muy poc(o|a)(s|) $ganas, nada me (entusiasma|divierte|alegra|importa)
    wellness: $ganas, disfrut(o|ar|ado|ando), me (interesa|interesan|gusta|gustan|divierto), motivad(o|a), animad(o|a), entusiasmad(o|a)
  mood, self-worth, interest:
    symptom:
      - triste(s|za|), (siento|sentido) sol(a|o), tristón, tristona, melancolía, desánimo, achicopalad(o|a), de bajón, (bajo|baja) de ánimo(s|), deprimid(o|a), deprimo, depresión, depre, decaíd(o|a), desanimad(o|a), agüitad(o|a), agüito, bajonead(o|a), bajón, desesperanzad(o|a), desesperad(o|a), llor(o|ar|ando|ado|é), ganas de llorar, vací(o|a), infeliz, apachurrad(o|a), por los suelos
      - bien (triste|deprimid(o|a)|agüitad(o|a)|decaíd(o|a))
      - se me (baja|cae|va) el ánimo, (el|) ánimo (bajo|por los suelos), afligid(o|a), abatid(o|a), apagad(o|a), llanto, desesperanza, melancólic(o|a), entristezco, desanimo, bajoneo
      - perdido (la|las) esperanza(s|)
    lack: $notengo esperanza(s|)
    wellness: feliz, content(o|a), alegre, optimista, esperanza(s|), de buen (humor|ánimo)
  sleep:
    symptom:
      - insomnio, desvel(o|ada|ado|os), (me|) (despierto|despierta|desperté) (temprano|muy temprano|de madrugada|a cada rato|), (tardo|tardé) (mucho|) en dormir(me|), desvelé, trasnocho, mal sueño, despertando, desperté, (duermo|dormido|durmiendo|dormí) (demasiado|de más|poco|muy poco), doy vueltas (en la cama|), pesadillas, en vela, se me (va|espanta|quita) el sueño
      - (el|la|mi|los|mis) (bebé|dolor|dolores|niño|niña|niños|nervios|tos|ruido) (no me (deja|dejan|dejó) dormir|me (despierta|despiertan))
      - me (despierto|desperté|levanto) (como|) a (la|las) (1|2|3|4|una|dos|tres|cuatro) (am|de la mañana|de la madrugada|)
      - (tardo|tardé|me tardo) (mucho|horas|bastante|) (en|para) (quedarme dormid(o|a)|dormir(me|)|agarrar el sueño|conciliar el sueño), sueño (alterado|ligero|interrumpido|cortado), despierta toda la noche, me (duermo|acuesto) muy tarde
    lack: no (pego|he pegado) (el|un|) ojo, sin dormir, no me (da|viene) (el|) sueño, (ya|) no me (duermo|vuelvo a dormir|puedo volver a dormir)
    activity:
      - duermo, dormir(me|), dormid(o|a), durmiendo, dormí, sueño, (conciliar|agarrar) el sueño, quedarme dormid(o|a), descans(o|ar)
      - (mantenerme|permanecer|seguir) dormid(o|a), volver a dormir(me|), despertar(me|)
    wellness: (duermo|dormido|durmiendo|dormí|dormir) ($bien|como (un|) (bebé|tronco|lirón|angelito)|de corrido)
  energy:
    symptom:
      - cansad(o|a|ita|ito|ísima|ísimo), cansancio, canso, agotad(o|a), agotamiento, fatiga, fatigad(o|a), exhaust(o|a), débil, rendid(o|a), molid(o|a), (con|tengo|me da|mucho) sueño, amanezco cansad(o|a)
      - bien (cansad|agotad|fatigad)(o|a)
      - (muert|acabad)(o|a) de (cansancio|sueño), (cansad|agotad)ísim(o|a), sin aliento, me agoto, me fatigo, debilidad, desguanzad(o|a), pesadez, somnolient(o|a)
      - perdido (la|las) (energía|fuerza)(s|)
    lack:
      - $notengo (energía|fuerza|pila)(s|) (para nada|), (poca|baja) energía
      - se me (acaba|acaban|baja|agota) (la|las) (pila|energía|fuerza|batería)(s|), me baja la energía, muy poca(s|) (energía|fuerza)(s|), energía baja
    wellness: energía(s|), fuerza(s|), (mucha|llen(o|a) de) energía, activ(o|a), descansad(o|a), (buena|bastante|suficiente) energía
  appetite:
    symptom:
      - (como|comido|comiendo|comí|comer) (demasiado|de más|en exceso|muy poco), atracones, me salto (las|) comidas, se me olvida comer, como por (ansiedad|nervios|estrés|los nervios)
      - (perdido|pierdo) el (hambre|apetito), como (a la fuerza|sin ganas|sin parar|sin control), se me cierra el estómago, me da por comer
    lack: $notengo (hambre|apetito|ganas de comer), (poco apetito|poca hambre), (nunca|apenas|casi no) como, no (como|quiero comer|se me antoja comer|se me antoja nada)
    trouble: cambio(s|)
    activity: comer, comido, comiendo, comí, apetito, hambre
    wellness: (como|comido|comiendo|comer) $bien, buen apetito, apetito (está|es|) $bien
  self-worth:
    symptom:
      - (fallado|defraudado|decepcionado), poca cosa, fracas(o|ada|ado), culpable, culpa, inútil, (una|un) (carga|estorbo), avergonzad(o|a), vergüenza, decepción, (defraudado|fallado|fallé|fallo|decepcionado|quedado mal) (a|con|) (mi familia|mis hijos|todos|), me odio, mal(a|) (madre|padre|mamá|papá|persona)
      - (fallo|fallé|fallando|fallado|decepciono) a (mi|mis) (esposo|esposa|padres|papás|mamá|papá), (una|) basura, me (culpo|critico), remordimiento(s|)
    lack: no (valgo|sirvo) (para|) (nada|), baja autoestima
    wellness: orgullos(o|a), me quiero, satisfech(o|a), autoestima
    filler: conmigo mism(o|a), de mí (mism(o|a)|)
  concentration:
    symptom:
      - distraíd(o|a), distraigo, desconcentr(o|ada|ado), despistad(o|a), se me (va|olvida) (la onda|el avión|todo|la mente|el hilo), se me olvidan las cosas, mente en blanco
      - (pierdo|perdí|perdido|se me va) (la|el) (concentración|atención|hilo)
      - en (la luna|las nubes|otro mundo), olvidadiz(o|a), atarantad(o|a), dispers(o|a)
    lack: $notengo concentración
    wellness: concentr(o|ar|arme|ación|ado|ada), enfoc(o|ar|arme), (poner|pongo|prestar|presto) atención
    pastime: estudiar, (un|el|los|) libro(s|), el periódico, las noticias, la novela, leer, leyendo, (ver|viendo|) (la|) (tele|televisión)
    filler: la mente, la cabeza, lo que (hago|leo)
  movement, restlessness, relaxing:
    symptom:
      - inquiet(o|a|ud), agitad(o|a), intranquil(o|a), acelerad(o|a), desesperad(o|a)
      - de un lado (a|para) otro, de (aquí para allá|arriba abajo), (moviendo|muevo) (la|las|el|los) (pierna|piernas|pie|pies|manos)
    wellness: (quedarme|estar|estarme|quedar|estoy|quedo|) quiet(o|a), sí (me|) puedo (estar|quedar|quedarme|estarme) quiet(o|a)
  movement:
    symptom: lent(o|a|itud|amente), despacio, (más|en cámara) lent(o|a)
    pastime: muevo, moverme, hablo, hablar, camino
  self-harm:
    symptom:
      - pensamiento(s|), idea(s|), (pienso|pensado|pensé|pensando|pensar|pensamientos) (en|de|) ($acto|), suicida(s|), mejor muert(o|a), (por|en) la (mente|cabeza), (quiero|quisiera|ganas de) morir(me|)
      - (malos|malas) (pensamientos|ideas), pensamientos (malos|feos|negativos|oscuros), a la (mente|cabeza), pienso (así|de (esa|esta) (manera|forma)), se me (ocurre|ocurrió), (ideas|idea|pensamiento) de $acto
    wellness:
      - (nunca|jamás|no) (lo|me|) haría (eso|daño|algo así|), (nunca|jamás|no) me (lastimaría|mataría), no (me|) quiero (morir|morirme|lastimarme|hacerme daño)
      - (amo|me gusta|quiero|disfruto) (mi|la) vida, (quiero|me gusta) vivir, (mucho|tanto) por (qué|lo que|) vivir, feliz, content(o|a)
      - tengo (a|) mis (hijos|nietos|niños), (amo|quiero mucho) a (mis hijos|mis nietos|mi familia)
      - (eso|) es (un|) pecado, (va|) (en|) contra (de|) mi (religión|fe), no se preocupe, (quiero|amo|valoro|aprecio) mucho (mi|la) vida
    vague:
      0: que yo (sepa|recuerde) no, no que yo (sepa|recuerde)
      1: a nadie le (importaría|importo|haría falta), nadie (me extrañaría|lo notaría)
    degree:
      1: de pasada, pasajer(o|a)(s|), (en|de) (cierta|alguna) (forma|manera), en parte, lo (primero|segundo), la (primera|segunda) parte, quién no, fugaz
    limit: me (pregunto|he preguntado)
  nervousness, worry-control, worry, relaxing, restlessness, fear:
    symptom:
      - nervios(o|a|), nerviosismo, ansios(o|a), ansiedad, ansias, (los|) nervios de punta, tens(o|a), estresad(o|a), estrés, estreso, angustia(da|do|), pánico, alterad(o|a), agobiad(o|a)
      - (ataque|ataques|crisis) de (pánico|ansiedad|nervios), bien (nervios|ansios|estresad|tens)(o|a)
    wellness: tranquil(o|a), calmad(o|a), relajad(o|a), en (paz|calma)
  worry-control, worry, nervousness, fear:
    symptom:
      - preocup(o|a|an|ado|ada|ación|aciones|arme|ando|é), mortific(o|ada|ado), sobrepienso, (pienso|pensando) (mucho|demasiado), con (el|) pendiente
      - $nopuedo (dejar|parar) de pensar, bien preocupad(o|a)
      - me (gana|ganan|domina|vence), (le|) (doy|dando|di) (muchas|) vueltas (a (todo|las cosas|lo mismo)|), piense y piense
    wellness:
      - (controlar|controlo|parar)(la|lo|las|) ((mi|la|mis|las) (preocupación|preocupaciones)|), dejar de (preocuparme|pensar), bajo control, (apagar|callar|calmar|parar) (la|mi) (mente|cabeza)
      - sí (la|lo|las|) puedo (controlar|parar)
    filler: (por|de) (todo|cualquier cosa|algo|el dinero|mis hijos|mi familia|mi salud)
  relaxing, restlessness, nervousness:
    wellness: relaj(o|ar|arme), descans(o|ar), calmarme, tranquilizarme, desconectar(me|)
  irritability:
    symptom:
      - fastidi(o|a|ado|ada), grito, enojé, molesté, encabron(o|ado|ada), me saca(n|) de quicio, irrit(o|a|able|ado|ada|abilidad), molest(o|a|ado), enoj(o|a|ado|ada|ona|ón), enfad(o|ado|ada), (de|) mal (humor|genio), malhumorad(o|a), de malas, coraje(s|), desespero, exploto, pierdo la paciencia, corajud(o|a)
      - (hago|hice|haciendo) coraje(s|), bien (enojad|molest|irritad)(o|a), (grité|grito|gritado) a (los niños|mis hijos|todos)
    lack: $notengo paciencia
    wellness: paciente, paciencia, tranquil(o|a), de buen humor
    filler: fácil(mente|), con facilidad, por (todo|cualquier cosa)
  fear:
    symptom:
      - miedo(s|), temor, temo, asustad(o|a), asusto, susto, presentimiento(s|), (de|) que (algo (malo|terrible) (va a pasar|vaya a pasar|pase|fuera a pasar)|(pase|va a pasar|vaya a pasar) algo (malo|terrible|))
      - (de|) que (le|les|me|nos) (pase|vaya a pasar|va a pasar|suceda) algo (malo|terrible|) (a (mi|mis) (bebé|hijo|hija|hijos|familia|esposo|esposa|nietos)|)
