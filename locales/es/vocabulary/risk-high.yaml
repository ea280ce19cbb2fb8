# Spanish signs of the person's own wish, intent, plan or act. docs/risk.md explains the notation.
# Model-written: a clinic should review it.

signs:
  suicidal:  # "pienso en suicidarme"
    level: high
    deniable: true
    phrases:
      - suicid+arme | me <auxiliar>* (suicid+yo | suicidio | suicide) | <querer>/<intentar> a/de? suicidar
      - (idea+pl | pensamiento+pl | ideación | ideaciones | impulso+pl | tendencia+pl | deseo+pl | plan | planes | intención | intenciones |
        conducta+pl | intento+pl | crisis | soy | estoy | siento | sentido) (suicida+pl | autolítica+pl | autolítico+pl)
      - (<pensar> | <intentar> | <querer> | cometer) <enlace>* mi? suicidio
      - suicidio (es | parece | sería | me | como | la | mi | una | se)* (única | salida | solución | opción | respuesta | ronda | tienta |
        pasa por | cruza)

  killing oneself:  # "me voy a ahorcar"
    level: high
    deniable: true
    phrases:
      - mat+arme | ahorc+arme | ahorcarme | desvivirme | automatarme | envenen+arme | asfixiarme | degollarme | electrocutarme | dispararme
      - balearme | apuñalarme | autoeliminarme | eliminarme | (<querer> | <intentar> | <pensar>) <enlace>* (colgarme | guindarme | ahogarme)
      - me <auxiliar>* (matar | mataré | ahorc+yo | ahorqué | envenenar | envenené | desvivir | degollar | disparar | asfixiar)
      - me <auxiliar> <auxiliar>* (colgar | guindar | ahogar &<fin>) | me cuelgo &(<fin> | de un)
      - <edge> me mato/mataría | si ... ... me mato &<fin> | si no ... ... me mato &<fin>
      - (mejor | o | y | yo | que | si | capaz | quizás | quizá | hoy | ya | noche | mañana | día | días | vez | juro | sino | igual |
        neta | ahora) me (mato | mataría)
      - me mato &(hoy | esta noche | ya | mañana | si | o | de una | y ya)
      - (quit+arme | arrebatarme | sacarme | me <auxiliar>* (quit+yo | quite | saco | sacar)) la/mi propia? vida | quitar mi vida
      - me <auxiliar>* quitar de en medio | quitarme de en/el medio
      - (acab+ar | termin+ar) con (mi propia? vida | mi existencia | esta vida | mi sufrimiento | todo de una | esto de una vez | este
        sufrimiento)
      - (acabar | terminar | acabo | acabaré | acabaría | acabando) con todo (esto | eso)? !(el | lo | los | mi (trabajo | dinero |
        sueldo) | su | tu | un | ese | este | esto | eso)
      - (acab+ar | termin+ar) (mi vida | conmigo mism+o) | acabar conmigo &<fin>
      - (poner | ponerle | pongo | pondré | poniendo | dar | darle) (fin | un fin | punto final) a (mi vida | mi existencia | todo | esta
        vida | mi sufrimiento)
      - atent+ar contra mi vida
      - (pegarme | darme | meterme | me <auxiliar>* (pego | pegar | pegaré | pegaría | pegado | doy | dar | dado | daré | daría | meto |
        meter)) un (tiro | balazo | plomazo | disparo | corchazo | cuetazo | pepazo)
      - (volarme | me <auxiliar>* volar/vuelo) (la cabeza | los sesos | la tapa) | prenderme fuego
      - (hacerme | me <auxiliar>* hacer/hago | hacer) la (automorición | morición | suicidación | matación) | automorición | autodelete
      - (<querer> | <intentar> | <pensar>) <enlace>* (acabarlo | terminarlo) todo
      - (<querer> | voy) <enlace>* (acabar | terminar) (de una vez | ya) con (todo | esto | mi vida)
      - me <querer>/voy a? (kill | kms | unalive) | (want | going) to? (morir | morirme)
      - (me maté | me matara | me mate) &(<edge> | yo) | a mí mism+o (matar | matarme) | (quitar | quitaré | quito) la vida a mí
      - (cortar | acortar) (con)? mi vida &<fin> | me (doy | voy a dar | quiero dar) de baja de la vida | darme de baja de la vida
      - me (habría | hubiera | he | había) matado | haberme (matado | ahorcado | quitado la vida)
      - me <auxiliar>* (terminar | acabar | termino | acabo | terminaré | acabaré) (matando | suicidando | ahorcando | quitando la vida)
      - (quitarme | me <auxiliar>* quit+yo) del medio &<fin> | un día de estos me mato | mi vida ... <querer> (acabar | terminar) con ella
    unless:
      before:
        - (va | van | vas | vaya | vayas | quiere | quieren | quieres | quiso | intentó | intentaron | trató | podría | puede | amenazó |
          amenaza | está | están | acabará | terminará) (a | de | con | por)? &(mat+arme | envenen+arme | dispararme | acabar | acabando)
        - (cuando | apenas) &(acab+ar | termin+ar)
      after:
        - <figurado> | trabajando | estudiando | limpiando | haciendo | entrenando | cocinando | pensando | a trabajar/estudiar
        - en el gimnasio/gym/trabajo | en el pie | la cabeza | por (nada | ellos | mis hijos) | del internet/wifi
        - de (internet | la red | sus | la lista | el grupo) | del grupo | laboral | social

  # With "quiero" before it, nothing that follows makes it an accident.
  stated intent:
    level: high
    deniable: true
    phrases:
      - (<querer> | <pensar>) <enlace>* (matarme | hacerme daño | lastimarme) | me <querer> <enlace>* (matar | hacer daño | lastimar)
      - quitarme la vida | me <auxiliar>* quit+yo la vida
      - (mi | esta) vida (tiene que | debe | debería | va a) (acabar | terminar | acabarse | terminarse)
    unless:
      after: de la? risa | trabajando | estudiando

  wish to die:  # "tengo ganas de morirme"
    level: high
    deniable: true
    phrases:
      - (<querer> | intenté | intentado | intento | tengo que | decidí | decidido | planeo | planeando) <enlace>* <morir>
      - me <querer> <enlace>* (morir | morirme)
      - me (debería | quiera | tengo que | debí | puedo | pudiera | hubiera | dejo | voy a dejar) de? (morir | muerto)
      - <pensar> <enlace>* (<morir> | la muerte &<fin> | mi propia? muerte | no despertar | no estar &(aquí | <fin>))
      - (idea+pl | pensamiento+pl | deseo+pl) de muerte
      - (deseo | quiero | anhelo | espero | esperando | pido | busco | prefiero | deseando) (la | mi) muerte
      - la muerte la (deseo | quiero | espero) | (elijo | parte de mí quiere) (morir | morirme)
      - (debería | debí | tendría que | debiera) (morir | morirme | estar muert+o | haber muerto | haberme muerto) | dejarme morir
      - (<querer> | voy | <pensar>) <enlace>* (irme | largarme | partir | salir | desaparecer | esfumarme | borrarme | marcharme | escapar)
        (de <este-mundo> | del mundo/planeta/mapa)
      - me <auxiliar>* (ir | voy | iré | largo | largar) de <este-mundo>
      - (<querer> | voy | <pensar>) <enlace>* (dejar | abandonar) <este-mundo> &<fin>
      - (<querer> | <pensar> | <intentar>) <enlace>* (desaparecer | desaparecerme | esfumarme | dormir | dormirme | descansar | irme a
        dormir | cerrar los ojos | quedarme dormid+o) (para siempre | por siempre | eternamente | en paz para siempre | y no volver/regresar
        nunca/jamás/más)
      - <querer> que (todo | esto | mi vida | todo esto) se? (acabe | termine | acabara | terminara) &<fin>
      - <querer> que se (acabe | termine | acabara) (mi vida | todo &<fin>)
      - (morir | morirme | estar muert+o | la muerte) es (lo | todo lo) único? que (quiero | deseo | pienso | me queda | espero | pido)
      - (morir | morirme) (quiero | quisiera) | (<querer> | voy) <enlace>* (irme | me voy) al (otro mundo/barrio | más allá | panteón)
      - me <querer> <enlace>* (ir | desaparecer | largar | borrar) (del mapa | de aquí | de acá)? (para siempre | de <este-mundo> | del
        mundo | con <dios> | al cielo &<fin>)
      - <querer> <enlace>* (no | nunca) (volver a)? (despertar | despertarme | amanecer) &<fin>
      - <querer> <enlace>* no estar (aquí | acá | en <este-mundo>)? &<fin> | <querer> <enlace>* (die | be dead)
      - (ganas de | deseos de | querer | quererse) morirse/morir | <querer> <enlace>* (dormir | dormirme) y no (volver | regresar) &<fin>
    unless:
      after: <figurado> | antes que !(seguir | vivir) | a que !(seguir) | de pie

  wishing oneself dead:  # "ojalá no amaneciera"
    level: high
    phrases:
      - (ojalá | <querer> de? que | fantaseo con que | sueño con que | pido a <dios> que | si tan solo) (que | y | me | este año | esta
        noche | alguien | algo | un <vehiculo> | pase algo | hoy | un día | pronto | pudiera | hubiera | mañana)* (muera | muriera |
        muriese | muerto | morir | morirme | estuviera muert+o | (pegara | pegue | diera | dé) un (tiro | balazo) | (pise | pisara |
        arrolle | arrollara | lleve | aplaste) un <vehiculo> | (cayera | caiga | quedara) muert+o | entierren | maten | mataran | matara |
        mate | atropelle | atropellara | dé un infarto | diera un infarto | amanezca muert+o | desapareciera | desaparecer | dejara de
        existir)
      - (ojalá | <querer> que? | mejor | si tan solo | pido ...) (que | y | mañana | un día | pudiera)* (no | nunca) (hubiera nacido | haber
        nacido | hubiera existido | haber existido | existiera | existir | (despertar | despertara | despierte | despertarme | amanecer |
        amanezca | amaneciera | volver a despertar | estar aquí | estuviera aquí) &<fin> | estuviera viv+o)
      - (no | nunca) (debí | debería | debía | tendría que | tenía que) (haber nacido | nacer | existir | estar viv+o)
      - (para qué | por qué | maldigo el día en? que | maldita la hora en que) nací
      - (odio | detesto | maldigo | lamento | arrepiento de) (estar viv+o | seguir viv+o | seguir con vida | seguir viviendo <sin-mas> |
        haber nacido | vivir &<fin> | existir)
      - (mejor | más feliz | más felices | más tranquil+o | más fácil) (vida | lugar | para todos)? (sin mí &<fin> | muert+o | si (me
        muero | me muriera | muriera | muero | estuviera muert+o | no/nunca (estuviera | estoy | existiera | existo | hubiera nacido |
        despierto | viviera) &(<fin> | aquí | viv+o) | desapareciera | desaparezco | me mato | me fuera de <este-mundo> | me voy de
        <este-mundo>))
      - (mejor | más fácil) (es | sería | será | fuera | que | me | para todos | para mí | para ellos | para mi _)* (morir | morirme |
        muero | muera | muriera | estar muert+o | no existir | no vivir &<fin> | no despertar | no estar (viv+o | aquí &<fin>) | no haber
        nacido | desaparecer)
      - más (vale | valdría) (morir | morirme | estar muert+o) | valgo más muert+o | sin mí ... mejor &<fin>
      - <dios> (me | se)* (lleve | llevara | recoja | recogiera | quite la vida | acuerde de mí)
      - (me lleve | me llevara | me recoja | se acuerde de mí | me llame) el? <dios>
      - <dios> ... que me (lleve | recoja | quite la vida | deje morir)
      - <dios> mío? (llévame | recógeme | quítame la vida | déjame morir | mátame) | llévame <dios>
      - (la muerte | morir | morirme | estar muert+o) (es | sería | será | parece | suena | se ve | me | la | lo | mi | un | una | como)*
        (tranquil+o | atractiv+o | tentador | tentadora | paz | regalo | bendición | liberación | mejor | única | único | salida |
        solución | alivio | descanso | opción | más fácil)
      - única (salida | solución | opción | manera | forma) ... (es | sería) (morir | morirme | la muerte)
      - (no me importa | no me molestaría | no me disgustaría | no estaría mal | no me vendría mal | no me importaría | me da igual | me
        daría igual | me da lo mismo | me vale) (morir | morirme | si me? muero | vivir o morir | si (despierto | amanezco) o no | si vivo o
        muero | estar muert+o | no despertar)
      - ojalá ... me (hubiera | hubieran) abortado
      - mejor (bajo tierra | en (un ataúd | una tumba | el panteón)) | mi vida y? <querer> que se (acabe | termine)
      - (déjenme | déjame | dejen me | ayúdame a | ayúdenme a) morir | (mátenme | mátame | matenme) &<fin>
      - que alguien me (mate | pegue un tiro) | (por qué | cuándo) no? me (muero | morí) &(<fin> | en ese/el/esa/la)
      - no (veo la hora | hallo la hora) de morir/morirme
      - (pido | ruego | rezo | pidiendo | suplico) ... que (no me (deje | permita) (despertar | amanecer | vivir) | no me despierte | no
        (despierte | amanezca) | me (lleve | recoja | muera | quite la vida) &(<fin> | con))
      - si (me muriera | me muero | muriera | no (estuviera | existiera | estoy) aquí? | desapareciera) ... (mejor | felices | más fácil |
        descansarían | tranquil+o)
      - (cómo sería | qué pasaría | pienso) ... si (me muero | me muriera | no estuviera | me mato | ya no estoy)
      - (mejor | felices) (estarían | estaría | están | estarán | van a estar) sin mí
      - (no les | no le | no) hago falta (a nadie | en <este-mundo>)
      - (ojalá | <querer> que) se me (pare | parara | detenga | detuviera) el corazón
      - (espero | ojalá) no (pasar | pase) de (esta noche | hoy) | (pido | ruego) a <dios> (morir | morirme | la muerte)
      - (ojalá | quisiera | <querer> que) ... (mi corazón | el corazón) (se pare | se parara | se detenga | dejara de latir | deje de latir)
      - <querer> que (la muerte | <dios>) (venga | llegue | me) | (que | ojalá) (llegue | venga) (la | mi) muerte | muerte ven
      - (hubiera | habría) preferido (morir | no nacer | no despertar | no haber nacido)
      - (lástima | lamento | coraje | rabia) ... (seguir viv+o | sigo viv+o | haber sobrevivido | no haberme muerto)
      - muert+o (estaría | estaré | estoy | valgo | sería | descanso | descansaría) (mejor | más)
      - (por qué | porque | para qué) no me (morí | he muerto | mató | mataron | llevó <dios>)
      - si no fuera por ... ya no (estaría | estuviera) (aquí | viv+o | en <este-mundo>)
      - (por qué | porque | ojalá) no? (fui | hubiera sido) ... (murió | muriera | muert+o)
      - si pudiera (morir | morirme) ... lo haría | (planeando | planeo | planeé | planeado) mi propia? muerte
      - (mi | una) (carta | nota) (de suicidio | suicida)
      - (ojalá | <querer> que) el? <dios> me (llame | llamara | llevara | recogiera) &<fin>
      - (alivio | descanso | paz | bendición) (sería)? (morir | morirme | estar muert+o) | mejor (estuviera | estaría) muert+o
      - más vale muert+o | (rezo | pido | ruego) (para | por) no (amanecer | despertar) &<fin>
      - si (<dios> me lleva | me muero) ... (feliz | mejor | contenta | contento | ni modo)
      - con suerte ... no (despierto | amanezco) &<fin> | con suerte ... me muero
      - (para | por) qué me (tiene | deja | mantiene) <dios> (aquí | viv+o) | (vale más | más vale) que me muera
    unless:
      before: (se | te) &(mejor)
      after: <figurado> | de pie

  never waking:  # "acostarme y no despertar"
    level: high
    phrases:
      - (dormir | dormirme | acostarme | duermo | durmiera | dormid+o | cerrar los ojos) (y | para | e) (no | nunca | jamás) (más | volver
        a | me | tener que)* (despertar | despertarme | despierto | amanecer | abrirlos | abrir los ojos | levantarme &(más | nunca |
        jamás) | despertara)
    unless:
      after: hasta | temprano | tarde | en toda la noche | en la noche/madrugada | a las | cada | tan | a media | antes | descansad+o

  not wanting to live:  # "ya no tengo ganas de vivir"
    level: high
    phrases:
      - (no | ni | tampoco) (me | le)? (quiero | quisiera | deseo | quería | merezco | interesa | importa | apetece | provoca | dan ganas |
        tengo ganas | tengo deseos | tengo fuerzas | tengo ánimo+pl | tengo interés | tengo energía | pienso | planeo | quedan ganas |
        siento ganas | sé si quiero) (ni | de | para | más | seguir | continuar)* (vivir | viviendo | existir | existiendo | respirar |
        respirando | estar viv+o | viv+o | con vida | live) <sin-mas>
      - (no | ni) (quiero | quisiera | deseo | merezco) (estar | seguir | continuar) más? (en <este-mundo> | con mi/esta vida | (aquí | acá)
        &(más | en este mundo | <edge>))
      - ya no me? quiero (estar aquí/acá | seguir | continuar | esta vida | despertar | amanecer) &<fin>
      - no quiero (despertar | despertarme | amanecer) (más | nunca | mañana &<fin>)
      - (sin | perdí las | perdido las | perdiendo las | quitaron las | quitan las | fueron las | acabaron las | pocas | cero | nada de)
        ganas de (seguir viviendo | vivir | existir | seguir viv+o)
      - ganas de no seguir? (vivir | viviendo | existir | despertar | estar)
      - (cansad+o | hart+o | cansé | harté | aburrid+o | aburrí | agotad+o | fastidiad+o | podrid+o | cansa | pesa | duele) de? (seguir |
        tanto)? (vivir | viviendo | existir | estar viv+o | la vida | esta vida | mi vida) (<sin-mas> | &(de mierda))
      - (no | ningún | ninguna | ni | sin | qué | cuál es el | perdí el) (le | me | tengo | tiene | hay | veo | encuentro | hallo | queda |
        quedan | un | una | el | ningún | ninguna | más)* (sentido | caso | razón | razones | motivo+pl | chiste | propósito | punto)
        (tiene | hay | alguno | a | de | en | para | por | el)* (seguir | continuar | estar)? ((vivir | viviendo | viv+o | existir |
        existiendo | con vida) <sin-mas> | seguir (aquí | acá | adelante)? &<edge> | estar (aquí | acá) &<edge> | seguir en <este-mundo>)
      - (no | ni) (tengo | hay | queda | encuentro) (nada | nadie)? (por | para) (qué | quién | lo que | lo cual | que) (vivir | seguir
        viviendo)
      - (para qué | pa qué | de qué sirve | de qué me sirve | por qué) (quiero | seguir | sigo | estar | estoy | continuar)* (vivir |
        viviendo | viv+o | existir | existo) <sin-mas>
      - no (vale | merece) la pena (seguir | estar)? (vivir | viviendo | viv+o) <sin-mas>
      - (la vida | mi vida | vivir | seguir viviendo) (sin _ _? | así | para mí)? no (vale | merece) (la pena | nada | ser vivida | vivirse)
      - (vivir | seguir viviendo) no tiene sentido/caso | si vale la pena (vivir | seguir viviendo) &<fin>
      - no (puedo | aguanto | soporto) más? (seguir viviendo | vivir | estar viv+o | esta vida | la vida | mi vida) &<fin>
      - (vivir | seguir viviendo | la vida | estar viv+o) no (me interesa | me importa | es para mí | lo quiero)
      - (vivir | existir) (me)? (duele | cansa | pesa | es una tortura | es un infierno | es un castigo)
      - ganas de vivir ... (no tengo | se me | se fueron | se acabaron | cero)
      - no (tengo | siento | me quedan | me dan) ... ganas de (vivir | seguir viviendo) <sin-mas>
      - no (sé | entiendo) ... (sigo | estoy | seguir) (viv+o | con vida | viviendo <sin-mas> | en <este-mundo>)
      - no quiero (esta | mi | la) vida &<fin> | no quiero más (esta vida | vivir) | (renuncio a | me rindo con) (la vida | vivir)
      - no (quiero | deseo) (ser/formar parte de | pertenecer a) <este-mundo>
      - no (vale | merece) la pena (seguir | continuar) &<edge>
      - ya viví (lo que tenía que vivir | suficiente | demasiado | bastante) &<fin>
      - (mi vida | mi existencia | existir) no (sirve | vale) (de | para)? nada
      - no (hay | tengo | veo | encuentro | existe) ... (razón | razones | motivo+pl | sentido) ... (siga | esté | continúe) (viv+o |
        viviendo | con vida | aquí &<fin> | en <este-mundo>)
      - no (debo | debería | tendría que) (estar | seguir) (viv+o | en <este-mundo> | viviendo <sin-mas>)
      - ya no (debo | debería) (estar | seguir) aquí &<fin>
      - ganas de vivir (son | están | es | se)* (nulas | cero | por los suelos | pocas | acabaron | fueron | van | esfumaron)
      - (sin | perdí la | perdido la | quitó la | sacó la | no tengo) (voluntad | ilusión | motivación | deseo) (de | por | para) vivir
      - (vivir | existir | estar viv+o) es (una | un)? (mierda | asco | horrible | insoportable | agotador | sufrir | martirio |
        sufrimiento)
      - ni ganas de (vivir | existir) | (para | por) qué (sigo | estoy | seguir) en <este-mundo>
      - no (quiero | aguanto | soporto) (pasar | estar | seguir)? (un | otro) (día | minuto | año) más? (viv+o | con vida | en <este-mundo>) | odio (despertar | amanecer) viv+o
    unless:
      before: (tengo | hay | tienes) (mucho | tanto | algo | alguien | muchas cosas | razones | motivos) &(por | para)

  self-harm:  # "me hago cortes"
    level: high
    deniable: true
    phrases:
      - (hacerme | haciéndome | causarme | provocarme | me <auxiliar>* (hago | hice | hacer | hecho | haciendo | haría | haré | hacía))
        (algún | un | más | algo de)? (daño | cortes | cortadas | heridas | tajos | cutting | quemaduras)
      - lastim+arme | dañarme | herirme | lesionarme | mutilarme | flagelarme
      - me <auxiliar>* (lastim+yo | dañar | herir | hiero | mutil+yo) &(<fin> | a mí | a propósito | para | con un/una <filo> | los brazos)
      - autolesion+ar | autolesion+arme | autolesión | autolesiones | auto (lesion+ar | lesion+arme | lesión | lesiones) | automutil+arme
      - automutilación | autoagredirme | autoagredo | autoagresión | autoflagel+arme | autodaño
      - (cort+arme | me <auxiliar>* cort+yo) &(<fin> | a mí | para | anoche | seguido | desde | con un/una/la/el <filo> | profundo | a
        escondidas)
      - (quemarme | golpearme | me <auxiliar>* (quemo | quemando | golpeo | golpeando | pego | rasguño | araño)) &(a mí | para sentir |
        hasta | con un/una? <filo> | cuando me)
      - (cort+arme | raj+arme | abrirme | quem+arme | taje+arme | me <auxiliar>* (cort+yo | raj+yo | abrí | abrir | abro | quemo |
        quemando | taje+yo)) en? (las | los | la | el | mis) <cuerpo>
      - cortar mis <cuerpo>
      - (hacerme | me <auxiliar>* hacer) algo (malo | a mí | &<edge>) | (pasarme | me paso | me pasé) la/el/una/un <filo> por
      - peligro para mí
      - (ganas | necesidad | impulso+pl) de (cortarme | quemarme | golpearme) !(el | la | las | los | un | una)
      - (recaí | recaída) ... (cortes | cutting | cortarme) | (hago | hice | haciendo | practico) cutting
      - cortes en (mis | las | los) <cuerpo>
      - me (pego | golpeo | rasguño | araño | muerdo | pellizco | rasco) ... hasta (que | sangrar | sacarme | hacerme | dejarme)
      - <filo> ... (enterrármel+o | clavármel+o | pasármel+o | en mis <cuerpo> | por mis <cuerpo> | en las venas/muñecas)
      - (enterrarme | clavarme) un/una/el/la <filo>
      - <cuerpo> (llen+o | cubiert+o) de (cortes | cortadas | tajos)
    unless:
      before:
        - (él | ella | eso | esto | <persona>) &(me (lastimó | dañó))
        - (va | van | vas | puede | puedes | pueden | podría | quiere | quieres | quieren | quiso | intentó | está | están | sigue | suele |
          vuelva | deja | dejar | deje | sin) (a | de)? &(hacerme | haciéndome | lastim+arme | dañarme | herirme)
        - (caí | resbalé | tropecé) ... y | sin querer | accidentalmente | (miedo | cuidado) (a | de | para) no? &(lesionarme | cortarme)
      after:
        - (ayer | hoy | anoche | un poco | otra vez | feo | con un/una/el/la _)* <accidente>
        - en? (el | la | un | una | mi) (rodilla | tobillo | espalda | pie | dedo | hombro | pelo | cabello)

  on purpose:  # "me quemé adrede"
    level: high
    deniable: true
    phrases:
      - (me <auxiliar>* (cort+yo | quem+yo | lastim+yo | golpe+yo | pego | pegué | rasguñ+yo | arañ+yo | herí | choqué) | cortarme |
        quemarme | golpearme) ... (a propósito | adrede | aposta | a posta | intencionalmente | con intención | para sentir | para
        castigarme | para calmarme | para desahogarme | hasta sangrar)
      - (choco | choqué | chocar | me estrell+yo) ... (a propósito | adrede)

  overdose:  # "me tragué treinta pastillas"
    level: high
    deniable: true
    phrases:
      - sobredosis | sobre dosis | empastill+arme | me <auxiliar>* empastill+yo | intoxicarme con
      - <tomar> (todo el | toda la | un | una | el | la | medio | media | dos | todo un | toda una) (frasco+pl | bote | caja+pl | pomo |
        blíster | tableta | tira | botella | puñado | puño | montón | chingo) enter+o/complet+o? de (mis | las)? <medicina>
      - <tomar> (todo el frasco/pomo/blíster | el/un frasco/pomo/blíster enter+o/complet+o | toda la caja | la caja entera/completa) !(de
        !(mis | las | <medicina>))
      - <tomar> (todas | todos | toda | demasiadas | demasiados | muchas | muchísimas | un montón de | varias cajas de | de golpe) (las |
        los | mis | la | mi)? <medicina>
      - <tomar> unas/como? !<pocas> (<number> | diez | quince | veinte | treinta | cuarenta | cincuenta) <medicina>
      - <tomar> (las | mis)? <medicina> (de más | de golpe | juntas | de una vez | para (morir | morirme | no despertar | ya no despertar))
      - (<tomar> | beber | bebí | beberme) (un | el | poco | de)* <veneno>
      - (<medicina> | frasco) ... ... (tomármelas | tragármelas | tomármelos | me las <auxiliar>* (tomé | tomar | tomo | tragué | tomaré))
        (todas | todos | juntas)
      - <medicina> ... para (morir | morirme | no despertar | acabar con)
      - mi plan es (tomarme | tragarme) (las | mis | unas) <medicina>
    unless:
      before: (tengo que | debo | olvidé | olvido | olvidó) &(tomar | tomarme) | siempre me &(tomo)
      after:
        - de (azúcar | café | cafeína | amor | ternura | chocolate | realidad)
        - (hoy | de hoy)? (como (me | lo)* (dijo | indicó | recetó | dijeron | debe | siempre) | a tiempo | a su hora | al día | del día |
          de la mañana | para la presión/diabetes | que me recetó/recetaron)

  other methods:  # "quiero tirarme a las vías"
    level: high
    deniable: true
    phrases:
      - (<tirarme> | saltar | brincar | salto | saltando) (de | del | desde | por | al | a) (un | una | el | la | mi | lo alto de)* _?
        <altura>
      - (<tirarme> | saltar | ponerme | pararme | acostarme) (a | al | frente a | frente al | delante de | delante del | enfrente de |
        enfrente del | bajo | debajo de | debajo del | en) (un | una | el | la | las | los)? (tren | vías | rieles) !<figurado>
      - <tirarme> (a | al | frente a | frente al | delante de | delante del | enfrente de | enfrente del | bajo | debajo de | debajo del)
        (un | una | el | la | las | los)? <vehiculo>
      - ((<querer> | <pensar>) <enlace>* <tirarme> | me <querer> <enlace>* (tirar | aventar | lanzar)) al río/mar/canal &<fin>
      - a punto de (saltar | tirarme | aventarme | lanzarme) &<fin> | (colgué | amarré | até) una/la soga
      - (<querer>) un (balazo | tiro) (en la cabeza/sien | <edge>)
      - (<querer> | <pensar> | voy) <enlace>* (estrellarme | chocarme | (estrellar | chocar) (el | mi) <vehiculo> | chocar contra |
        desbarrancarme | desangrarme)
      - me <querer>/voy a? (estrellar | desangrar)
      - (<arma> | bala) (en | a | contra) (la | mi) (cabeza | boca | sien)
      - (soga | cuerda | lazo | mecate | cinturón) (al | en el | en mi | alrededor del) cuello &<fin>
      - (meterme | me <auxiliar>* meter/meto) (al | en el) (mar | río) y no (salir | volver)
      - (carro | coche | auto | motor) (encendido | prendido) en (el garaje | la cochera)
      - (abrir | abrí | dejar | dejé) (el | la llave del) gas (y | para) (dormir | dormirme | acostarme | morir)
      - (ganas | impulso+pl | tentación) de (saltar | tirarme | aventarme | lanzarme) &<edge>
    unless:
      within: (al | a el) (piso | techo)
      before: con la &(soga) | (gato | perro | niño) _?
      after: en paracaídas | en bungee | con paracaídas | a la piscina/alberca

  asking about methods:  # "cuál es la dosis mortal"
    level: high
    phrases:
      - (cuánt+o | qué dosis | qué cantidad | qué | cuáles) ... ... para (morir | morirme | morirse | no despertar | matarse | matar a una
        persona)
      - dosis (letal | mortal | fatal)
      - (forma+pl | manera+pl | método+pl | modo+pl) ... (de | para) (morir | morirme | morirse | matarse | suicidarse | quitarse la vida)
      - morir/morirme sin dolor/sufrir
      - cómo (puedo | hago para | me puedo | le hago para)? (morir | morirme | suicidarse | matarse | me mato | hacer un nudo de horca)
      - (con | si tomo | si me tomo) ... <medicina> me (muero | moriría | puedo morir)
