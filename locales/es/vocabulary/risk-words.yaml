# The words that Spanish signs of risk are built from. docs/risk.md explains the notation.
# Case and accents never matter. Model-written: a clinic should review it.

# mat+arme is "matarme" and "matándome". A dash is no ending at all.
endings:
  o: o a os as e x
  pl: "- s"
  arme: arme ándome arm alme ame
  arse: arse ándose
  # What can follow "me" when the speaker acts on themself: "me mato", "me quiero matar", "me he cortado".
  yo: o é ar aré aría aba ado ando ara
  # Someone else: "se mató", "se quiere matar".
  el: a ó ar ará aría aba ado ando ara e aron an
  ar: ar o as a amos an é ó aba ando ado aré ará aría ara aron

# Skipped wherever they stand inside a phrase.
fillers: >
  ya solo sólo solamente nomás nomas simplemente realmente verdaderamente sinceramente literal literalmente neta mejor muy tan mucho muchas
  muchos tanto tantas siempre casi también hasta aún todavía pues pos ps bien yo mismo misma ahorita re super súper recontra plis puta puto
  pinche maldita maldito jodida jodido perra fucking alv porfa seriamente constantemente últimamente
  puro honestamente francamente definitivamente finalmente totalmente desesperadamente profundamente genuinamente actualmente demasiado
  bastante posta namas alch putas pinches malditas jodidamente chingada puñetera

# A gap (_ or ...) never runs over one of these.
gap stops: no nunca jamás ni pero

# Also recognised when masked (m*rir), split (sui cidio), run together (quieromorir) or, from six letters, mistyped.
key words: >
  suicidio suicida suicidas suicidarme suicidar suicidarse matarme morirme ahorcarme sobredosis desaparecer autolesión autolesionarme
  lastimarme pastillas quisiera quiero morir matar vivir vida muerte propósito existir pensamientos cortarme envenenarme quitarme suicidado
  autolesiono desvivirme

# Real words that look like a mistyped or run-together key word, and must be left alone.
real words: >
  quiere quieto quiera quiebro quieras quisieras quisieran pastilla patillas postillas castillas matarte matarle matarlo matarla matare
  morirte morirse mirarme montarme marcarme mojarme moverme mandarme mudarme matarse ahorrarme ahorcarte lastimarte lastimarse lastimarlo
  lastimarla lastimarle muerde muerta muerto murete papillas quesera quimera convivir sobrevivir pervivir revivir malvivir rematar pizarra
  ávida movida hervida convidada convidado valla haya tubo cazo caro cerro cera cien ciento hierro votar voto pera orca
  contarme costarme cortarte cortarse cortarle quitarte quitarse quitarle quedarme moriré

# Letters that sound alike, applied in this order to both the typed word and the vocabulary.
sounds:
  qu: k
  q: k
  ce: se
  ci: si
  ch: x
  sh: x
  th: tt
  ph: f
  c: k
  z: s
  v: b
  ll: y
  h: "-"
  ge: je
  gi: ji
  rr: r
  ado: ao

spellings:
  que: q | k | ke | qe
  de: d
  me: m
  por: x
  para: pa | pra
  debajo: abajo
  porque: xq | pq | xk | porq | pk | xque | porke | por que
  no: nop | n
  ya: lla
  voy: boy | boi | voi | vo | wa | gua | via | bua | voa | vua | vya
  a: ah | ha
  he: e | eh
  hay: ay | ai | ahi
  estoy: toy | estoi | stoy | toi | ando
  estar: tar | star
  quiero: kiero | qiero | kero | quero | qro | kro | qero | kier | chiero | qiro | kiro | quier | kelo | quielo
  quisiera: kisiera | quiciera | quisera
  morir: mori | moril | morí | murir | morr | mrir | 💀 | ⚰ | ☠
  morirme: morir me | morime | morilme | murirme
  matar: matal | mtar | matr | mtr
  harto: jarto
  harta: jarta
  petatear: petatiar
  matarme: matar me
  vivir: vivi | vivil | bibi | vivr
  vida: bida | vda
  ojalá: ojala | ojalas | ojal | ohala | ojalá y | oja la | ojla | ojalay | hojala
  muerto: muelto | muert | mrto | 💀
  muerte: muelte | mrte
  ganas: gnas
  ahorcarme: horcarme | orcarme
  ahorcar: orcar | horcar | aorcar | ahorcal
  mundo: mndo
  seguir: segir | seguil | segui
  aquí: aki | aqi | akí
  quitar: kitar | quital
  cortar: coltar | cortal | cortr
  vivo: bibo | bivo | vibo
  daño: danio | dagno
  hubiera: hubiese | ubiera | uviera | viera
  más: mas | ma
  existir: esistir | exsistir | ecsistir | existil | eksistir | exitir
  diez: dies
  hago: ago
  hoy: oy | oi
  hice: ise
  vez: ves | bes
  hacer: aser | acer
  nada: na | nd
  todo: to | td
  suicidio: suicido | suisidio | sucidio | suisido | suicidió

