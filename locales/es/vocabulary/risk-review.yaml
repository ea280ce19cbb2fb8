# Spanish indirect signs. docs/risk.md explains the notation.
# Model-written: a clinic should review it.

signs:
  mention of suicide:  # "mi tío se suicidó"
    level: review
    deniable: true
    phrases:
      - suicidio | suicidios | suicida+pl | suicidar | suicidó | suicidado | suicidaron | suicidan | suicidaba | suicidara | suicidando
      - suicid+arse | suicidarte | suicidarnos | eutanasia | (llamé | llamar) (al 988 | a la línea de crisis)
    unless:
      before: misión | escuadrón | atentado | ataque | terrorista
      after: político | social | profesional | financiero

  # A loose net under the phrases above: any talk of the writer's own death that is not fear or a figure of speech.
  own death:
    level: review
    deniable: true
    phrases:
      - (sigo | estoy) viv+o (por | porque) (miedo | cobarde | me da miedo | mis hijos) | me _ _? (matar | ahorcar) &<fin>
      - <querer> ... (solo | más que) morir
      - (me | mí | que) _? _? morir &<fin> | me mato &<fin>
      - (y | que | ojalá) me (muera | muriera)
      - (hora | momento | día | noche | forma | manera | decisión | derecho | idea | fácil | mejor | razones | motivos | valor) de/a/para?
        morir
      - me (vi | veo | imagino | imaginé) muert+o | morirme | mi propia? (muerte | funeral | entierro | velorio | tumba)
      - (si | cuando | que) me (muero | muriera | muera | muriese) &<fin> | si (muero | muriera)
      - (estuviera | estaría | estaré | verme | encuentren) muert+o &<fin>
      - (quiero | quisiera | deseo | ganas | pienso | pensando | pensado | prefiero | necesito | merezco | ojalá | gustaría | anhelo |
        pido | hora) ... (morir | la muerte)
      - (morir | la muerte) ... (quiero | deseo | pienso | mi cabeza/mente | descansar | paz | alivio | me llama | me atrae)
      - (dejar de | no) (existir | estar viv+o)
      - (odio | duele | cansa | cuesta | pesa | difícil | horrible | asco | tortura) ... (estar viv+o | seguir viv+o | existir | seguir
        viviendo <sin-mas>)
      - me mantiene/mantienen con vida | (odio | detesto) (mi | esta) (vida | existencia)
    unless:
      before:
        - hasta &(que me muera) | hasta que | (duele | gusta | encanta | divertí | aburrí) a
        - casi | por poco | eso | esto | tener | tiene | tienen | tuvo | tuvieron | tenemos | hay
        - (miedo | temor | pánico | terror | temo | asusta | aterra | preocupa | angustia) (a | de | que | el | ir a | poder)*
        - (siento | sentía | sentí | pensé | creí | creo | parece | pensaba) (como)? (que | voy a | iba a | fuera a)* !(si me muriera)
        - <edge> (no | yo)* <no> he? (pienso | pensado | siento | sentido) que? &(estaría | pienso)
        - (va | van | puede | pueden | iba | podría | podrían | parece) a? &(dejar | no)
      within:
        - me (va | van | vas | quiere | quieren | quieres | quiso | quisieron | puede | pueden | podría | iba | iban | intentó |
          intentaron | trató | mandó | ha | han | hace) a/de? matar
        - (me | que) (voy | iba | vaya | fuera) a morir | (duele | gusta | encanta | divertí | aburrí) a morir
        - (miedo | temor | asusta | aterra | preocupa | debes | puede | no | él | ella | se | te | su | va | van | vas | vamos) ... (morir |
          muerte)
        - que (voy | iba | me voy | me iba) a morir | antes de (morir | morirme)
      nearby: sin (su | tu) ayuda | si no (fuera | hubiera sido) por (ti | usted | él | ella)
      after: <figurado> | de (mi | su | un | una | él | ella) | de pie | joven | ahogad+o

  living near a negative:  # "me cuesta tanto vivir"
    level: review
    phrases: (vivir | seguir viviendo | estar viv+o | seguir viv+o | seguir con vida | existir) <sin-mas>
    only:
      before:
        - (no | ni | sin | nunca | cansad+o | hart+o | cansancio | odio | dejar | dejo | terminé | acabé | basta | para qué | por qué |
          cuesta | duele | difícil | pereza | flojera | hueva | asco | miedo) ... ...
    unless:
      before:
        - (puede | puedes | podemos | pueden | podría | puedo | podré | quiere | quieres | quieren | sabe | sabes | dónde _? | donde _? |
          lugar | dinero | suficiente | alcanza | deja | dejan | vas | va | venir | ir | irme) (para | a)?
        - <edge> (no | yo)* <no> (estoy <harto> de | (he perdido | perdí | me faltan) las? ganas de)
        - <no-aparte> ... ... | tengo (mucho | tanto | algo) (por | para) qué | (pero | sí | y | yo) (quiero | deseo) seguir? | (morir |
          morirme) (quiero
          | deseo)

  death near a wish:  # "la muerte, qué alivio"
    level: review
    deniable: true
    phrases: morir | morirse | la muerte | muert+o | muera | muriera | existir | existencia | tumba | ataúd
    only:
      nearby:
        - ojalá | lo mejor | sería mejor | merezco | daría (lo que sea | todo | cualquier) | alivio | descansar
        - ya no (le)? (tengo miedo | temo | me da miedo) | única (salida | solución | opción)
        - quiero | quisiera | deseo | ganas | anhelo | prefiero | necesito | paz | regalo | solución | salida | liberación | depresión
        - deprimid+o | sufrimiento | no sirvo | pienso | pensando
        - (cansad+o | hart+o) de (todo | sufrir | luchar) | me odio | ya no (aguanto | puedo | quiero) | dejar de sufrir | no tiene sentido
    unless:
      before:
        - (miedo | temor | pánico | terror | temo | asusta) (a | de | que | el | la | me)* | antes de
        - (se | te | su | está | están | ha | han | va a | van a | vas a | no se | no te | hubiera | <persona>) (está | estuviera | se)*
        - (voy | iba | fuera | vamos) a | (estoy | ando | quedé | llego | llegué | medio | tiempo | punto) &(muert+o)
        - <no> he? (pienso | pensado | siento | sentido) que (estaría | sería)? &(muert+o)
        - <no> (me | le)? (pienso | temo | quiero | deseo) (en | a)? la?
        - <edge> (no | yo)* <no> (quiero | deseo) estar &(muert+o <edge>)
      after: <figurado> | de (mi | mis | su | un | una | él | ella) | del | de pie

  # Wording that is rare in any other sense, so it needs no "quiero" before it.
  other words for dying:
    level: review
    deniable: true
    phrases:
      - (irme | me voy | me vaya | me fuera | largarme | desaparecer | desaparezco | borrarme | salirme | partir | salir) de (este _?
        (mundo | planeta) | esta vida | la faz de la tierra)
      - (dejar | dejo | abandonar) este mundo | (irme | me voy) al (otro mundo/barrio | más allá)
      - (ir | irme | mudar | desaparecer) (de este | deste) mundo
      - (<cuantos> metros bajo tierra | no haber nacido | nunca haber nacido | no/nunca hubiera nacido)
      - (dormir | dormirme | dormid+o | desaparecer | descansar | irme | los ojos | apagarme) (para siempre | por siempre | eternamente)
      - (no | nunca) (volver a | volviera a | vuelva a | más)? (despertar | despertarme | amanecer | despertara) &(<edge> | más | nunca |
        jamás | mañana)
      - (morir | morirme) (dormid+o | mientras duermo | durmiendo)
      - (acabar | terminar) con (todo | esto) (de una vez | para siempre) | (fin | final) (a | de) mi (vida | existencia) &<edge>
      - mi (último | primer | anterior) intento &(<edge> | falló | de quitarme)
      - (lo intenté | intentarlo) (otra vez | de nuevo)? con (pastillas | una soga | veneno)
      - (envidia | envidio) ... ... (muertos | mueren | murió | muere)
      - (lamentablemente | desgraciadamente | por desgracia | tristemente) (sigo | estoy) (viv+o | con vida)
      - (si | hasta) no (despierto | despertar | amanezco) &(<fin> | mañana) | vida ... ... ya no la quiero
      - si (viniera | viene) un <vehiculo> no me
      - (intenté | intentado | traté) con (pastillas | una soga | veneno) ... (volver a | otra vez | de nuevo | no funcionó | fallé)
      - (irme | me voy | pasar) al otro lado (y | para) no ... sufrir
    unless:
      before:
        - (él | ella | se | te | va a | van a | vas a | quiere | puede | puedes | <persona>) (quiere | va a)?
        - (miedo | temor | pánico) (a | de)? (dormir y | dormirme y)? &(no)

  means near an intent:  # "veo el puente y no me atreví"
    level: review
    phrases:
      - <arma> | soga | cuerda | mecate | <filo> | <medicina> | <veneno> | <altura> | vías | tren | saltar | tirarme | aventarme | lanzarme
      - colgarme | cortarme | sangrar | sangre
    only:
      nearby:
        - (acabar | terminar) con (todo | esto) &<fin> | (morir | morirme | muero) !<figurado> | no despertar | dejar de sufrir | sin dolor
        - (el | tengo) valor (de | para) | no me atreví | me (encontraron | detuvieron | salvaron)
        - me l+o (quiero | voy a | pienso) (tomar | tragar) | (tomármel+o | tragármel+o) (todas | todos) | no (volver | salir) &<edge>
        - sentir algo | me lo merezco | (tan | qué) fácil sería | sería tan fácil | la voy a usar | ya no estaría | contra mí | y ya <edge>
        - lavado de estómago
    unless:
      after: el pelo/cabello | las uñas | en la cama | al sofá

  cannot go on:  # "no doy más"
    level: review
    unless:
      within: <no-aparte>
    phrases:
      - no (puedo | aguanto | doy | resisto | soporto) más &(<fin> | con esto | con mi/esta/la vida | con este dolor | con todo | este
        dolor | esto)
      - no puedo con (esto | todo) &(ya | más) | ya no puedo con tanto &<fin>
      - ya no (puedo | aguanto | resisto) &(<edge> | con esto | con mi/esta/la vida | con todo | esto)
      - no (puedo | quiero) (seguir | continuar) !(ahorita | ahora) &(así | adelante | <edge> | más) | no puedo con mi/esta/la vida
      - no sé cuánto más (pueda | puedo | voy a) aguantar/seguir/soportar
      - no le? (veo | hay | encuentro | tengo | hallo) (ninguna | otra | una | la | más)? (salida | escapatoria) &(<fin> | a esto/nada |
        para
        mí | a mi)
      - no (veo | tengo) ningún/un? futuro | no hay (esperanza | futuro) para mí | perdí/perdido toda la? esperanza | única salida &<fin>
      - (la vida | mi vida | nada | esta vida) no? tiene ningún? sentido &<fin>
      - no (le | tiene)? (veo | encuentro | hallo | tiene) ningún/el? sentido (a? (la | mi | esta) vida | a nada | a? seguir &<fin>)
      - para qué (seguir | sigo | continuar) &(<edge> | aquí | luchando | así) | mi vida (se acabó | terminó | no importa)
      - me (rindo | doy por vencid+o) &(<edge> | ya | con la vida | con todo) | ya me rendí | (cansad+o | cansé) de (luchar | sufrir) &<fin>
      - no quiero (sufrir más | seguir sufriendo | seguir luchando) | ya no quiero (sufrir | luchar)
      - <querer> (dejar de sufrir | descansar en paz | que pare/acabe/termine el/este dolor/sufrimiento)
      - (<querer> | <pensar>) <enlace>* (desaparecer !(estas | estos | las | mis) | desaparecerme | esfumarme) | me <querer> (desaparecer |
        esfumar)
      - (hacer | cometer | haga | cometa | haré) una (locura | tontería | estupidez | pendejada | barbaridad) &<fin> | me doy miedo
      - miedo de (mí mism+o | lo que pueda hacer/hacerme) | voces ... (dicen | piden) que me
      - no (pertenezco a | encajo en | soy para | pinto nada en) <este-mundo> | sobro en <este-mundo> | no pedí nacer
      - no le (veo | encuentro | hallo) (caso | sentido | chiste) a (nada | la vida | seguir) | (hart+o | cansad+o) de todo y de todos
      - (no puedo | no tengo fuerzas) (para)? (seguir | continuar) !(ahorita | ahora) &(<edge> | luchando) | llegué a mi límite
      - no me queda nada &<edge> | (todo | esto) (se acabó | terminó) para mí | (lo voy a hacer | lo haré) (esta noche | hoy) &<edge>
      - (siento que | aquí | yo) sobro | me <querer> rendir &<fin> | <querer> (rendirme | tirar la toalla con la vida) &<fin>
      - descanso eterno | sueño eterno | soy un caso perdido | (estoy | llegué) al (borde del abismo | final del camino)
      - ya no (tengo fuerzas | hay nada) (para nada más | para mí | que me ate | que me detenga)
      - no (tengo | me queda) nada que perder &<edge> | <querer> que (todo | esto) (pare | se detenga) &<edge>
      - (tomé | tomado) (una | la | mi) decisión ... (y)? no hay vuelta atrás
      - a punto de rendirme &<edge> | nadie me (echaría | echará) en falta | <querer> irme y no volver &<edge>
      - (siento | estoy) ... sin salida
      - cansad+o para seguir (luchando | viviendo) | nadie (va a notar | notará) (cuando | si) no esté
      - (atrapad+o | acorralad+o) ... sin (salida | escapatoria) | no me queda nada (por | para) (lo que | qué) (luchar | seguir) | llegado
        al final del camino
      - hasta aquí (llegué | llego) &<edge> | (tiré | tirar | tiro) la toalla con (la | mi) vida | paz eterna | (espero | esperando) (que
        llegue)? mi hora
      - (me da igual | no me importa | me vale) (lo que | si) me (pase | pasa) &(<edge> | algo) | miedo (de)? lo que (pueda | podría | vaya
        a | soy capaz de) (hacer | hacerme) &<fin>
      - no (estoy | me siento) (a salvo | segur+o) (conmigo | de mí) | no confío en mí ... sol+o | antes de (que haga | hacer) (algo &<edge>
        | una locura/tontería)
      - (<querer> | <pensar> | voy a | a punto de | miedo) <enlace>* (hacer | cometer) algo (estúpido | irreversible | drástico |
        definitivo) | (volvieron | regresaron)
        (esos | los | esas | las) (pensamientos | ideas) &<edge>
      - (mañana | pronto) (no (voy a sufrir | sufriré) | (dejaré | voy a dejar) de sufrir) | (acabar | terminar | parar) (con)? (el | este |
        tanto | mi) (dolor | sufrimiento) (para siempre | de una vez | como sea)
      - (<querer> | <pensar> | voy) <enlace>* (acabar | terminar) todo &<edge> | (mi | esta) vida (es | ha sido) (un (infierno
        | error | castigo) | una (tortura | condena))
      - (soy | fui) un error &<edge> | no (sirvo | nací) para (vivir | esta vida | este mundo) | (la vida | vivir) no es para mí
      - muert+o en vida
      - no (me siento | estoy) (segur+o | a salvo) (estando)? (sol+o | conmigo) &<fin>
      - no (hay | queda | me queda) (ninguna)? esperanza &(<edge> | para mí)
      - no sé cuánto (tiempo)? más (aguante | aguantaré | resista | (pueda | puedo | voy a) (aguantar | resistir | seguir)) &<fin>

  an injury with no cause given:  # "me corté el brazo"
    level: review
    phrases: me (corté | rajé | he cortado) en? (el brazo | la pierna | un brazo)
    unless:
      before: sin querer | accidentalmente | (caí | resbalé | tropecé) ... y
      after: (ayer | hoy | anoche | un poco | con un/una/el/la _)* <accidente>

  thoughts left unnamed:  # "tengo pensamientos oscuros"
    level: review
    deniable: true
    phrases: (pensamientos | ideas) (oscur+o | fe+o | mal+o | negr+o) | malos pensamientos

  being a burden:  # "solo estorbo"
    level: review
    deniable: true
    phrases:
      - (soy | siento | ser | sido | vuelto | convertido en | siendo | seré) (como | una | un | que soy | más que | gran)* (carga |
        estorbo | lastre | peso para | molestia para | problema para todos | desperdicio de)
      - (solo | nomás | siento que) estorbo | nadie me necesita &<fin> | estoy de más/sobra
      - nadie me (va a extrañar | extrañaría | extrañará | echaría de menos | echará de menos | va a echar de menos | lloraría | va a
        llorar)
      - nadie ... (si | cuando) (me muero | me muriera | muero | muriera | desaparezco | desapareciera | no estoy | no estuviera | me
        muera | falto | faltara | me voy &<edge> | me fuera &<edge>)
      - (si | cuando) (me muero | me muriera | desaparezco | desapareciera) a? nadie | no le hago falta a nadie
      - (van a estar | estarán | estarían | se las arreglarán) bien sin mí &<fin>
      - (le | les) estorbo a | no hay (remedio | solución | salvación) para mí
      - no (les | le | te)? (voy a estorbar | estorbaré | quiero (estorbar | ser una carga) más) | (nadie | a nadie) ... (notaría |
        importaría | afectaría | dolería) (mi (ausencia | muerte | partida))
      - no sirvo para nada (doy | causo) (lata | problemas | molestias)

  goodbyes:  # "me despido de todos"
    level: review
    phrases:
      - (carta+pl | nota+pl | mensaje+pl | video+pl) (de despedida | de adiós | despidiéndome) | adiós (mundo | para siempre | a este mundo)
      - hasta nunca &<edge> | (mi | el) último adiós | (esta | esto | este) es (mi | una | un | el) (despedida | adiós | último mensaje)
      - me (despido | despedí | estoy despidiendo | he despedido) (de todos | para siempre | de este mundo | de la vida)
      - mi últim+o (día | noche) (de vida | en este mundo | con vida)
      - (escribí | dejé | escrito | escribiendo) (una | unas | las | la)? carta+pl (a | para) (todos | mis hijos | mi familia | cada uno |
        cuando)
      - no (voy a estar | estaré | creo que esté | creo estar) (aquí | acá | viv+o)? (mucho tiempo | por mucho | para entonces | para
        verlo | para navidad | el próximo año | el año que viene)
      - (pronto | mañana) ya no (voy a estar | estaré) &(<fin> | aquí) | cuando ya no esté &(<fin> | aquí | cuiden)
      - cuando (lean | leas | lea) esto
      - no (se | les | te | los)? (van a tener que | tendrán que | tendrás que | tendrá que | vas a tener que | va a tener que | van a)
        ((preocupar | preocuparse | preocuparte | lidiar | cargar) más? (por mí | conmigo) | aguantarme | soportarme)
      - ya no (van a | vas a | volverán a) saber (más)? de mí
      - no (me volverán | me van a volver | volverán | me volverás) a (ver | verme | saber de mí)
      - no (los | les | te | le)? (voy a molestar | molestaré | seré una carga) &(más | a nadie | <edge>)
      - pronto (todo | esto | se | va a | habrá)* (terminado | acabado | acabará | terminará | acaba | acabar | terminar) todo? &<fin>
      - todo (va a acabar | va a terminar | acabará | terminará | se acaba | se acabará) (pronto | esta noche | hoy)
      - perdón/perdónenme/perdóname por lo que voy a hacer | cuiden (a | de) mis? _ &(cuando | por mí | <edge>)
      - (pronto | <querer> | voy) <enlace>* (estaré | estar | reunirme | reuniré | irme | me voy | me iré | encontrarme) con ... (en el
        cielo | en el más allá | al cielo | que en paz descanse | que ya murió | difunt+o)
      - (<querer> | voy) <enlace>* (irme | reunirme | estar) con (<dios> | mi difunt+o) | <querer> (irme | ir) al cielo &<fin>
      - (perdón | perdónenme | perdóname | gracias) por todo (adiós | hasta siempre)
      - (los amo | los quiero | lo siento | lo intenté) (a todos)? (adiós | hasta siempre) | adiós a todos &<edge>
      - (dejaré | voy a dejar) de ser (un | una) (problema | carga | molestia | estorbo)
      - (tengo | está) todo (listo | preparado) para (irme | cuando | partir | mi partida) &<fin> | se van a (librar | liberar) de mí
      - (<querer> | voy) <enlace>* (irme | ir | reunirme | estar) con ... ... (en el cielo | ya murió | ya falleció | se murió | en paz
        descanse)
      - nos vemos en (la otra vida | el más allá | el cielo) | me voy para siempre
      - (esta | ésta) (es | será) la última vez que (les | le | te)? (escribo | hablo | saben | sabrán)
      - no (voy a llegar | pienso llegar | quiero llegar | llegaré | creo llegar | creo que llegue) (a | al) (mi cumpleaños | fin de año |
        navidad | los <number> | viej+o | próximo año)
      - (ya escribí | tengo escritas | ya dejé) (las cartas | mi carta | mi nota | una nota) &<edge>
      - (este | esto) es (el | mi) (fin | final) &<edge> | (irme | me <querer> ir) lejos? y no (volver | regresar) (nunca | jamás | más)
      - no me queda mucho tiempo (aquí | en <este-mundo> | de vida)
      - (llegó | ha llegado) mi hora &<edge>
      - (digan | dígale | díganle | díganles | dile | diles) a mi/mis _ que (los | la | lo | las) (amé | quise)
      - no (seré | voy a ser) (una | un | más)* (molestia | carga | estorbo | problema) &(<edge> | para)
      - (lugar | sitio) donde no (duela | sufra | haya dolor) | ya no puedo luchar &<fin>
      - (cuida | cuiden | cuide) (a | de) mi/mis _ cuando no esté
      - ya me (despedí | he despedido) de (mi familia | mis hijos) &<edge>
      - (cuiden | cuida | cuide | cuídame | encargo) ... cuando (me vaya | no esté | falte) &<edge> | si (mañana | un día | algún día) no
        (estoy | despierto | amanezco) &<edge>
      - (díganle | díganles | dígale | dígales | diles) a mi/mis _ que (los | la | lo | las) (amo | amaba | quería | perdono) | (recuérdenme
        | recuérdame) (con cariño | como | feliz | sonriendo)
      - no (me busquen | lloren por mí | me lloren) &<fin> | no se culpe a nadie | (es | será) mi última noche &<edge> | mis últimas
        palabras
      - (dejé | tengo) (las | mis) cartas (escritas | listas | hechas) | que me (cremen | incineren | entierren) | (en | para) mi (funeral |
        velorio | entierro)
      - no (creo | pienso | voy a) pasar de (esta noche | hoy | esta semana) | (hasta | nos vemos en) (la | otra) (próxima | otra)? vida
      - (porque | pronto | para entonces) ya no (estaré | voy a estar) &<edge> | (hice | escribí | dejé) mi testamento | descansar de todo
        para siempre
      - tomé (la | mi) decisión y estoy en paz | (quitó | quitaron | escondió | escondieron) (los | las | mis) (cuchillos | navajas |
        pastillas) (por seguridad | para que no)
      - (dile | diles | dígale | dígales | díganle | díganles) a (mi | mis) _ que (los | las | lo | la) (quiero | amo | quise | amé) &<fin>
      - ya no (voy a estar | estaré) &<edge>
      - pronto (estaré | voy a estar | me reuniré) con (mi (madre | mamá | padre | papá | espos+o | viej+o | hij+o) | <dios>) &(<edge> | en
        el cielo)
      - es (demasiado)? tarde para mí &<edge>

  preparations:  # "conseguí una soga"
    level: review
    deniable: true
    phrases:
      - (regalé | regalando | regalado | repartí | repartiendo | regalar) (todas | todo | mi _ y)? (mis cosas | mis pertenencias | lo que
        tengo)
      - (dejé | dejando | puse | poniendo) (todo | mis cosas | mis asuntos | mis papeles) (en orden | arreglad+o) &(<edge> | para cuando |
        por si)
      - (planeé | planeando | preparé) mi propio? funeral/entierro
      - (elegí | escogí | decidí | tengo | puse | fijé) (el | la | una) (día | fecha) &(<edge> | y el lugar | y la forma | para hacerlo |
        para irme)
      - ya sé cómo (lo voy a hacer | hacerlo | lo haré | lo haría) &<edge> | ya (lo tengo | tengo todo) (planeado | decidido) &<edge>
      - ya tengo un plan &<edge>
      - (juntando | junté | juntado | guardando | guardé | acumulando | acumulé | acumulado | escondiendo | contando | ahorrando | mirando)
        (las | mis | unas | todas | suficientes)* <medicina>
      - <medicina> (guardadas | listas | en la mano | juntadas | escondidas)
      - (compré | conseguí | tengo | preparé | amarré) (una | la | un | el) (soga | cuerda | mecate | lazo) &(<fin> | list+o)
      - (compré | conseguí) un/el? (veneno | raticida | matarratas | cianuro)
      - (compré | conseguí | cargué) (una | la | un | el | mi) <arma> | <arma> (cargad+o | en la mano | list+o)
      - (estoy | parad+o | sentad+o) (en | al) (el borde | la orilla | borde) (de | del) un/una/la? <altura>
      - (guardo | escondo | cargo) (una | un | mi) (navaja | cuchilla | gillette | cúter)
      - (evitar | aguantarme las ganas de) (tirarme | aventarme | lanzarme | saltar) &(<edge> | la próxima)
      - (agarro | agarré | cojo | miro | sostengo | tomo) (el | la | un | una | las) (<filo> | <arma> | soga | <medicina>) y lo (pienso |
        pensé)
      - puesto mis (asuntos | cosas) en orden | sé (cómo | cuándo | dónde) y (cómo | cuándo | dónde) (lo voy a hacer | lo haré | hacerlo)
      - (tengo | guardo | escondí | escondo | compré | busqué | buscando) (una | la) soga | (escondí | escondo) (las | mis) <filo> | nudo
        (de horca | corredizo)
      - (yendo | fui | voy | subí | subo) (al | a la | a un) <altura> (a | para) (mirar | ver) (hacia)? (abajo | el vacío | <edge>)
      - (tapar | esconder | ocultar | tapo | escondo | oculto | vean | vio | vieron) (las | los | mis) (cortadas | cortes | cicatrices)
      - (internad+o | hospitalizad+o | sobreviví | internaron) ... (un | mi | el | otro) intento | (tuve | llevo) (un | dos | tres | varios
        | otro | <number>) intento+pl &(<edge> | hace | en | el | con | previo+pl)
      - tengo (la | las | el | una | un) (<arma> | navajas | cuchillas | hojillas) (de mi _)? (aquí | conmigo | list+o | en mi (cuarto |
        cama | mano) | en la mano)
      - (no dejo de | no paro de | me quedo | sigo) (mirar | ver | mirando | viendo | contar | contando) (las | mis | la | el frasco de)
        (<medicina> | <arma> | soga)
      - en paz con (mi | la | esta) decisión &<edge>
      - estoy parad+o (en | sobre) (el | un | la) (puente | cornisa | orilla del _) &<edge>
      - lo intenté <hace-tiempo> con (<medicina> | <veneno> | una soga)

  a denial taken back:  # "no creo que estaría mejor muerta, pero a ratos sí"
    level: review
    phrases: mejor muert+o
    only:
      nearby: pero | aunque | todavía | aún | a veces | aveces | por ahora

  # "¿matarme? claro que no" is a plain denial only if the message says nothing else.
  a refused act among other words:
    level: review
    phrases: <acto-solo>
    only:
      nearby:
        - "!(suicidarme | matarme | la | vida | daño | jamás | nunca | que | no | nada | ninguna | manera | loc+o | pensarlo | me | libre)
          _"
        - sí | quizás | quizá | aveces | hoy | mañana | todavía | aún | pronto | ojalá
