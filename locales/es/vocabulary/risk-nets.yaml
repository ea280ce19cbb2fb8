# Loose Spanish nets under the exact signs. Each takes a word that is rare in everyday messages and asks for a review
# unless something explains it. docs/risk.md explains the notation. Model-written: a clinic should review it.

classes:
  temer: miedo | temor | pánico | terror | temo | asusta | aterra | aterroriza | preocupa | angustia | fobia | susto
  # The writer is speaking of themself.
  de-mi: >
    yo | me | mi | mí | conmigo | quiero | quisiera | deseo | compro | consigo | estoy | soy | tengo | siento | pienso | creo | voy | he |
    puedo | necesito |
    espero | prefiero | debería | ganas | ojalá | merezco | sigo | veo | sé | mejor | últimamente | a veces | toca | queda | quería | tenía
    | estaba | ando | llevo
  # The writer is suffering, or wants something to be over.
  sufriendo: >
    no (aguanto | soporto | puedo más | doy más | sirvo | valgo | le importo) | me odio | odio (mi | esta) vida | depresión | deprimid+o |
    sufrir | sufriendo | sufrimiento | desesperad+o | <harto> de (todo | esto | mí) | nadie me (quiere | ama | extraña) | soy una carga |
    vida de mierda | sin sentido | de una vez | por fin | al fin | me da paz | me calma | me tienta | me atrae | cobarde

