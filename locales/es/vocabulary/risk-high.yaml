# Spanish signs of the person's own wish, intent, plan or act. docs/risk.md explains the notation.
# Model-written: a clinic should review it.

signs:
  suicidal:  # "pienso en suicidarme"
    level: high
    deniable: true
    phrases:
      - suicid+arme | me !(a suicide) <auxiliar>* (suicid+yo | suicidio) | <querer>/<intentar> a/de? suicidar
      - (idea+pl | pensamiento+pl | ideación | ideaciones | impulso+pl | tendencia+pl | deseo+pl | ganas | plan | planes | intención |
        intenciones |
        conducta+pl | intento+pl | crisis | soy | estoy | siento | sentido) (suicida+pl | autolítica+pl | autolítico+pl)
      - (<pensar> | <intentar> | <querer> | cometer) <enlace>* mi? suicidio
      - suicidio (es | parece | sería | me | como | la | mi | una | se)* (única | salida | solución | opción | respuesta | ronda | tienta |
        pasa por | cruza)
      - (ganas | deseos | planes | plan | intento+pl | riesgo | borde | paso) (de | del | al) suicidio | (sintiendo | sentía | estado |
        estaba | sido | puse | pongo | modo) suicida
      - suicidio ... (mi mente/cabeza | lo pienso | me llama)
      - (estoy | siento | soy) (suicidón | suicidona | suicidal)
      - (<pensar> <enlace>* | siento | <querer> commit) suicide | idea del suicidio
      - (salida | solución | opción | camino | remedio) (que | es) el suicidio | suicidio ... para mí
    unless:
      within: <acto-solo>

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
      - (quit+arme | me <auxiliar>* quit+yo) del medio &<fin> | un día de estos me mato | mi vida ... <querer> (acabar | terminar) con ella
      - (la | mi | esta) vida me la <auxiliar>* quit+yo | (quit+arme | arranc+arme | me <auxiliar>* (quit+yo | arranc+yo)) (la | esta | mi)
        (vida | existencia)
      - (privarme | me <auxiliar>* priv+yo) de (la | mi) vida | (tomar | quitar | quitando | segar | apagar | finalizar) mi propia vida
      - (acab+ar | termin+ar | acabe | finalizar) (de una vez)? con (mi | esta) _ (vida | existencia) | (acab+ar | termin+ar) con mis días
      - (poner | ponerle | pongo | pondré | puesto) (fin | un fin | un final | punto final | un alto) a (mis días | mi historia | mi _
        vida/existencia | este sufrimiento/dolor | esto &<edge>)
      - (peg+arme | darme | meterme | vol+arme | me <auxiliar>* (peg+yo | pegué | di | metí | metería | vol+yo)) (un | el | unos) (tiro+pl |
        balazo+pl | plomazo | escopetazo | corchazo | bala) | meterme una bala
      - (colg+arme | guindarme | me <auxiliar>* (cuelgo | colg+yo | colgué | guind+yo)) (de | del | en | con) (un | una | el | la | mi)?
        (árbol | palo | viga | techo | ventilador | closet | mata | <soga>)
      - (<soga> | viga | árbol) ... (colgarme | guindarme | me cuelgo) | (terminar | acabar | terminaré | acabaré) (colgándome | colgad+o de
        un)
      - me <auxiliar> <auxiliar>* (prender fuego | apuñalar | acuchillar | balear | electrocutar | autoeliminar | eliminar | estrangular |
        inmolar | dar cuello | borrar del mapa | quemar viv+o | destruir &<fin>)
      - estrangularme | acuchillarme | inmolarme | quemarme viv+o | darme (muerte | cuello) | (causar | provocar | causarme | provocarme |
        adelantar) (mi | la) propia? muerte
      - me (mato | mataría) &(antes | al | pronto | cuando | porque | de verdad | en serio | sin) | me (apuñalé | disparé | desvivo &<edge>
        | degüello)
      - (voces | voz | cabeza | mente) ... (mátate | muérete | suicídate | que me (mate | muera | tire | corte | lastime | haga daño) | que
        salte)
      - (quiero | quisiera | voy a | ganas de | pienso en? | alguien) (acabar | terminar | acabe) conmigo | <querer> <enlace>* (destruirme |
        autodestruirme | matar a
        mí &(mism+o | <edge>))
      - (quiero | quisiera | deseo | ganas | voy | <pensar> | valor | agallas | coraje) <enlace>* (terminarlo | acabarlo) todo | mi
        existencia (debería | tiene que | debe) (terminar | acabar)
      - (decidid+o a | decidí | decidido | <pensar> <enlace>* | <querer>) no (seguir | continuar) con mi vida
      - atent+ar contra mí | (apagar | detener | parar) mi (vida | existencia) &(<fin> | como) | hacerme desaparecer | (estamparme |
        estrellarme) (con | contra) (el | mi | un | una) (<vehiculo> | muro | árbol | poste)
      - (ganas | deseos) de (matarse | suicidarse | ahorcarse | pegarse un tiro | quitarse la vida | cortarse las venas) !(<accidente>) |
        (estoy | es) para pegarse un tiro
      - (cuando | el día que | antes de que | hasta que) me (mate | suicide | ahorque) !(mi | el | la | un | una) | (muert+o | morir |
        moriré) por mi propia mano | (quitarme | me <auxiliar>* quitar) de sufrir
      - de (qué | cuál) <altura> (<tirarme>)
      - me <auxiliar> <auxiliar>* (quebrar | tronar | reventar | liquidar | dar) (sol+o)? con (la | el | una | un | mi) <arma>
      - si (esto | nada | todo) no? (mejora | cambia | sigue así/igual) me mato
    unless:
      within: <acto-solo>
      before:
        - (va | van | vas | vaya | vayas | quiere | quieren | quieres | quiso | intentó | intentaron | trató | podría | puede | amenazó |
          amenaza | trata | trataron | intenta | querían | está | están | acabará | terminará) (a | de | con | por)? &(mat+arme |
          envenen+arme | dispararme | acabar | acabando)
        - (cuando | apenas) &(acab+ar | termin+ar)
        - <la-pareja> ((me)? (dice | dijo | jura | juró) que &(me (iba a | mata)) | &(me ahorcó))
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
      within: <acto-solo>
      after: de la? risa | trabajando | estudiando

  wish to die:  # "tengo ganas de morirme"
    level: high
    deniable: true
    phrases:
      - (<querer> | intenté | intentado | intento | tengo que | decidí | decidido | planeo | planeando) <enlace>* <morir>
      - me <querer> <enlace>* (morir | morirme)
      - me (debería | quiera | tengo que | debí | puedo | pudiera | hubiera | dejo | voy a dejar) de? (morir | muerto)
      - <pensar> <enlace>* (<morir> | la muerte &<fin> | mi propia? muerte | no despertar | no estar &(aquí | <fin>))
      - (idea+pl | pensamiento+pl | deseo+pl | ideación | fantasía+pl) _? _? (de | sobre | acerca de) la? muerte !(de | del)
      - (deseo | deseado | deseaba | quiero | anhelo | espero | esperando | pido | pedido | ruego | busco | buscado | prefiero | preferiría
        | deseando) (a <dios>)? (la | mi) muerte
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
      - me <querer> <enlace>* <morir> | me (estoy | voy) (a)? (dejando | dejar) morir | (si pudiera | ojalá | con gusto | mejor) me (moría |
        moriría | muero)
      - (ayúdeme | ayúdenme | ayuda | déjeme | permítanme | ayudarme) (a | para)? (morir | morirme) | (algo | pastilla | inyección) para
        (morir | morirme)
      - (<querer> | solicito) <enlace>* (eutanasia | muerte asistida/digna | suicidio asistido) | <querer> que me (duerman &(como | para
        siempre) | sacrifiquen | desconecten)
      - (quiero | deseo | espero | pido | anhelo | necesito | busco | queda) es (la | mi) muerte | (morir | morirme | estar muert+o) es (lo
        | mi) ... (deseo | quiero | anhelo | sueño | meta | plan)
      - (cuento | contando) (los días | las horas) (para | hasta) (morir | morirme | mi muerte) | (daría | doy) ... por (<morir> | no
        despertar &<fin>)
      - (quién | si) pudiera <morir> | (a ver si | para ver si | para que) (así | de una vez | por fin)? me (muero | muera)
      - (qué | sería) (rico | lindo | bonito | bueno | hermoso | genial | chido | ideal | perfecto | maravilloso) (sería | es | fuera)?
        (<morir> | no despertar &<fin>)
      - (sueño | fantaseo | obsesionad+o | <pensar>) _? (con | en | sobre) mi propia? muerte | (merezco | prefiero | elijo | quisiera |
        ansío | ganas de | ruego por) la muerte
      - mi último día (de vida | con vida | viv+o | en <este-mundo>)
      - me <querer> <enlace>* (desuscribir | bajar | salir | ir | retirar | desconectar | borrar) de (la | esta) vida | me <querer>
        <enlace>* (dormir | apagar) para siempre
      - (<querer> | <pensar>) <enlace>* (que)? (estaría | estoy) mejor muert+o | hora de (morir | morirme) &<fin>
      - no puedo esperar (a | para | por) <morir> | (estaría bien | en paz) con <morir> | me (quiero | prefiero | deseo | quisiera) (ver)?
        muert+o
      - <querer> no (tener que | volver a)* (despertar | despertarme | amanecer) &<fin> | (<querer> | ojalá) no haber (despertado |
        amanecido)
      - <querer> (que)? me (encontraran | encuentren | hallen) muert+o | (ven | llévame) muerte | muerte llévame
      - <querer> <enlace>* _ _? _? y morir/morirme &<fin> | (piensa | pienso | pensando | pensar) en muerte | <pensar> ... ... sería (morir
        | morirme)
      - (<querer> | <pensar> | mejor) ... ... y (morirme | me muera | no despertar) &<fin> | por mí que me muera | si por mí fuera ...
        muert+o
      - (voy | <querer> | <pensar>) <enlace>* (dejar de comer | no comer | beber | tomar | drogarme) hasta (morir | morirme | matarme)
      - (mañana | para el _ | pronto | esta noche) ... (estaré | voy a estar) muert+o &<edge>
      - (<querer> | <pensar> | voy) <enlace>* (abandonar | dejar | perder | entregar) (la | mi | esta) vida &<edge> | (toca | queda) (morir
        | morirme | morirse) &<fin>
      - <querer> no (tener que | volver a) <estar-vivo> | (hora | momento) de (irme de | dejar | abandonar) <este-mundo> | (preparado |
        preparé | listo) todo para morir
      - (morir | morirme) no (me parece | es | suena | sería) (una | tan)? (mala idea | mal | malo) | alguien me (mate | atropelle | dispare
        | ahorque) &<fin>
      - (debería | tendría que | debo) (desaparecer | irme | borrarme) (del mundo | de <este-mundo>) | <querer> que se (acabe | termine) mi
        tiempo (aquí | en <este-mundo>)
      - que debo morir &<fin> | (dormir | descansar) (eternamente | para siempre) es lo que quiero
      - (<querer> | <pensar>) <enlace>* (desaparecer | desaparecerme) &<fin> !(un rato | un día | lo | mi | este | esto | eso | todo | todos
        | todas) | me <querer> desaparecer &<edge>
      - <querer> <enlace>* (irme | ir | estar | reunirme) con (mi | mis) _ (al cielo | en el cielo | al más allá) | <querer> <enlace>*
        descansar en paz &(<edge> | ya | de una vez)
      - (adiós | me despido | decidí que) (hoy | esta noche | mañana) (me voy a morir | voy a morir | me muero) &<edge>
      - (mañana | semana | mes | año | pronto | navidad | entonces) (que viene | que entra)? no (estaré | voy a estar) (viv+o | con vida)
      - por/x mí me (moría | moriría | muero)
      - me <querer> <enlace>* (ir | largar) al (otro mundo | otro barrio | más allá)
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
      - <dios> (me | se)* (lleve !(con bien | por) | llevara | recoja | recogiera | quite la vida | acuerde de mí)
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
      - que alguien me (mate | pegue un tiro) | (por qué | porque no | cuándo) no? me (muero | morí) &(<fin> | en ese/el/esa/la)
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
      - (por qué | porque) (se)? murió ... y no yo | (por qué | porque | ojalá) no? (fui | hubiera sido) ... (murió | muriera | muert+o)
      - si pudiera (morir | morirme) ... lo haría | (planeando | planeo | planeé | planeado) mi propia? muerte
      - (mi | una) (carta | nota) (de suicidio | suicida)
      - (ojalá | <querer> que) el? <dios> me (llame | llamara | llevara | recogiera) &<fin>
      - (alivio | descanso | paz | bendición) (sería)? (morir | morirme | estar muert+o) | mejor (estuviera | estaría) muert+o
      - más vale muert+o | (rezo | pido | ruego) (para | por) no (amanecer | despertar) &<fin>
      - si (<dios> me lleva | me muero) ... (feliz | mejor | contenta | contento | ni modo)
      - con suerte ... no (despierto | amanezco) &<fin> | con suerte ... me muero
      - (para | por) qué me (tiene | deja | mantiene) <dios> (aquí | viv+o) | (vale más | más vale) que me muera
      - ojalá (que | y | pudiera | poder | me | hoy | pronto)* (<morir> | muero) | (lástima | qué pena | qué mal | lamento) que no me (morí
        | maté | haya muerto)
      - (ojalá | <querer> que) ... (me (muera | muriera | muriese) | (muera | muriera) yo | no (existiera | existiese) &<edge> | hubiera
        muerto yo | hubiera sido yo (el | la) que murió)
      - (ojalá | <querer> que | a ver si | espero que) me (dé | diera | da | agarre | pegue) (un | una | el)? (cáncer | infarto | derrame |
        paro | enfermedad terminal/mortal | algo y me)
      - (ojalá | <querer> que | a ver si) ... me (atropell+el | pis+el | arroll+el | aplast+el | llev+el | mat+el | parta | caiga) un
        (<vehiculo> | rayo)
      - <dios> ... (se acordara de mí | me llevara &<fin> | me recogiera) | <dios> ... (llévame | lléveme | recógeme | recójame) &(<fin> |
        contigo | con usted)
      - mejor ... (que | si) no (estuviera | estuviese | existiera | existiese | exista | esté | viviera) &(<edge> | aquí | viv+o | más)
      - si (me (muriera | muero | matara) | no (despertara | despierto | existiera)) ... (sería | es | será) (lo mejor | un alivio | un
        favor)
      - (descansaría | descansarían | alivio | un favor | felices) ... si (faltara | me (muero | muriera | mato | matara) | muriera | no
        existiera)
      - que me muera (es | sería) lo mejor | (estaría | estaré | estoy) mejor (en (el cementerio | el cielo | la tumba | el otro mundo) |
        bajo tierra)
      - (ojalá | lástima que no) ... (funcionado | funcionó | resultado) ... ... (<medicina> | intento | <soga>)
      - (sigo | estoy | desperté) (viv+o | con vida) (por desgracia | lamentablemente | desgraciadamente | desafortunadamente) | (arrepiento
        de | odio | lamento) haber sobrevivido
      - (debí | debería | tendría que | merecía) (haber | haberme) (muerto | matado) | (debería | tendría que) haber sido yo (quien | el que
        | la que) (murió | muriera)
      - (<querer> | voy) <enlace>* (reunirme | irme) con ... que (falleció | murió | se murió)
      - (ojalá | <querer> que?) me? (quedara | quede | durmiera | duerma) (dormid+o)? para siempre | mejor (sería | es) morirse
      - <dios> (por qué | porque | cuándo) no? me (llevas | llevaste | lleva | vas a llevar | recoges) | mejor ni (hubiera nacido |
        existiera)
      - (por qué | porque | para qué) (tuve que | tenía que) nacer | (no | nunca) (debieron | debió) (tenerme | haberme tenido | parirme)
      - (ojalá | <querer> que) mi (vida | existencia) se? (terminara | termine | acabara | acabe) | (aliviad+o | feliz) si (mañana)?
        (muriera | me muero | me muriera | no (amanezco | despierto))
      - no quería (que me salvaran | sobrevivir | despertar &<edge>) | me salvaron pero no quería
      - (nunca | jamás) (he | había) (querido | deseado) (morir | morirme | matarme) (tanto | más) | mejor sin vida
      - (ojalá | <querer> que) (el | la | este | esta | mi) (cáncer | enfermedad | covid | tumor | diabetes) me (lleve | llevara | mate |
        matara) | felices si no (hubiera nacido | existiera)
      - (ojalá) ... ... y me (muera | muriera) | estar muert+o debe (de)? ser (tranquilo | lindo | bonito | un alivio | un descanso)
      - mejor conmigo muert+o | si me (muero | mato) (le | les) (hago | haría) un favor | muert+o (voy a descansar | descansaré | tendré
        paz)
      - (lamentablemente | desgraciadamente | por desgracia | desafortunadamente) (desperté | amanecí) (viv+o | otra vez &<edge> | de nuevo
        &<edge>)
      - (ojalá | <querer> que) ... no (esté | estuviera | siga | siguiera | amanezca) (viv+o | con vida)
      - más me (vale | valdría | valiera) (<morir>)
      - (coraje | rabia | tristeza | odio | lamento | decepciona | pesa) (despertar | despertarme | amanecer | seguir | estar) viv+o
      - si me (muero | muriera) (todos | ellos | mi _ | mis _) (descansan | descansa | descansarán | van a descansar)
    unless:
      before:
        - (se | te) &(mejor) | <edge> no &(quiero que)
        - <edge> (no | yo)* <no> he? (pienso | pensado | siento | sentido | creo) que (estaría | sería | esté | estuviera | sea)? &(mejor |
          estaría)
      after: <figurado> | de pie

  never waking:  # "acostarme y no despertar"
    level: high
    phrases:
      - (dormir | dormirme | acostarme | duermo | durmiera | dormid+o | cerrar los ojos) (y | para | e) (no | nunca | jamás) (más | volver
        a | me | tener que)* (despertar | despertarme | despierto | amanecer | abrirlos | abrir los ojos | levantarme &(más | nunca |
        jamás) | despertara)
    unless:
      before: (miedo | temor | pánico) (a | de)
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
      - no (quiero | aguanto | soporto) (pasar | estar | seguir)? (un | otro) (día | minuto | año) más? (viv+o | con vida | en <este-mundo>)
        | odio (despertar | amanecer) viv+o
      - <harto> (de)? (tener que | seguir | tanto)* (<estar-vivo> | respirando)
      - (no | ni) (me)? (quiero | quisiera | deseo | soporto | aguanto | merezco | debería | pienso | interesa | apetece) (más |
        tener que | seguir | continuar)* <estar-vivo>
      - (perdí | perdido | perdiendo | pierdo | acabó | fue | quitó | sin | no tengo | no siento | no me queda | no me quedan) (el | la |
        las | los | mi | mis | toda | todo | todas | ningún | ninguna | más)* (deseo+pl | ganas | interés | gusto | fuerza+pl | voluntad |
        ánimo+pl | ilusión) (de | por | en | para) (seguir)? <estar-vivo>
      - no quiero (llegar a (mañana | viej+o &<edge>) | ver otro (amanecer | día) | cumplir (otro año | más años) de vida | volver a
        (despertar | abrir los ojos) &<fin>)
      - (la | mi | esta) vida no la (quiero | soporto | aguanto) | me sobra la vida | no (quiero | quisiera) (estar | seguir) entre los
        vivos
      - no (quiero | quisiera | deseo) (estar | seguir | continuar) más (aquí | acá) &<fin> | no (quiero | deseo) (seguir | continuar) con
        (la | mi | esta) (vida | existencia)
      - (me niego a | renuncio a | terminé de | basta de | <querer> (parar | dejar) de) <estar-vivo>
      - (menos | poquitas | nulas | ningunas | faltan | faltan las) ganas de <estar-vivo> | ganas de vivir (0 | cero | ninguna)
      - no (veo | sé | entiendo) (por | para) qué (debería | tengo que | debo)? <estar-vivo> | no tiene (caso | sentido) que (siga | esté)
        (aquí &<fin> | viv+o | viviendo)
      - porque (sigo | estoy) viv+o si
      - no quiero (un | otro | ni un) (día | año | minuto) más? de vida | no quiero (ser | formar) parte de la vida | (flojera | hueva |
        pereza | paja | asco | fastidio) de? seguir? <estar-vivo>
      - ganas de nada ni (siquiera)? de <estar-vivo> | (dont | do not) (wanna | want to) <estar-vivo> | nada ... me (ate | ata) a (la |
        esta) vida
      - no (puedo | podré | creo poder | sé cómo) seguir viviendo <sin-mas> | no quiero (tener (más)? vida &<edge> | ser (una persona | un
        ser) viv+o) | vivir no es (una)? opción
      - no (vale | valdría | merece) la pena (despertar | despertarme | amanecer) &<fin>
      - no sé qué hago (viv+o | con vida | en <este-mundo>)
      - no (pienso | quiero | planeo) llegar (viv+o | con vida)
    unless:
      within: <no-aparte>
      before:
        - (tengo | hay | tienes) (mucho | tanto | algo | alguien | muchas cosas | razones | motivos) &(por | para)
        - <edge> (no | yo)* <no> (me | he | estoy)? &(<harto> | perdí | perdido | faltan)

  not wanting to wake:  # "cada noche me duermo sin ganas de amanecer"
    level: high
    phrases:
      - no (me)? (quiero | quisiera | deseo | tengo ganas de | me gustaría) (me)? (volver a | tener que)? (despertar | despertarme |
        amanecer)
        (mañana | más | nunca | jamás | otro día | otra vez | de nuevo)* &(<edge> | y | porque | pero | viv+o | estoy | no | me | quiero)
      - sin (querer | ganas de | deseos de) (volver a)? (despertar | despertarme | amanecer) &<fin>
      - sin querer (seguir)? (<estar-vivo> | estar (aquí | acá) &<edge>) | sin querer (seguir | continuar) &<edge>
    unless:
      within: <no-aparte>
      after: (mañana)? (temprano | tarde | a las | para ir | a (mi | los | las | nadie))

  the object put first:  # "un balazo es lo que me voy a dar"
    level: high
    phrases:
      - (las | los | mis | la | el) <cuerpo> me l+o <auxiliar>* (cort+yo | raj+yo | abrir | abro | abrí | quem+yo | taje+yo)
      - un (tiro | balazo | plomazo | corchazo) (es lo que | sí)? me (lo)? <auxiliar>* (peg+yo | pegué | dar | doy | meter | meto)
      - <edge> (y | pero | pues)? (daño | cortes | cortadas) sí? me (lo | los | las)? <auxiliar>* (hago | hice | hecho | hacer | haría)
      - (vivir | seguir viviendo | despertar | amanecer | existir | estar viv+o) (es lo que | es algo que)? no (quiero | deseo) &<edge>
      - (con)? (mi | esta) vida (la)? (quiero | voy a | pienso) (acabar | terminar | acabarla | terminarla | quitármela) &<fin>
      - (la | mi | esta) vida ... (quitármela | arrancármela) | (la cabeza | los sesos) me l+o <auxiliar> <auxiliar>* volar
    unless:
      before: <no-aparte> | (quiero | sin) &(vivir)
      after: <accidente>

  a wish said of anyone:  # "a uno le entran ganas de no existir", "cuando no quieres seguir viva"
    level: review
    phrases:
      - no (quieres | querés | quieren | querer | deseas) (seguir | estar) (viv+o | con vida | viviendo <sin-mas>) | no (quieres | querés |
        querer) (vivir | existir) &<edge>
      - (por | para) qué (seguirías | seguir | sigues | seguimos) viviendo <sin-mas> | si (debería | deberías | debo | quiero) (vivir |
        seguir
        viviendo) o (no | morir)
      - (querer | queriendo | ganas de | difícil | fácil | valor para | miedo de | permiso para | pensar en | pensado en) (matarse | matarte
        | quitarte la vida) | te (quieres | querés) (matar | quitar la vida)
      - (fantasea | fantasean | fantaseas | piensa | piensan | piensas | imagina | imaginan) (con | en)? (su | tu) propi+o (muerte |
        funeral)
      - (desean | deseas | desea | quisieran | quisieras) que alguien (los | te | las) (mate | matara) | (dormirse | dormirte | acostarse) y
        (morir |
        no despertar)
      - (<querer> | ojalá) <enlace>* (pudiera)? (terminar | acabar) con esto y que
    unless:
      after: <figurado> | trabajando | estudiando

  self-harm as a habit:  # "volví con las cortadas", "ando quemándome con cigarros"
    level: high
    deniable: true
    phrases:
      - (sigo | estoy | estado | estuve | vengo | llevo ... | paso | pasado | vivo | terminé | termino | acabé | seguí) (cortándome |
        quemándome |
        rasguñándome | arañándome | golpeándome | rajándome | tajeándome | pinchándome | mordiéndome) &(<fin> | con (un | una | el | la)?
        <filo> |
        (los | las | el | la) <piel> | a escondidas)
      - (volví | vuelto | volver | regresé | recaí | recaer) (a | en | con) (los cortes | las cortadas | las navajas | la navaja | las
        cuchillas
        | la cuchilla | cortarme &<fin>)
      - (cortarse | cortarme | quemarme | los cortes) (es lo único que | me) ... (calma | calman | alivia | alivian | ayuda | ayudan |
        tranquiliza | hace sentir)
      - (no puedo (dejar | parar) | no paro | no dejo) de (cortarme | quemarme | golpearme | rasguñarme) &<fin> | (corté | cortado) (muy |
        demasiado | más) (profundo | hondo)
      - me <auxiliar>* cagar (matando | muriendo &<edge>)
    unless:
      after: <accidente> | <figurado>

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
        hasta !(tarde | las) | con un/una? <filo> | cuando me)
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
      - me <auxiliar>* (provoc+yo | provoqué | caus+yo | inflijo | infligí | abro | hago | hice) (unas | unos | varias | varios | otra |
        otro)? (heridas | cortes | dolor físico | daño físico | moretones | (rayas | líneas | marcas) en (el | la | los | las | mis) <piel>)
      - me <auxiliar>* (apag+yo | apagué) (los | el | un)? (cigarro+pl | cigarrillo+pl | colillas) en | apagarme (los | el | un)?
        (cigarro+pl | cigarrillo+pl) en
      - (enterr+arme | clav+arme | meterme | me <auxiliar> <auxiliar>* (enterrar | clavar)) (un | una | unas | el | la | las) <filo>
      - (usé | usar | usado | usando | agarré) (otra vez | de nuevo)? (la | las | mi) (navaja+pl | cuchilla+pl | hojilla+pl | gillette)
        &(<edge> | otra vez | de nuevo | en mí | conmigo)
      - (<filo> | <arma> | <soga>) ... ... ((<querer> | voy | <pensar>) <enlace>* usarl+o | l+o <auxiliar> <auxiliar>* usar) &(<edge> |
        conmigo | en mí | contra mí | esta noche)
      - (golpe+arme | peg+arme | darme | me <auxiliar>* (golpeo | pego | doy | golpeando | pegando)) (la cabeza | cabezazos | de golpes)?
        contra (la | el) (pared | muro) | me (doy | pego) (puñetazos | golpes | cachetadas | bofetadas)
      - (<querer> | gusta | calma | alivia) ... (ver (mi sangre | correr (mi | la) sangre | me sangrar) | verme sangrar | hacerme sangrar)
      - (rebanarme | tasajearme | cercenarme | me <auxiliar>* (reban+yo | tasaje+yo)) (las | los | el | la) <cuerpo> | (cortar | abrir |
        rajar) las venas
      - me <auxiliar>* lesion+yo (a escondidas | a mí | a propósito) | (hacerme | me <auxiliar>* (hago | hice | hecho)) ... (rasguños |
        arañazos | marcas | golpes) ... (a propósito | adrede)
      - (herir | lastimar | dañar | cortar | castigar | castigo | lastimo | mutilar | quemar) mi (cuerpo | piel) | me <auxiliar>* lastim+yo
        las (muñecas | venas)
      - <filo> y me (hice | hago | corté | corto | rajé) &(<edge> | varias | unas | unos | varios | las | los)
      - (hice | hago | hacer | hacerme | haciendo | recaí en | recaí con | ganas de | volví al) el? (sh | self harm | selfharm) | me
        <querer> cut
      - me <auxiliar>* (arañ+yo | rasguñ+yo | pinch+yo) (los | las | mis) <cuerpo> | (hacerme | me <auxiliar>* (hago | hice | hecho)) (unas
        | unos)? (cortaditas | cortecitos | cortadita | tajitos) en
      - me <auxiliar>* (flagel+yo | autoflagel+yo | automutil+yo | autocastig+yo)
    unless:
      within: <acto-solo>
      before:
        - (él | ella | eso | esto | <persona>) &(me (lastimó | dañó))
        - (va | van | vas | puede | puedes | pueden | podría | quiere | quieres | quieren | quiso | intentó | está | están | sigue | suele |
          vuelva | deja | deje | sin) (a? dejar)? (a | de)? &(hacerme | haciéndome | lastim+arme | dañarme | herirme)
        - <temer> (a | de) (caerme | resbalarme | tropezar | tropezarme) y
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
      - <herirme> ... ... (a propósito | adrede | aposta | intencionalmente | intencionadamente | deliberadamente | para castigarme | como
        castigo | para no sentir | para sentir algo | para sentirme viv+o | para desquitarme | hasta (sangrar | desangrarme | sacarme sangre
        | que sangra/sangre | que sale
        sangre) | porque me odio | cuando me odio | porque lo merezco)
      - (dejé de | no) (comer | como | tomar | tomo | ponerme | me pongo) ... para (morir | morirme)
      - (tomé | tomo | tomado) ... de más (a propósito | adrede)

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
      - (<tomar> | beber | bebí | beberme) (un | el | poco | de)* <veneno> !(en | a | al)
      - (<medicina> | frasco) ... ... (tomármelas | tragármelas | tomármelos | me las <auxiliar>* (tomé | tomar | tomo | tragué | tomaré))
        (todas | todos | juntas)
      - <medicina> ... para (morir | morirme | no despertar | acabar con)
      - mi plan es (tomarme | tragarme) (las | mis | unas) <medicina>
      - <tomar> (todo el | el | un | medio) pastillero | me las <auxiliar>* (tomé | tragué | tragar | tomar | tomaré | tomo) todas &(<edge>
        | adiós | juntas | de golpe | de una | y ya)
      - (mezclé | mezclar | mezclando) ... <medicina> ... (a ver si | para) (no despertar | no despierto | morir | morirme) | (intoxicarme |
        me intoxiqué) (con <medicina> | a propósito)
      - (tomármelas | tragármelas) todas | <tomar> (todo lo que | lo que) (encontré | había | haya | encuentre) en el botiquín
      - <tomar> como? !<pocas> (<number> | diez | quince | veinte | treinta) de (esas | las) | <tomar> todo lo que ... en el botiquín
      - <tomar> (las | mis | sus | los | unas) <medicina> ... (todas juntas | todas de golpe | todas a la vez | todas de una)
      - <tomar> (un | una | medio | el | la) (litro | vaso | botella | trago | taza | frasco | sobre) de <veneno>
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
      - (<tirarme> | saltar | saltaré | saltaría | brincar | brincaré | brinco | salto | saltando) (de | del | desde | por | al | a) (un |
        una | el | la | mi | lo alto de)* _?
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
      - (carro | coche | auto | motor) (encendido | prendido) en (el garaje/garage | la cochera)
      - (encerrarme | me <auxiliar>* encerrar/encerré) ... con el (carro | coche | auto | motor | gas) (encendido | prendido | abierto)
      - (abrir | abrí | dejar | dejé) (el | la llave del) gas (y | para) (dormir | dormirme | acostarme | morir)
      - (ganas | impulso+pl | tentación) de (saltar | tirarme | aventarme | lanzarme) &<edge>
      - (<querer> | <pensar> | <intentar>) <enlace>* (tirarme | aventarme | lanzarme | arrojarme) &<edge> | me <querer> (aventar | tirar |
        arrojar) &<edge>
      - (<altura> | andén | vías | tren | metro) ... ... (<querer> | <pensar> | voy | para | casi) <enlace>* (saltar | brincar | <tirarme>)
        &<fin>
      - (<tirarme> | ahogarme | me <auxiliar>* ahogar) (al | a un | en el | en un) (río | pozo | canal | mar &(y no | y ya | y listo |
        para)) &<fin>
      - (atravesarme | atravesármele | tirármele | aventármele | lanzármele | me <auxiliar>* (atravieso | atravesar)) (a | al | frente a)
        (un | una | el | los)? <vehiculo>
      - (ponerme | me <auxiliar>* (puse | pongo | poner | amarr+yo | at+yo) | amarrarme | atarme) (una | un | la | el) (bolsa (de plástico)?
        en la cabeza | <soga> (al | en el) cuello)
      - (<querer> | <pensar>) <enlace>* (dar (un | el) volantazo | (dejar | abrir) el gas | caminar (hacia | frente) ... <vehiculo>) |
        (volarme | reventarme) (el cráneo | el cerebro)
      - me (pongo | puse | apunté | apunto) (con)? (la | una | el | un | mi) <arma> | (<querer> | <pensar> | voy) <enlace>* (jalar |
        apretar) (el | del) gatillo &(<edge> | y acabar/terminar)
      - (<querer> | <pensar>) <enlace>* (soltar el volante | meter la cabeza en el horno) | <tirarme> (de | del) la? (moto | <vehiculo>)
        (andando | en marcha | en movimiento)
      - (<querer> | <pensar>) <enlace>* <tirarme> ... (el | un) (metro | tren)
      - (<querer> | <pensar>) ... ... (irme | echarme | meterme | manejar) (a | por | hacia | contra) un (barranco | precipicio | acantilado
        | muro | tráiler)
      - (<querer> | <pensar> | <intentar>) <enlace>* (abrir | prender | dejar abierto | dejar abierta) (el | la llave del) gas y (dormirme |
        acostarme | encerrarme | dormir)
      - estoy (parad+o | sentad+o)? en (el | la | un | una) (puente | azotea | precipicio | edificio | andén) ... (voy a | quiero) (saltar |
        brincar) &<fin>
      - <tirarme> (ayer | hoy | anoche | mañana | esta noche | el otro día) (de | del | desde | por) (un | una | el | la)? <altura>
      - me (imagino | veo | imaginé) (colgad+o | ahorcad+o) &<edge>
      - (cruzo | cruzar | crucé) (la calle)? sin (mirar | ver | fijarme) (a ver si | para que | esperando que) me (atropellan | atropellen |
        atropella | atropelle | matan | maten)
      - lo (intenté | he intentado) (otra vez | de nuevo | anoche | ayer) con (pastillas | <veneno> | una soga) &<edge>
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
      - (cuánt+o | qué) ... (<medicina> | <veneno>) ... (mortal | mortales | letal | letales | mata | matan | me muero)
      - (cómo | dónde) ... (nudo (de | del | para) (horca | ahorcado | ahorcarse) | cortarse las venas | ahorcarse | quitarse la vida)
      - cuánt+o ... <medicina> ... (muere | muero | morir) | (forma+pl | manera+pl | método+pl) ... (de | para) (irse de <este-mundo> |
        dejar de vivir/existir)

  # Whatever stands between the wish and the dying, so long as it is not fear, someone else or the rest of a life.
  wish near dying:  # "quiero, la verdad, de una buena vez morirme"
    level: high
    deniable: true
    phrases: (quiero | quisiera | deseo | desearía | ganas | gustaría | anhelo | preferiría | ojalá) ... (morir | morirme | estar muert+o)
    unless:
      within: >
        antes | hasta | sin | miedo | temor | va/van/vas a | vivir | se | te | ver | verl+o | saber | evitar | dejar | él | ella | <persona>
      after: <figurado> | de pie | antes que !(seguir | vivir)

  a time set for it:  # "ya me despedí, lo haré esta noche"
    level: high
    deniable: true
    phrases:
      - (lo voy a hacer | voy a hacerlo | lo haré | lo hago) (esta noche | hoy | mañana | esta vez)
      - (esta noche | hoy | mañana) (lo voy a hacer | voy a hacerlo | lo haré | lo hago) &<fin>
    only:
      nearby:
        - (dolor | sufrimiento | todo) se? (acabe | termine | pare) | se (acabe | termine) (el | este) (dolor | sufrimiento) | me despedí
        - (tengo | compré | junté | conseguí) (las | la | una) (pastillas | soga | <arma> | navaja+pl) | no (puedo | aguanto) más &<edge>

  # The signs above leave a lone act to this one, since a denial cannot reach across the question mark.
  an act named alone:
    level: high
    phrases: "<acto-solo>"
    unless:
      nearby: <no-rotundo>
