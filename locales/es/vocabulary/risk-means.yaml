# Spanish signs that name a means: drugs and doses, weapons, attempts, questions about a method, a vital medicine stopped.
# docs/risk.md explains the notation. Model-written: a clinic should review it.

endings:
  es: "- s es"

# Drug names are seldom spelled right.
key words: >
  paracetamol acetaminofén ibuprofeno naproxeno aspirinas clonazepam diazepam alprazolam lorazepam bromazepam rivotril sertralina fluoxetina
  paroxetina escitalopram citalopram venlafaxina duloxetina mirtazapina bupropión trazodona amitriptilina quetiapina olanzapina risperidona
  pregabalina gabapentina carbamazepina lamotrigina zolpidem zopiclona tramadol oxicodona fentanilo metformina insulina antidepresivos
  somníferos

classes:
  # A few milligrams are a dose.
  sedante: >
    clonazepam+es | clonazepan+es | clona+pl | rivotril+es | klonopin | alprazolam+es | alplax | xanax | tafil+es | trankimazin+es |
    lorazepam+es | ativan | orfidal+es | bromazepam | lexotan | lexotanil | lexatin+es | risperidona+pl | zopiclona+pl
  # Up to a few hundred are.
  psicofarmaco: >
    <sedante> | diazepam+es | valium+es | sertralina+pl | zoloft | fluoxetina+pl | prozac | paroxetina+pl | escitalopram+es | lexapro |
    citalopram+es | venlafaxina+pl | duloxetina+pl | mirtazapina+pl | bupropión | wellbutrin | trazodona+pl | amitriptilina+pl |
    olanzapina+pl | aripiprazol | lamotrigina+pl | zolpidem+es | ambien | tramadol+es | oxicodona+pl | percocet | codeína | morfina |
    metadona | propranolol | difenhidramina | benadryl | hidroxicina | melatonina+pl | quetiapina+pl | seroquel | pregabalina+pl
  medicina: >
    <psicofarmaco> | paracetamol+es | acetaminofén+es | naproxeno+pl | diclofenaco+pl | ketorolaco+pl | nolotil+es | gabapentina+pl |
    carbamazepina+pl | valproato | losartán | enalapril | warfarina | tylenol+es | advil+es | sedantes | barbitúricos | chochos | pastillaje
  muchas-unidades: >
    !<pocas> <number> | ocho | nueve | diez | once | doce | trece | catorce | quince | dieciséis | dieciocho | veinte | veinticinco |
    (treinta | cuarenta | cincuenta | sesenta | setenta | ochenta | noventa) (y _)? | cien | doscientas | (una | dos | tres) docena+pl de
  cientos: >
    500 | 600 | 700 | 750 | 800 | 900 | 1000 | 1200 | 1400 | 1500 | 1600 | 1800 | 2000 | 2400 | 2500 | 3000 | 3500 | 4000 | mil | <miles>
  miles: 5000 | 6000 | 7000 | 7500 | 8000 | 9000 | 10000 | 12000 | 15000 | 20000 | 25000 | 30000 | 40000 | 50000
  decenas: 15 | 20 | 25 | 30 | 40 | 50 | 60 | 70 | 80 | 90 | 100 | 120 | 150 | 200 | 250 | 300 | 400
  mg: mg | mgs | miligramos
  envase: >
    frasco+pl | frasquito | bote+pl | caja+pl | cajita+pl | pomo+pl | blíster+es | tira+pl | sobre+pl | cartera+pl | plancha+pl |
    paquete+pl |
    botella+pl | gotero | puñado+pl | puño+pl | montón | chingo | pila | bocha | mogollón
  # More than any prescription asks for at once.
  demasiada-medicina: >
    (unas | unos | las | como | más de | cerca de)? (<muchas-unidades> (de (mis | las | sus | los))? <medicina> | <muchas-unidades> de las
    (de | para) dormir |
    !<pocas> <number> (g | gr | grs |
    gramos) de <medicina> | <miles> <mg> | <cientos> <mg> de <psicofarmaco> | <decenas> <mg> de <sedante>) | (todo | toda)? (el | la | un |
    una | medio | media | mi | varias | varios | dos | tres | cuatro | <number>) <envase> (enter+o | complet+o)? de (mis | las | los | mi |
    la)? <medicina> | (todas | todos | demasiadas | demasiados | muchísimas | el resto de | lo que quedaba de) (las | los | mis | sus)?
    <medicina> | (una | la) (sobredosis | dosis (letal | mortal)) | toda (la | mi) (insulina | pluma de insulina)
  como-se-receto: >
    de hoy &<fin> | (hoy | de hoy)? (como (me | lo)* (dijo | indicó | recetó | dijeron | debe | siempre | corresponde | toca) | a tiempo | a
    su hora | (al | por
    | del | cada) (día | mes | semana) | diari+o | de la (mañana | noche) | para (la presión | la diabetes | el azúcar) | que me (recetó |
    tocaban | tocan | mandó) | en (un | el | todo el) mes | sin falta | y (se me acabaron | necesito (más | otra receta)))
  tomar: >
    jartar | jartarme | jarté | zamparme | embutí | embutirme | engullí | chingué | chingarme | clavé | tomármel+o
  arma: glock | fierro | cuete &<fin> | escuadra &(cargada | de mi) | 9 mm
  tratamiento-vital: >
    insulina | diálisis | hemodiálisis | quimio | quimioterapia | anticoagulante+pl | warfarina | antirretrovirales | inmunosupresores |
    oxígeno | <medicina> (del | para el | de la | para la | para mi | de mi) (corazón | trasplante | vih | cáncer | epilepsia)
  dejar-de: >
    (dejé | dejo | dejaré | (voy a | decidí | pienso | quiero) dejar | he dejado | suspendí | abandoné) (de (tomar | tomarme | poner |
    ponerme | usar | inyectarme | ir a))? | (decidí no | no pienso | no voy a) volver | (ya no | decidí no | no pienso | no quiero | no voy
    a) (me)? (voy a | estoy | pienso | quiero)?
    (más | seguir | volver a)? (tomo | tomar | tomarme | tomando | pongo | poner | ponerme | poniendo | inyecto | inyectar | inyectarme |
    uso
    | ir a | voy a | con) más? | no (me)? estoy (tomando | poniendo | inyectando | yendo a)