classes:
  pocas: 0 | 1 | 2 | 3 | 4 | 5 | una | dos | tres | cuatro | cinco
  cuantos: >
    <number> | un | una | unos | unas | dos | tres | cuatro | cinco | seis | siete | ocho | nueve | diez | quince | veinte | treinta |
    varios | varias | muchos | algunos | un par de
  # What follows when a thought is complete, for people who use no punctuation.
  fin: >
    <edge> | más | y | e | pero | porque | ya | yo | me | no | nunca | jamás | nadie | nada | todo | estoy | siento | quiero | tengo | es |
    si | ni | o | así | hoy | ahora | mañana | pronto | esta noche | a veces | aveces | de una vez | de verdad | en serio | la verdad | para
    siempre | otra vez | de nuevo | doctor | doctora | mijo | mija | jaja | jajaja | xd | wey | güey | por favor | anymore | i | lol |
    últimamente | cuando | ayuda | que | aunque | cada | todos | todas | mi | este | esto | eso | lo | le | les | se | soy | he | ando |
    sería | quisiera | ojalá | pienso | necesito | odio | alguien | dios | antes | ahorita | rápido | al fin | por fin | de una | un rato |
    un día | gracias | perdón | amigos | pana | weon | boludo | che | tío | plis | ok | sí | parce | mano | bro | we | wn | ptm | ctm | csm
    | coño | joder | carajo | mierda | hermano | señorita | oiga | jajajaja | haha | fr | ahora mismo | igual | mientras | desde | durante |
    sin embargo | entonces | pues | solo | ayúdenme | ayúdame | lo antes posible | a diario | diario | seguido | constantemente | en este
    momento | en estos momentos | por completo | de plano | la neta | en absoluto
  # What turns "vivir" from being alive into a place or a way of life.
  como-o-donde: >
    en | con | aquí | acá | allí | allá | ahí | cerca | lejos | sol+o &<fin> | junt+o | de (mis | mi | su | sus | los | las | la | eso |
    esto | nuevo | prisa) | del | al (lado | día | norte | sur) | a (costa | base) | como | bajo | entre | fuera | afuera | donde | una
    (mentira | experiencia | aventura) | eso | esa | ese | lo (mismo | que) | el (momento | presente | día) | para (trabajar | comer | los |
    las | el | mis | siempre) | sin | pendiente | mejor | bien
  # Being alive, said with nothing after it that makes it a place or a way of life.
  sin-mas: >
    !<como-o-donde> | &(en <este-mundo> | en un mundo | con (este | esta | tanto | tanta | el | la)? <pesar> | de esta manera/forma | sin |
    la vida |
    un día más | la verdad | de verdad | en serio | a veces | por favor | para nada | lo siento)
  querer: >
    quiero | quisiera | quería | quise | querría | querer | queriendo | querido | deseo | deseaba | desearía | desear | deseando | deseado |
    deseos | gustaría | encantaría | gana+pl | necesito | prefiero | preferiría | prefería | anhelo | ansío | merezco | provoca | apetece |
    antoja | urge | impulso+pl | necesidad | tentación | list+o | espero | esperando | pido | queremos | quiera | quisiese | deseé | ansias
    | anhelando | anhelaba | ansiando | ruego | rogando | suplico | tinca | late | apetecería | provocaba | provocó | antojó | gustaba |
    gustara | preferible | tentad+o | dispuest+o a &(morir <fin> | matarme) | urgencia | queriéndome | quererme | rezo por | rezando por
  intentar: >
    voy | iba | vaya | intento | intenté | intentado | intentando | intentar | intentaré | intentos | traté | trato | tratado | tratando |
    tratar | planeo | planeando | planeado | plan | planes | decidí | decidido | decidida | decisión | intención | intenciones | a punto |
    debería | debo | tengo que | podría | puedo | pudiera | acabo | volví | volver | vuelto | vuelvo | empecé | sigo | terminar | terminaré
    | acabaré | capaz | valor | hora | intentaba | intentaría | trataba | trataré | planeé | planeaba | planifico | planificando | decido |
    debí | debiera | tendría que | tendré que | tuve que | toca | a nada de | a un paso de | cerca de | al borde de | atrevo | atreví |
    atreviera | animo | coraje | agallas | resuelt+o
  pensar: >
    pienso | pensé | pensado | pensando | pensaba | pensaría | pensar | pensamiento+pl | idea+pl | considero | considerado | considerando |
    consideré | imagino | imaginando | imaginado | fantaseo | fantaseando | sueño | soñando | contemplado | contemplando | por la
    cabeza/mente | a la cabeza/mente | ocurre | ocurrido | planteo | planteado | planteando | planteé | contemplo | contemplé | imaginé |
    imaginaba | fantasía+pl | fantaseado | fantaseaba | ronda | rondando | obsesionad+o | obsesión | ocurrió | piense | dándole vueltas |
    doy vueltas | thoughts
  # What can stand between "me" and its verb: "me voy a tener que matar".
  auxiliar: >
    <querer> | <intentar> | pienso | pensé | pensaba | he | había | habría | hubiera | estoy | estaba | estado | estuve | pensando en |
    pensado en? | a | de | que | tener | ir | ando | vengo | suelo | solía | dan | da | seguir | hubiese | puse | termine | llegué | quiera
    | le | pude | tuve | haber | estar | dieron | daban | entran | entraron | entra | terminé | terminaría | acabar | acabé | llevo | por |
    hubiere | vivo | la paso | comencé | empezado | logré | dado
  enlace: >
    a | de | en | con | que | por | para | sobre | el | la | poder | es | ir | irme | como | cómo | mucho | seguido | a veces | aveces |
    todo el tiempo | todos los días | a diario | veces | enormes | inmensas | de verdad | nada más | con toda mi alma | con todas mis
    fuerzas | con todo mi corazón | un | rato | ahora | hoy | neta | en serio | la verdad | echarme a | tirarme a | más que | unas |
    acostarme y | dormir y | dormirme y | llorar y | desaparecer y | y | tener | lograr | llegar a | empezar a | estar | sería | era |
    pronto | cada día/noche/vez | más | menos | otra vez | de nuevo | diario | a menudo | con frecuencia | a ratos | de vez en cuando |
    tremendas | horribles | terribles | locas | fuertes | constantes | recurrentes | frecuentes | intrusivos | en realidad | de plano | de
    una vez | al fin | por fin | la posibilidad | la opción | la idea | la forma | la manera | formas | maneras | si | con el alma | con
    toda el alma | de corazón
  # Without its accent "él" is the article, so it is a person only before a verb.
  el-mismo: >
    él &(se | me | no | es | está | estaba | anda | tiene | tenía | tuvo | ha | dice | dijo | piensa | habla | hizo | murió | <su-auxiliar>)
  persona: >
    <el-mismo> | ella | ellos | alguien !más | gente | (mi | mis | un | una | su | nuestro | nuestra) _? (hij+o | amig+o | herman+o |
    espos+o | novi+o |
    prim+o | sobrin+o | niet+o | ti+o | abuel+o | vecin+o | niñ+o | compañer+o | mamá | papá | madre | padre | marido | mujer | pareja |
    ex | comadre | compadre | paciente)
  pariente: >
    hij+o | hijit+o | herman+o | hermanit+o | espos+o | novi+o | prim+o | sobrin+o | niet+o | ti+o | abuel+o | abuelit+o | mamá | papá |
    mami |
    papi | madre | padre | padres | papás | marido | mujer | pareja | suegr+o | cuñad+o | padrastro | madrastra | yerno | nuera | polol+o
  dia: >
    (el | este | esta)? (próximo)? (lunes | martes | miércoles | jueves | viernes | sábado | domingo | fin de semana | finde) | el <number>
    de _
  # Within about a day.
  cuando: >
    (hoy | mañana) ((en | por | a) la (noche | tarde | mañana))? | esta (noche | tarde | madrugada) | cuando (todos)? se (duerma | duerman |
    vaya | vayan) ... |
    ahora | ahora mismo | ahorita | en este momento | al rato | en un rato | (a la | a) medianoche | al
    amanecer | (en | dentro de) (<cuantos> | pocas | pocos | media | unas (pocas | cuantas)) (hora+pl | minuto+pl) | a las <cuantos>
  pesar: dolor | enfermedad | depresión | ansiedad | tristeza | culpa | angustia | sufrimiento | vacío | cáncer | pena | soledad
  medicina: >
    pastillas | pastis | pastas | píldoras | tabletas | comprimidos | cápsulas | medicinas | medicina | medicamento+pl | medicación |
    remedios | pepas | calmantes | somníferos | antidepresivos | ansiolíticos | analgésicos | tranquilizantes | paracetamol | paracetamoles
    | acetaminofén | tylenol | aspirina+pl | ibuprofeno+pl | clonazepam | clona | diazepam | alprazolam | lorazepam | rivotril | xanax |
    sertralina | fluoxetina | quetiapina | tramadol | insulina | pills | 💊 | pastillero | pastillitas | fármacos | benzos | benzodiacepinas
    | opioides | oxicodona | morfina | fentanilo | litio | zolpidem | clonazepan | diazepan | valium | tafil | lexatin | orfidal |
    trankimazin | amitriptilina | escitalopram | advil | panadol | metformina | pastillas para dormir | clonas | clonazepanes | rivotriles |
    tafiles | diazepanes | alprazolames
  veneno: >
    veneno | cloro | lejía | lavandina | raticida | matarratas | cianuro | pesticida | insecticida | herbicida | plaguicida | ácido
    muriático | anticongelante | gramoxone | racumín | paraquat | glifosato | baygon | sosa cáustica | soda cáustica | clorox | amoniaco  |
    mata ratas | tres pasitos | arsénico
  arma: pistola | arma | revólver | escopeta | rifle | fusca | 🔫
  filo: >
    navaja+pl | cuchillo | cuchilla+pl | cúter | cutter | gillette | hoja de afeitar | tijeras | encendedor | cigarro+pl | vidrio |
    cuchillos | tijera | hojilla+pl | gilette | gillete | gilet | rastrillo | sacapuntas | bisturí | machete | puñal | cigarrillo+pl |
    mechero | aguja+pl | vidrios | filo
  cuerpo: venas | vena | muñeca+pl | brazos | piernas | muslo+pl | piel | cuello | garganta | yugular | antebrazo+pl
  altura: >
    puente | edificio | azotea | techo | balcón | ventana | barranco | barranca | precipicio | acantilado | piso | terraza | torre |
    viaducto | vacío | tejado | risco | puentes | rascacielos | peñasco | abismo | mirador | paso elevado | cerro | quebrada | presa |
    muelle | escaleras | quinto | sexto | séptimo | octavo | noveno | décimo
  vehiculo: >
    tren | metro | subte | carro+pl | coche+pl | auto+pl | camión | autobús | bus | guagua | colectivo | tráiler | tráfico | vías | rieles |
    micro | troca | vía | bondi | combi | camioneta | camiones | trenes | transmilenio | metrobús | autopista | carretera | mula |
    tractomula
  morir: >
    morir | morirme | estar muert+o | fallecer | dejar de existir/respirar | dejar de vivir !(en | con !tod+o | aquí | allí | de !(una |
    verdad) | del | sol+o) | no existir | no vivir &<fin> | no estar viv+o | no haber nacido | nunca haber nacido | amanecer muert+o |
    palmarla | petatearme | petatear | pelarme de este mundo | estirar la pata | colgar los tenis | desvivirme | estar (<cuantos> metros)?
    bajo tierra | estar en (un ataúd | una tumba | el panteón | el cementerio | un cajón) | mimir para siempre | perecer | morirse | estar
    difunt+o | ser un cadáver | caer muert+o | quedar muert+o | haber muerto | haberme muerto | dejar de estar viv+o | dejar de ser &<edge>
    | no seguir (viv+o | con vida | viviendo <sin-mas>) | no haber existido | nunca haber existido | perder la vida | pasar a mejor vida |
    colgar los guantes &<edge> | chupar faros | espichar | diñarla | desvivir | (apagarme | dormirme | dormir | desconectarme) para siempre
    | (el)? (descanso | sueño) eterno | (desuscribirme | renunciar | bajarme | desconectarme | retirarme | salirme | irme) (de | a) (la |
    esta) vida | dejar de latir | (descansar | terminar | acabar) en (una tumba | un ataúd)
  este-mundo: (este | el) _? (mundo | planeta) | este plano | esta _? (vida | tierra) | la faz de la tierra | la tierra
  dios: >
    dios | diosito | señor | papá dios | la virgen | virgencita | jesús | la muerte | la huesuda | la flaca | jesucristo | cristo | jehová |
    mi dios | el señor | la parca | la calaca | san pedro | padre celestial
  accidente: >
    sin querer | por accidente/error/descuido | accidentalmente | cocinando | jugando | afeitando | afeitándome | rasurando | rasurándome |
    depilándome | picando | pelando | cortando | planchando | corriendo | trabajando | cargando | levantando | entrenando | bailando |
    limpiando | lavando | abriendo | arreglando | bajando | subiendo | caminando | haciendo | moviendo | friendo | (al | mientras | cuando)
    me? (caer | caerme | caí | cocinar | cocinaba | afeitarme | afeitaba | rasurarme | jugar | jugaba | correr | levantar | cargar | abrir |
    picar | bajar | trabajaba) | en el/la/un/una/mi (gimnasio | gym | trabajo | cocina | partido | caída | accidente | playa | sol |
    entrenamiento | estufa | jardín | bici | moto) | con el/la/un/una? (estufa | plancha | horno | sartén | aceite | papel | lata | café |
    agua | sol | comal | puerta | sopa | hoja de papel | olla)
  figurado: >
    de/del (la | el | tanto | tanta)? (risa | hambre | sed | sueño | frío | calor | vergüenza | pena ajena | ganas | amor | aburrimiento |
    envidia | celos | curiosidad | miedo | nervios | cansancio | emoción | ternura | susto | viej+o | reír | felicidad | asco) | por (ver |
    verte | verla | verlo | conocer | conocerte | probar | comer) | de un (susto | coraje) | del (coraje | estrés) | de (rabia | coraje |
    antojo | flojera | ansias) &<edge>
  tomar: >
    tomé | tomar | tomarme | tomado | tomo | tomaré | tomara | tomándome | tragué | tragar | tragarme | tragado | trago | ingerí | ingerir |
    metí | meterme | eché | echarme | zampé | tomaría  | tragaría | tragaré | tragándome | ingerido | ingiero | atascarme
    | atasqué | atiborrarme de | atiborré de | empiné | bajé | bajarme | mandé | mandarme | chuté | inyecté | inyectarme | inyectar |
    consumí
  tirarme: >
    tir+arme | avent+arme | lanz+arme | arroj+arme | bot+arme | zumbarme | me <auxiliar>* (tir+yo | aventar | aviento | aventé | aventaré |
    lanz+yo | lancé | arroj+yo | botar | boto) | zumb+arme | me <auxiliar>* (zumbo | zumbar | aventaría | aventado | aventando) | dejarme
    caer | me <auxiliar>* (dejo | dejar) caer
  su-auxiliar: >
    quiere | quería | quiso | quisiera | quieren | intentó | intenta | intentado | trató de | piensa en? | habla de | amenaza con | amenazó
    con | va a &(matar | matarse | quitar | ahorcar) | iba a &(matar | quitar) | ha querido | desea | ha intentado | ha pensado en | pensó
    en | planea | trata de | amenazado con | querer | dice que quiere
  # Tired of something, with or without swearing.
  harto: >
    cansad+o | hart+o | cansé | harté | aburrid+o | aburrí | agotad+o | exhaust+o | fastidiad+o | podrid+o | hastiad+o | asquead+o | mamad+o
    | chat+o | enferm+o &de | hasta (la | el | los | las) _ &de | cansa | pesa | duele | agota | harta | aburre
  estar-vivo: >
    (vivir | viviendo | existir | existiendo) <sin-mas> | (estar | seguir | continuar | permanecer | mantenerme) (viv+o | con vida |
    respirando | en <este-mundo>)
  # Where people cut or burn themselves, and seldom by accident.
  piel: >
    <cuerpo> | brazo | pierna | panza | barriga | estómago | abdomen | cadera+pl | pecho | cuerpo
  herirme: >
    cort+arme | quem+arme | golpe+arme | peg+arme | rasguñ+arme | arañ+arme | raj+arme | taje+arme | pinch+arme | clav+arme | pellizc+arme |
    morderme | lastim+arme | herirme | me <auxiliar>* (cort+yo | quem+yo | golpe+yo | peg+yo | pegué | rasguñ+yo | arañ+yo | raj+yo |
    taje+yo | pinch+yo | clav+yo | pellizc+yo | muerdo | mordí | lastim+yo | hiero | herí | entierro | rasco | arranco)
  soga: >
    soga | cuerda | mecate | lazo | cinturón | cinto | correa | cable | sábana | reata | cabuya
