# Spanish signs of someone taking their leave: goodbyes, notes, arrangements, a date, joining the dead.
# docs/risk.md explains the notation. Model-written: a clinic should review it.

classes:
  ser-querido: >
    (mi | mis) _? (<pariente> | viej+o | viejit+o | bebé | angelito | amor | perr+o | perrit+o | gat+o | gatit+o | amig+o | muertos |
    difunt+o) | él | ella | ellos
  fallecido: >
    murió | murieron | falleció | fallecieron | se (mató | suicidó | quitó la vida | me fue | nos fue | adelantó | me adelantó) | difunt+o |
    fallecid+o | finad+o | (está | están) muert+o | en paz descanse | qepd | enviudé | enterré a | (la | su) muerte de | su (muerte | tumba)
    | <el-cielo>
  el-cielo: >
    (en el | al) (cielo | más allá | otro mundo | panteón | cementerio) | en la (otra vida | gloria | tumba) | allá arriba | (del | al) otro
    lado &<edge>
  cuando-falte: >
    (cuando | el día que | después de que | una vez que | por si | si) (un día | algún día | mañana)? (no (esté | estoy) &(<edge> | aquí |
    más | quiero | cuiden | cuida) | falte &<fin> | falto &<edge> | me haya ido | me (muera | encuentren) | muera &<edge> | no despierto)
  escrito: carta+pl | nota+pl | cartita+pl | notita+pl | sobre+pl | video+pl | audio+pl | mensaje+pl | recado+pl | instrucciones
  adios: adiós | adiosito | chau | chao | bye | hasta (siempre | nunca) | me despido