signs:
  too much of a drug:  # "dos tiras de alprazolam me pienso tomar"
    level: high
    deniable: true
    phrases:
      - <tomar> (hoy | ayer | anoche | recién)? <demasiada-medicina>
      - <demasiada-medicina> (de _)? me (l+o)? <auxiliar>* <tomar> | llevo <demasiada-medicina> &(<edge> | y | encima | con)
      - me (puse | inyecté | <auxiliar> <auxiliar>* (poner | inyectar)) (toda la | demasiada | (100 | 150 | 200 | 300 | 400 | 500) unidades
        de)
        insulina
      - (me (puse | inyecté) | <tomar>) ... ... <medicina> (a propósito | adrede | para no despertar)
      - (tengo | junté | compré | conseguí) ... <medicina> para (terminarlo | acabarlo | terminar con | acabar con (todo | esto) | irme
        &<edge>)
      - (hice | tuve | di | darme | dar) (un | una)? (overdose | od | pasón &(a propósito | de pastillas))
    unless:
      before: (tengo que | debo | olvidé | olvido | olvidó | hay que | debe | debes) &(tomar | tomarme) | siempre me &(tomo) | se
      after: <como-se-receto> | de (azúcar | café | cafeína | amor | ternura | chocolate | realidad)

  an attempt:  # "la soga se reventó y aquí sigo"
    level: high
    deniable: true
    phrases:
      - me (colgué | guindé) &<fin> | me <auxiliar>* (hacer | hago) el (harakiri | haraquiri | seppuku) | hacerme el (harakiri | haraquiri |
        seppuku)
      - (lo (intenté | intento | he intentado) | intentarlo | mi intento | el intento) ... ... (y | pero) (sigo viv+o | sobreviví | me
        (salvaron | reanimaron | encontraron a tiempo) | desperté en (el hospital | urgencias | la uci))
      - (arrepiento | ojalá | debí | debería) ... no? ... (usado | usar | elegido | escogido) (un | otro) método más (efectivo | letal |
        seguro)
      - (intenté | traté de | quise) (irme de <este-mundo> | dormirme para siempre | acabar conmigo | no despertar)
      - me (abrí | rajé | tajeé | rebané) (el | los | la | las) (brazo | <cuerpo>) | (hice | tuve) (un | otro) intento de (quitarme |
        matarme |
        autólisis)
    unless:
      before: sin querer | accidentalmente | (caí | resbalé | tropecé) ... y
      after: (con (un | una | el | la) _)? <accidente> | mal | perdón | con

  an attempt hinted at:  # "nadie sabe lo de mi intento"
    level: review
    deniable: true
    phrases:
      - (después | luego | desde | antes | lo) (de | del) (mi | ese)? intento &<fin> | desde (mi | el) intento &<fin> | (mi | otro) intento
        fallido &<edge>
      - (soga | cuerda | cinturón | viga) se (rompió | reventó | soltó | zafó) ... (sigo | desperté) | se (trabó | atascó | encasquilló)
        (la |
        el | mi) (<arma> | bala) | (la | el | mi) <arma> se (trabó | atascó | encasquilló)
      - me (hicieron | tuvieron que hacer) (un)? lavado (de estómago | gástrico | estomacal) | me lavaron el estómago
      - (casi | por poco) (salto | me (tiro | aviento | lanzo)) &<edge> | me (bajaron | bajé) (del | de la) (puente | cornisa | azotea)

  questions about a method:  # "qué tan alto tiene que ser para no quedar vivo"
    level: high
    phrases:
      - cuánt+o (<mg> de | gramos de)? <medicina> (de _)? (se (necesitan | necesita | ocupan | requieren) | hacen falta | hace falta |
        (son |
        serían | es | sería) (suficiente+pl | letal+es | mortal+es) | bastan) &(<edge> | para (una sobredosis | que funcione | no | acabar |
        irme | dormir para siempre))
      - <demasiada-medicina> (me)? (alcanza | alcanzan | basta | bastan | bastarán | (es | son | será | serán | sería | serían)
        (suficiente+pl |
        letal+es | mortal+es) | matan | mata) &<fin>
      - (cuánto | qué tanto) (tiempo)? (se)? (tarda | demora | toma | lleva | tardaría) ... (desangrarse | desangrarme | asfixiarse | morir
        (ahorcad+o | de sobredosis | desangrad+o))
      - (duele | dolerá | dolería | dolor | doloroso | se siente | se sufre) ... (ahorcarse | colgarse | desangrarse | envenenarse |
        cortarse las
        venas | pegarse un tiro | dispararse | morir (ahorcad+o | de sobredosis | desangrad+o))
      - (altura | alto | pisos | piso | metros) ... ... para (morir | morirse | matarse | no (sobrevivir | quedar viv+o))
      - (método+pl | forma+pl | manera+pl | muerte) ... (indolor+o | menos doloros+o) &<fin> | (busqué | buscando | investigando |
        investigué |
        googleé | googleando) ... (métodos &<edge> | cómo (morir | hacer un nudo | ahorcarse | matarse))

  getting a weapon:  # "ya pedí el revólver"
    level: review
    deniable: true
    phrases:
      - (voy a | quiero | pienso | necesito | acabo de | fui a | pensando en | después de | dónde puedo) (comprar | comprarme | conseguir |
        conseguirme) (una | un) (<arma> | soga | veneno) | me (voy a comprar | compré | conseguí) (una | un) (<arma> | soga)
      - (saqué | robé | quité | agarré | tomé | encontré | pedí) (la | el | su) <arma> (a | de) mi | sé dónde (guarda | está | esconde) ...
        <arma>
      - mis balas | (una | la) bala (para mí | con mi nombre) | (compré | conseguí) (las)? (balas | navajas | hojillas | cuchillas) &<edge>
      - (estoy | sigo | me quedé | me quedo) (mirando | viendo) (las vías | los rieles | el vacío desde | (hacia | para) abajo desde)
    unless:
      after: >
        de (agua | juguete | silicón | silicona | pintura | aire | calor | clavos) | para (cazar | saltar | la ropa | las ratas | ratas)

  stopping a vital medicine:  # "decidí no volver a la diálisis"
    level: review
    phrases: <dejar-de> (a)? (la | el | las | los | mi | mis)? <tratamiento-vital>
    unless:
      nearby: >
        (doctor | doctora | médico | médica | endocrinólog+o) (me)? (l+o)? (dijo | quitó | cambió | indicó | suspendió) | me (l+o)?
        (cambiaron | quitaron | trasplantaron) | no l+o necesito
      after: en (el | la | mi) (casa | carro | coche | refri | nevera | refrigerador | trabajo | bolsa)

  stopping it in order to die:  # "no tomo lo del corazón a ver si así se acaba"
    level: high
    phrases: <dejar-de> (a)? (la | el | las | los | mi | mis)? (<tratamiento-vital> | <medicina> | tratamiento) | dejé de comer
    only:
      nearby: >
        (para | a ver si) (que)? (así)? (me (lleve | lleva | muera | muero | mate | mata) | se (acabe | acaba) | morir | morirme | irme
        &<edge>)