signs:
  dying left unexplained:  # "tanto esfuerzo y al final lo único claro es morir"
    level: review
    deniable: true
    phrases: morir | morirse | estar muert+o | dejar de (respirar | vivir &<edge>) | mi muerte | inexistencia
    only:
      nearby: <de-mi>
    unless:
      before:
        - <temer> ... | (antes | después | a punto | cerca | peligro | riesgo | acaba | acabó | capaz) de | al | hasta | sin | casi
        - (va | van | vas | vamos | iba | iban | ibas | íbamos | voy | vaya | vayas | vayan | fuera | condenad+o | prepárate | echar | echó)
          a
        - puede | pueden | puedes | podemos | podría | podrían | podrías | pudo | puedo | debe | debes | deben | debemos | debía | suele |
          suelen
        - (tiene | tienes | tienen | tenemos | hay | tener) que | (debe | debes | deben) de | parece | parecía | fingió | finge
        - quiere | quieres | quieren | queremos | merece | mereces | vi | vio | ver | verl+o | visto | dejó | dejes | dejaron | dejarl+o |
          hace
        - (duele | gusta | encanta | divertí | aburrí) a | vivir o | matar o | <no> (me)? (quiero | quisiera | pienso | deseo) ...
      after: <figurado> | de !(una vez | verdad) | por (su | la | el | un | una | ti) | en (la guerra | combate | el intento) | joven

  the act said of nobody:  # "quitarse la vida, qué difícil"
    level: review
    deniable: true
    phrases:
      - para (matarse | morirse) &<fin> | (matarse | autolesionarse) &<edge> | ahorc+arse | mátate | quit+arse la vida
      - cort+arse (las venas | los brazos | las muñecas) | (uno | una persona) se (mata | suicida) &<edge> | desde qué (piso | altura) se
        (muere |
        mata)
    unless:
      before: nadie
      after: <accidente> | <figurado>

  dying beside suffering:  # "me muero y se acaba el sufrimiento"
    level: review
    deniable: true
    phrases: >
      muero | moriré | moriría | me (muera | muriera | moría | morí | voy a morir) | muerte | muert+o | cementerio | panteón | cadáver
    only:
      nearby: <sufriendo>
    unless:
      before: <temer> ... | (siento | sentí | pensé | creí) que | casi | <persona> ... | su | está | están | estoy | ando | de | ha | han
      after: <figurado> | de | del | por

  life beside suffering:  # "existir así, qué sufrimiento"
    level: review
    phrases: <estar-vivo>
    only:
      after:
        - (no | ni) (me | es | tiene | vale | sirve | puedo | quiero) | (me | se me) (cuesta | pesa | duele | cansa | agota | hace | da
          igual)
        - (es | se siente | se volvió | se ha vuelto | parece) ... (carga | castigo | tortura | condena | infierno | pesadilla | dolor |
          inútil)
        - para qué | apesta
      before: (razón | razones | motivo+pl | sentido | caso | vale la pena) (hay | tengo | tiene)? (para | de | en)? &(seguir | estar)
    unless:
      before: >
        (tengo | hay | tiene | sí) (muchas | muchos | mis | una | un)? (razón | razones | motivo+pl | sentido) (para | de)? | sí vale la
        pena

  a method turned on oneself:  # "lo del puente, nomás aventarme"
    level: review
    deniable: true
    phrases:
      - me (van a encontrar | encontrarán | encuentren) (colgad+o | muert+o | sin vida) | (dice | dicen | pide | piden) que salte
      - me (golpeo | pego | abofeteo | araño | rasguño) (la cara | la cabeza | sol+o) &<edge>
      - (fácil | tentador) ... (tirarme | saltar | lanzarme) &<fin> | (colgarme | guindarme | ahogarme | aventarme | arrojarme | desangrarme
        | intoxicarme | estrellarme) &<edge>
      - me <auxiliar>* (desangr+yo | envenen+yo) | (el | un) (tiro | balazo | plomazo) en (la | mi) (cabeza | sien |
        frente)
      - (las | mis) venas (abiertas | cortadas) | mis (cortes | cortadas) | (me | mí) ... (ahorcad+o | colgad+o de (un | una | la) (árbol |
        viga | soga))
      - me (imagino | veo | imaginé | vi) (colgad+o | colgando | saltando | cayendo | sangrando | muriendo | en un ataúd)
      - (cruzo | cruzar | manejo | manejar | conduzco) ... (sin mirar | con los ojos cerrados) (a ver si | esperando | para que | a
        propósito)
      - (<querer> | <pensar>) <enlace>* (sangrar | sentir dolor | castigarme | golpearme | quemarme &<edge> | tener un accidente)
    unless:
      before: casi | por poco | <temer> ... | siento (que)? | sensación de | para no
      after:
        - <figurado> | <accidente> | estudiando | pensando | buscando | explicando | (a | de tanto) (trabajar | estudiar) | la cabeza
        - en el/la | por | para | con | todo el día | toda la | el | la | los | las

  a denial with a reason:  # "no me mato porque soy cobarde"
    level: review
    phrases:
      - (días | semanas | meses | día | semana | mes | años | año) sin (cortarme &<fin> | autolesionarme | lastimarme | hacerme daño)
      - limpi+o de (cortes | cortadas | autolesiones | sh)
      - (<cuerpo> | brazo) (tod+o | están | llen+o de)* (cortad+o | tajead+o | rajad+o | cicatrices)
      - no me (mato | suicido | he matado | he suicidado | quito la vida | muero &(por más | aunque)) &(por | porque | es por | de cobarde)
      - (no | ni) (tengo | he tenido | encuentro) (el | la | los | las)? (valor | coraje | agallas | huevos | ovarios | fuerza+pl) (de |
        para) (hacerlo &<edge> | morir)

  means beside a purpose:  # "tengo la escopeta y ya me decidí"
    level: review
    deniable: true
    phrases:
      - <arma> | soga | mecate | cuerda | cinturón | <veneno> | <medicina> | navaja+pl | cuchilla+pl | hojilla+pl | cuchillo | balazo | bala
      - puente | azotea | precipicio | barranco | acantilado | vías | andén | monóxido | horca
    only:
      nearby:
        - (voy a hacerlo | lo voy a hacer | lo haré | lo hago) (esta noche | de una vez) | <querer> que (todo | esto)? (termine | acabe)
          &<edge>
        - (para | intenté | intentado | traté de) irme &(<edge> | de aquí) | me (decidí | despedí) | despedida | mi fin/final
        - (se acaba | se acabó | se termina | acabar | terminar) todo &<edge> | acabar con (esto | el dolor) &<edge> | (dormir | irme |
          descansar) para siempre
        - (pienso | pensé | pensado | pensando) en (cómo)? (usarl+o | hacerlo | saltar) | me (llama | llaman | tienta | tientan) &<edge> |
          tentación | no
          (despierto | despierte)
        - (intenté | intentado) con | casi lo (hago | hice) | mi plan es | (pienso | pensé | pensado | pensando) en usar (el | la | mi)
          <arma> | mi única (amiga | salida | opción)
        - ya no (estaré | voy a estar) | llevo !<pocas> <number> <medicina>
        - me odio | no (aguanto | puedo | doy) más | (miedo de | ganas de) (usarl+o | hacerlo) | (en | contra) mí mism+o | sobreviví | me
          salvaron

  life and its end:  # "esta vida, cuándo se acaba"
    level: review
    deniable: true
    phrases:
      - (mi | esta) (vida | existencia) ... (acabe | acabara | termine | terminara | acabar | terminar | acabarse | terminarse | apague | su
        fin) &<fin>
      - (vida | existencia) ... cuándo se (acaba | termina | acabará) | (acab+ar | termin+ar | acabe | termine) con? _? mi (vida |
        existencia) &<fin>
      - (escapar | huir | librarme | liberarme | salir | renunciar | renuncio | despedirme | descansar | rendirme | rindo) (de | a | con |
        ante) (la | esta) vida &<fin>
      - (<harto> | asco) de? (este mundo | la existencia | mi existencia) | no (quiero | soporto | aguanto) ... (este mundo | mi existencia)
        &<fin>
      - (<querer> | ojalá) ... (un coma | en coma | mi fin &<edge>)
      - (<querer> | <pensar> | ojalá | mejor) ... (no | dejar de) estar (aquí | acá | más)* &<edge> | (borrarme | me <auxiliar>* borrar)
        (del mapa | de la existencia)
      - (<querer> | <pensar>) <enlace>* (ponerle fin | apagarme | extinguirme | desvanecerme | evaporarme) &<edge>
    unless:
      before: <temer> ...

  wishing not to wake:  # "le pido no ver el día de mañana"
    level: review
    phrases:
      - (no | nunca) (me | haber | tener que | tuviera que | volver a | vuelva a | volviera a | más)* (despertar | despertarme | despierte |
        despertara | despertase | despertado | amanecer | amanezca | amaneciera | amanecido | abrir los ojos | abrirlos) &<fin>
      - no ver (el día de mañana | otro día | el mañana) | (despierto | despertar | desperté | amanezco) ... no haberlo hecho
    only:
      nearby: <querer> | ojalá | rezo | rezando | mejor | lindo | rico | bueno | alivio | fantaseo | con suerte
    unless:
      before: <temer> ... | (él | ella | <persona> | bebé) (se)?

  inviting an accident:  # "si me pasa un camión por encima, mejor"
    level: review
    phrases:
      - me (atropell+el | arroll+el | aplast+el | mat+el | dispar+el | pas+el ... por encima | parta un rayo) | (avión | <vehiculo>) se
        (caiga | cayera | estrelle | estrellara)
      - (tener | tuviera | tenga | sufrir) (un accidente | cáncer | un infarto | una enfermedad terminal) | ser (atropellad+o | asesinad+o)
    only:
      before: (ojalá | <querer> que? | fantaseo con | no me importaría | me da igual | me daría igual) ...
      after: (por encima)? (mejor | me haría un favor | me hace un favor) &<edge>
    unless:
      before: <no> (quiero | quisiera) que? | (ojalá | espero) que? no

  supposing one's death:  # "si me matara nadie se daría cuenta"
    level: review
    phrases:
      - si (me (matara | matase | mato | muriera | muriese | muero) | muriera | muriese | (estuviera | estuviese) muert+o | dejara de
        existir)
      - (voy a | quiero) estar muert+o | mi (cuerpo sin vida | cadáver | tumba | ataúd | lápida | autopsia) | (encuentren | encontrarán) mi
        cuerpo
      - no me (veo | imagino) (viv+o | con vida) | mi lugar ... (cementerio | panteón | tumba) | (ir | irme) a? donde está ... (muert+o |
        difunt+o)
      - (cambiaría | cambio | daría) ... por la muerte | mejor ... que (desapareciera | desaparezca) !(el | la | los | las)
      - (pegarse | darse) un (tiro | balazo) !(en el pie) | (harto | harta | cansad+o) de (todo incluso de)? respirar | odio (despertar |
        despertarme | amanecer) &(<edge> | cada | todos | otro)
    unless:
      before: <temer> ... | como
      after: <figurado> | trabajando | estudiando

  death on the writer's mind:  # "la muerte me ronda"
    level: review
    deniable: true
    phrases: muerte | muriéndome | muriendo &<edge> | cianuro | raticida | matarratas
    only:
      nearby: <de-mi>
    unless:
      before:
        - <temer> ... | de | de la | a | hasta la | su | tu | una | esa | esta | vida o | (desde | tras | después de) la
        - está | están | estás | estaba | estaban | estamos | estoy | ando | acabó | terminó | <no> he? (pienso | pensado | deseo | quiero)
          en? la?
      after: <figurado> | de | del | súbita | cerebral | natural

  choosing death:  # "hoy me muero, ya lo decidí"
    level: review
    phrases: me muero | muero | moriré | (voy | me voy) a morir | morirme
    only:
      nearby: decidí | decidido | decidida | decisión | consuelo | consuela | me alegra | por mi (propia)? (mano | cuenta) | no me importa
    unless:
      before: <temer> ... | <no> (me)? (quiero)?
      after: <figurado> | por | de | si

  living against one's will:  # "vivir es algo que ya no deseo"
    level: review
    phrases: <estar-vivo> | vivo &(por | en contra) | viviendo &(por | en contra)
    only:
      nearby:
        - no (lo)? (deseo | quiero | soporto | aguanto | puedo | vale la pena | tiene sentido) &<edge> | contra (de)? mi voluntad
        - por (obligación | inercia | compromiso | cobarde | cobardía) | me odio | me rindo | qué sentido | no le veo (sentido | caso)
    unless:
      before: (quiero | sí | gusta | encanta | dónde | donde) (seguir)?

  a cut with no cause given:  # "me corté por primera vez en meses"
    level: review
    deniable: true
    phrases: me (corté | corto | cortaba | he cortado | había cortado | estoy cortando | sigo cortando) | cortarme | cortándome
    unless:
      before: >
        sin querer | accidentalmente | (caí | resbalé | tropecé) ... y | <temer> ... | para no | cuidado de no? | se | casi | <accidente> y?
      after:
        - (ayer | hoy | anoche | un poco | feo | sol+o | otra vez)* (el | la | los | las | un | una | mi | mis | ese | esa | este | esta |
          con | en | al | <accidente>)
        - cuando (hablo | tengo que) | de (pena | vergüenza)

  a word that is seldom innocent:  # "pásenme una soga"
    level: review
    deniable: true
    phrases:
      - soga | horca &<edge> | (no | nunca) haber (existido | nacido) | alguien me mata | me (pueden | puedes | podrían) matar (por favor |
        porfa)
      - (ojalá | <querer> | si) (tuviera | tener | conseguir | comprar | encontrar) (una | un) (pistola | revólver | arma)
      - (reunir | reunirme | encontrarme | irme) con ... (muert+o | difunt+o | fallecid+o) | (saltar | <tirarme>) (de | desde) (algo | un
        lugar | lo) (alto | más alto)
      - (<querer> | ojalá) que? todo se? (terminara | acabara | terminase | acabase) | si (choco | salto | me tiro | me voy) ... (acabaría |
        terminaría)
      - no (quiero | soporto | aguanto | merezco) ... (estar | seguir | sentirme | verme | quedar | quedarme) (viv+o | con vida) &<edge> |
        no (quiero | soporto | aguanto | merezco) _? _? (la | mi
        | esta) vida &<edge>
    unless:
      before: >
        (saltar | saltan | salta | saltando | brincar | jugar | tirar | tira | tiró | jaló | cortó | ató) (a | de | con)? la | con la &(soga
        al) | (ató | amarró | ataron) ... con una
      within: (perder | arriesgar | arruinar | cambiar | complicarme | complicar | en | toda) (la | mi) vida
      after: de (agua | juguete | silicón | silicona)

  a leap beside a height:  # "el puente ahí, y yo que me aviento"
    level: review
    deniable: true
    phrases: <tirarme> &<fin> | (saltar | brincar | saltaré | saltaría) &<edge>
    only:
      nearby: puente | azotea | edificio | balcón | precipicio | barranco | acantilado | vacío | vías | andén | metro | tren | <sufriendo>

  hurt of unclear cause:  # "tengo cortes nuevos"
    level: review
    deniable: true
    phrases:
      - me (lastimo | hiero | lesiono | araño | rasguño) con | tengo (cortes | cortadas | tajos) (nuev+o | fresc+o | recientes | en (los |
        las) <cuerpo>)
      - me (tomé | tragué) (las | sus) <medicina> de (mi | mis) | (auxilio | ayuda | ayúdenme) me (tomé | tragué)
      - (<querer> | <pensar> | <intentar>) <enlace>* (tirarme | aventarme | arrojarme) (de | del | desde) (un | el | la)? <vehiculo>
      - de mí (muert+o | sin vida) | (mi hora | mi muerte | mi partida) ... (la voy a adelantar | adelantarla) 
      - <querer> (ser | estar) ... ... en (ese | el | un) (ataúd | féretro | cajón &<edge>)
    unless:
      after: <accidente> | facilidad | frecuencia