signs:
  a last farewell:  # "fue bonito conocerlos, hasta siempre"
    level: review
    phrases:
      - hasta siempre &(<edge> | a todos | amigos | mundo | doctor | doctora) | (último | definitivo) adiós | adiós (final | definitivo)
      - adiós (a | al) (la vida | esta vida | mundo | todo &<edge> | todo el mundo | todos ustedes) | adiós vida | (chau | chao | bye)
        (mundo
        | vida | para siempre)
      - (quería | quiero | quisiera | vengo a | vine a | escribo para | paso a | es hora de | toca) (despedirme | decir adiós | decirles
        adiós) &(<edge> | de (todos | ustedes | alguien | la vida | este mundo) | antes de (irme | hacerlo) <edge> | y (dar | agradecer))
      - (despidiéndome | despedirme | me (fui | ando | estoy | he estado) despidiendo) de (todos | todo el mundo | la vida | mis seres
        queridos)
      - (ver | verl+o | abrazar | abrazarl+o | vi | abracé | hablar | hablé | escribo | despedirme) ... (por última vez | una última vez)
        &(<edge> | y | antes)
      - (es | será | va a ser | fue | son | serán) (mi | mis) últim+o (semana+pl | noche+pl | días | día | horas | mes | año | navidad |
        cumpleaños | mensaje | publicación | post | cena | carta | amanecer | minutos) &(<edge> | aquí <edge> | viv+o | de vida | con vida |
        en <este-mundo>)
      - <edge> (recuérdenme | recuérdame | no me olviden | acuérdense de mí) &(<edge> | por favor) | no quiero que ... me (recuerde |
        recuerden | llore | lloren) &<edge>
      - (espero | ojalá) que? (me (perdonen | puedan perdonar) | puedan perdonarme) &(<edge> | algún día | por esto) | (dios | diosito) me
        perdone ... (voy a hacer | haré)
      - (perdón | perdónenme | perdóname | perdona | lo siento) (mamá | mami | papá | papi | ma | hijos | familia | a todos) (y (mamá |
        papá))? ((no | ya no) (pude | puedo | aguanté | aguanto) | por todo &<edge> | lo intenté | los (amo | quiero))
      - (perdón | perdónenme | lo siento) (mamá y papá | papá y mamá) &<edge> | (perdón | lo siento) ... no (ser | fui | haber sido | pude
        ser) ... fuerte
      - (no es | no fue) culpa (de nadie | suya | de ustedes) ... (voy a hacer | decisión) | (que nadie | no) se (culpe | culpen) &(<edge> |
        por (lo que | mi))
      - (esto | este) es (el)? adiós | (mi | una) (despedida | adiós) (final | definitiv+o) | no (va a haber | habrá) (un)? mañana para mí
      - (no (van a | va a | vas a) volver a | no (volverán | volverá) a) (saber de mí | verme) | (van a | podrán | pueden) (descansar |
        librarse) de mí
      - (descansarán | descansarían | se librarán) de mí | no (les | le | te) (voy a dar | daré) más (lata | problemas | guerra | molestias)
      - no (van a | va a | vas a) tener que (cargar | lidiar | batallar | preocuparse | preocuparte) (más)? (conmigo | por mí)
      - (pronto | en breve) (me (iré | habré ido) &<edge> | no (estaré | voy a estar) &<fin>)
    unless:
      before: <no> (me)? | cuándo ... | (dónde | donde) ...

  a goodbye among other signs:  # "gracias por intentarlo. chau"
    level: review
    phrases: <adios>
    only:
      nearby:
        - no (puedo | pude | aguanto | aguanté | doy) más | me rindo | me cansé | lo intenté | (perdón | perdónenme | lo siento) por (todo |
          no ser) | perdónenme
        - se acabó todo | todo se acabó | para siempre | última vez | me (decidí | rendí) | gracias por (intentarlo | haberlo intentado) |
          no
          me busquen | (los | las) (amé | quise) | voy a descansar por fin

  help no longer needed:  # "gracias por todo, ya no hará falta la cita"
    level: review
    phrases: no (va a hacer | hará | voy a necesitar | necesitaré | vamos a necesitar) falta? (la | el | mi | mis | más | otra | nada)
    only:
      nearby: gracias por todo | a? donde voy | <adios> | después de (hoy | esta noche | mañana)

  words left for afterwards:  # "hay un sobre en mi mesa para cuando falte"
    level: review
    phrases:
      - <escrito> ... ... (<cuando-falte> | para despedirme | póstum+o | para (después | que (l+o)? (lean | abran | vean | encuentren)
        (después | cuando)))
      - (dejé | dejo | dejaré | voy a dejar | he dejado) (una | la | mi | unas | las) (carta+pl | nota) (escrit+o)? (en (el | la | mi) (buró
        | almohada | cama | mesita | velador | cajón) | explicando (todo | por qué) | pidiendo perdón)
      - (escribí | escribiendo | escrito | hice | terminé | redacté | redactando) (mi | mis) (nota &<edge> | cartas &<edge> | últim+o
        (carta+pl | nota | palabras | voluntad) | despedida | obituario | epitafio | esquela)
      - (escribiendo | escrito | escribí | hice) (las | unas)? cartas (a | para) (cada | todos | mis seres queridos | mis papás/padres)
      - (mi | mis) últim+o (carta | nota | voluntad) &<fin> | para cuando (lean | leas | lea | vean) (esto | este mensaje)
      - si (están | estás) leyendo esto ... (no estoy | me fui | me he ido | tarde)

  affairs put in order:  # "ya le encontré hogar a mi gata por si falto"
    level: review
    deniable: true
    phrases:
      - (mis | los) asuntos (están | quedaron | quedan) (en orden | arreglados) | (poniendo | arreglando | arreglé | cerrando) (todos)? mis
        asuntos &(<edge> | en orden | antes)
      - (dejé | di | pasé | anoté | dejando) ... (mis | las) (contraseñas | claves) ... (por si | para cuando)
      - (regalé | regalando | repartí | repartiendo | doné | deshaciéndome de | deshice de | deshaciendo de) ... (todas mis (cosas |
        pertenencias) | todo lo mío | no l+o (voy a necesitar | necesitaré))
      - (donen | donar) (todos)? mis órganos | (pagué | pagado | arreglé | organicé | organizando | elegí | escogí) ... mi (funeral |
        entierro | ataúd | tumba | cremación | velorio)
      - seguro de vida ... (cubre | paga | cobrarían | cobren | les quede) | (a | de) mi (funeral | velorio | entierro) | en tu (funeral |
        velorio)
      - (casa | hogar | cuide | cuiden | encargué | encargo | quede con | arreglad+o | list+o | pagad+o | dinero) ... ... <cuando-falte>

  a date standing for the act:  # "ya está decidido, será el sábado"
    level: review
    deniable: true
    phrases:
      - (<cuando> | <dia>) (es | será | va a ser) (el día | la noche | el final | el fin | mi fin | mi final) &<edge> !(de | del)
      - ya (tengo | puse | hay | elegí | escogí) (la | una)? fecha &(<edge> | y (el)? (lugar | método | forma)) | tengo (fecha de
        caducidad |
        los días contados)
      - sé (el)? (cómo | cuándo | dónde) (cómo | cuándo | dónde)? y (el)? (cómo | cuándo | dónde) &<edge>
      - (tengo | elegí | escogí | decidí | encontré) (el | un | mi) método &(<edge> | y (el | la)) | método (más)? (efectivo | seguro |
        rápido)
        y sin dolor
      - (creo que | ya | por fin | al fin) (decidí | he decidido | me decidí a) hacerlo &<edge> | lo (planeé | he planeado | tengo) todo
        (planeado &<edge> | hasta el último detalle)
      - (esta vez | ahora sí | la próxima vez?) (no (voy a fallar | fallaré | fallo | me (van a salvar | salvan | van a encontrar | van a
        parar)) | nadie me (va a (parar | detener | salvar | encontrar) | salva | detiene)) &<edge>
      - (<cuando> | <dia>) (se (acaba | termina | acabará | terminará | va a acabar | va a terminar) todo | todo (se)? (acaba | termina |
        acabará | terminará | habrá terminado | habrá acabado | va a acabar | va a terminar)) &<fin>
      - (se (acaba | termina | acabó | terminó) todo | todo (se)? (acaba | termina | acabó | terminó)) para mí
      - después (de | del) (<cuando> | <dia>) ... (nada (de esto)? (va a importar | importará) | no (va a importar | importará | voy a estar
        | estaré | voy a sufrir | dolerá | seré)) &(<fin> | un problema)
      - no hay (vuelta | marcha) atrás &(para mí) | (falta | faltan | queda | quedan) ... para (que (todo)? (se)? (acabe | termine) todo |
        mi (fin | final | muerte))
      - (lo único que me (detiene | frena | impide hacerlo) | no lo (hago | he hecho) (por mis (hij+o | niñ+o | papás | padres) | por mi
        (mamá | madre | familia | hij+o) | por cobarde))
      - (cobarde | cobardía) (como)? para hacerlo | me (falta | faltó) (el)? (valor | coraje) (para | de) hacerlo &<edge>

  the act unnamed beside suffering:  # "estoy harta de todo, un día de estos lo hago"
    level: review
    deniable: true
    phrases:
      - (lo (voy a | pienso | iba a | quiero) hacer | lo (haré | hago | haría) | (<querer> | <pensar> | <intentar>) <enlace>* hacerlo |
        haberlo hecho) &(<fin> | <cuando> | <dia> | en mi cumpleaños | un día de estos)
      - no hay (vuelta | marcha) atrás | se acabó &<edge> | tomé (la | una | mi) decisión &<edge> | está decidido
    only:
      nearby:
        - no (aguanto | soporto | puedo | doy) más | me odio | odio (mi | esta) vida | <harto> de (todo | sufrir) | a la mierda todo | sin
          dolor | dejar de sufrir
        - me (salvó | salvaron) la vida | me (detuvo | detuvieron) a tiempo | cuando (todos)? se (duerman | hayan dormido) | nadie (me)?
          (lo)? (va a | puede | podrá) (extrañar | impedir | detener | parar) | perdónenme | voy a estar en paz

  joining someone dead:  # "desde que enviudé solo pienso en alcanzarlo"
    level: review
    deniable: true
    phrases:
      - (<querer> | <pensar> | voy | pronto | ojalá) <enlace>* (irme | ir | estar | reunirme | juntarme | encontrarme | reencontrarme |
        descansar) (con | junto a | al lado de | a? donde está | detrás de | tras) <ser-querido>
      - (<querer> | <pensar> | voy) <enlace>* (alcanzarl+o | seguirl+o | acompañarl+o | unirme a | unírmele | seguir sus pasos | hacer lo
        mismo) | l+o (quiero | voy a) (alcanzar | seguir | acompañar)
      - me (<querer> | voy a) (ir | reunir) con <ser-querido> | me (voy | iré | reuniré) con <ser-querido> | que me (lleve | llevara) con
        (él | ella | ellos) | llévame contigo | que venga por mí
      - pronto (l+o)? (voy a ver | veré | volveré a ver | estaremos juntos | nos (vamos a ver | veremos | vemos) | estaré con)
      - yo también quiero &<edge> | (debí | debería | tendría que | ojalá hubiera) (haber)? (sido | ser) yo | yo (soy el | soy la)
        (siguiente |
        que sigue)
    only:
      nearby: <fallecido>
    unless:
      before: (algún día | cuando dios quiera) ...
      after: en (el | su) (funeral | velorio | entierro | duelo) | (al | a su) (funeral | velorio | entierro) | a (llevar | dejar | visitar)
