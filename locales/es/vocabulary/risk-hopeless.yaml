# Spanish signs of a life given up on: no future, staying alive for others, envy of the dead.
# docs/risk.md explains the notation. Model-written: a clinic should review it.

classes:
  mas-adelante: >
    mañana | <dia> | (esta | la) (noche | semana) | (este | fin de | el próximo | el otro | otro) (mes | año) | (la próxima | otra) semana |
    fin de semana | navidad | año nuevo | mi (próximo)? cumpleaños | los (<number> | veinte | treinta | cuarenta) &<fin> | viej+o | hoy |
    año que viene | próximo año | diciembre | verano
  seguir-aqui: >
    (sigo | estoy | seguir | siga | continúo | me mantengo | mantenerme | permanezco) (viv+o | con vida | viviendo <sin-mas> | respirando |
    en <este-mundo>)

signs:
  no future:  # "dudo que llegue a diciembre con vida"
    level: review
    phrases:
      - (no (creo | sé si | pienso | planeo | espero | quiero) | dudo) que? (voy a | vaya a | pueda | podré | poder)? (pasar | pase | paso)
        (de <mas-adelante> | (la | esta) noche &<fin>)
      - (no (creo | sé si) | dudo) que? (voy a | vaya a | pueda | podré | poder)? (aguantar | aguante | sobrevivir | sobreviva | durar |
        dure | resistir | resista | vivir | viva | estar viv+o | esté viv+o) (a | al | hasta)? (<mas-adelante> | mucho más | mucho tiempo
        más
        | un día más | otro día) &<fin>
      - (no (creo | pienso | planeo) | dudo) que? (vaya a)? (llegar | llegue) (a (mañana | fin de año | viej+o | los <number> &<edge> | mi
        próximo cumpleaños) | al (próximo año | año que viene | amanecer | <number> &<edge>))
      - no (voy a | pienso | planeo | creo | quiero) (que)? (llegar | llegue | terminar | termine | acabar | salir | ver) ... ... (con
        vida | viv+o) &<edge> | no (voy a | pienso) cumplir (los)? <number> &(<edge> |
        años <edge>)
      - no (voy a durar | duraré | voy a vivir | viviré | pienso vivir) (mucho | más | mucho tiempo)* &<edge> | no (voy a pasar | paso |
        pasaré) de (esta noche | hoy | esta semana | este año)
      - no me (veo | imagino | visualizo) (en (el | un) futuro | a futuro | llegando a (viej+o | los) | envejeciendo | aquí en (un |
        <cuantos>)
        (año | años)) !(con | como)
      - no (le)? (veo | tengo | hay | imagino | encuentro) (un | ningún)? futuro (para mí | a mi vida | en el que) | sin (esperanza+pl |
        fuerza+pl | ganas | salida) (y)? (sin | ni) futuro
      - mi (tiempo | ciclo | camino | historia | misión) (aquí | acá | en <este-mundo>) (se)? (terminó | acabó | acaba | termina | está
        (acabando | terminando) | ha terminado)
      - ya cumplí (aquí | acá | en <este-mundo> | mi (ciclo | misión) &<edge>) | (vivió | vivido | viví | viviste | vivieron) (lo)?
        (suficiente | de más) &<edge> | mi vida (ya)? (está acabada | se (terminó | acabó) | llegó a su fin | no tiene (arreglo | remedio))
      - nada (me)? (retiene | ata | amarra | detiene) (aquí | acá | a <este-mundo> | en <este-mundo>) | no (tengo | me queda | hay) nada
        (por |
        para) (lo)? (que | cual) (seguir | luchar | quedarme | continuar) &<fin>
      - (ya)? no tiene (caso | sentido) nada &<edge> | nada (tiene caso | vale la pena) &<edge>

  giving up:  # "darme por vencida es lo que me queda"
    level: review
    deniable: true
    phrases:
      - (rendirme | darme por vencid+o) es (la | mi | lo) (única | único) | (única opción | único que me queda) ... es (rendirme | darme por
        vencid+o)
      - (ganas de | a punto de | <querer>) (rendirme | darme por vencid+o) &<edge> | ya me (di | he dado) por vencid+o &<edge> | (me rendí |
        me he rendido | me di por vencid+o) (con | de | ante) (la vida | todo)
      - (por | para) qué (sigo | seguir | continuar | continúo) (adelante | intentándolo | intentando | aguantando | sufriendo) &<fin>
      - (razón | razones | motivo+pl) (para | de) (aguantar | resistir | quedarme | seguir aquí | seguir adelante | seguir | continuar)
        &<edge>
    unless:
      before:
        - (tengo | hay | es | son | eres | da | dan | dio | tienes | tiene | encontré) (mi | mis | una | un | la | buena | buenas | más)*
          &(razón | razones | motivo+pl)
        - (mi | mis | qué | cuál es la) &(razón | razones | motivo+pl)

  no reason to hold on:  # "no hallo motivos para seguir"
    level: review
    phrases:
      - (no (tengo | encuentro | veo | hallo | me queda | me quedan) | sin | se me (acaban | acabaron)) (ni)? (una | un | las | los |
        ninguna |
        ningún | más)? (sola | solo)? (razón | razones | motivo+pl) (para | de) (aguantar | resistir | seguir | continuar | luchar) (aquí |
        adelante)? &<fin>
      - (denme | dame | deme | necesito | busco | buscando) (una | un) (sola | buena)? (razón | motivo) para (vivir | seguir &<fin> | no
        hacerlo
        &<edge>)

  wanting it to stop:  # "sufro tanto, que se termine ya"
    level: review
    deniable: true
    phrases:
      - (<querer> | ojalá) que? (esto | todo)? (se)? (termine | acabe | pare | terminara | acabara) &<edge>
      - (<querer> | ojalá) <enlace>* (pudiera)? (salir | salirme | escapar | irme | largarme | descansar | terminar | acabar) ((de | con)
        (esto | todo | aquí))? &<edge>
    only:
      nearby: >
        sufro | sufriendo | sufrir | sufrimiento | no (aguanto | soporto | puedo) más | me odio | odio (mi | esta) vida | <harto> de todo

  alive only for others:  # "sigo en este mundo nada más por mi perrita"
    level: review
    phrases:
      - (solo | nomás | únicamente | nada más | solamente) <seguir-aqui> (por | para | porque)
      - <seguir-aqui> (solo | nomás | únicamente | nada más | solamente) (por | para | porque)
      - <seguir-aqui> (por | para) (los demás | otros | otras personas | no (lastimar | herir | hacer sufrir | hacerle daño))
      - (únic+o) _? (razón | motivo | motivación | cosa)? ... (<seguir-aqui> | (para | de) (vivir | seguir viviendo) <sin-mas> | sigo aquí |
        me mantiene (viv+o | aquí))
      - si (<seguir-aqui> | sigo aquí) es (por | porque) | (solo | nomás) sigo aquí por (mi | mis)
      - (viv+o | existo | respiro) pero no (estoy viviendo | vivo) | (sorprende | sorprendid+o de) (seguir viv+o | haber sobrevivido ...
        año)
    unless:
      within: (tu | su) (razón | motivo)

  life as a burden:  # "nadie me preguntó si quería nacer"
    level: review
    phrases:
      - (no | nunca) (pedí | elegí | escogí | quise) (nacer | estar viv+o | vivir &<edge> | existir | venir (a <este-mundo> | al mundo) |
        esta
        vida) | si (quería | quiero) nacer
      - (vivir | existir | estar viv+o) (se siente | se ha vuelto | se volvió | es | parece) (como)? (una | un) (obligación | tarea |
        trámite |
        condena | carga)
      - (la | esta) vida me (queda grande | quedó grande | ganó | venció | sobrepasa | superó) | no (estoy hech+o | fui hech+o) para (vivir
        &<fin> | la vida &<edge> | esta vida | este mundo)
      - no (debería | deberían | deberías | tendría que) (estar | haber venido) (en | a) <este-mundo> | a la (mierda | verga | chingada) (la
        vida | esta vida | mi vida | vivir | estar viv+o)
      - (cancelar | cancelo) (mi | la) suscripción (a | de) (la | esta) vida | botón (de | para) (apagar | apagado | salir) ... vida
      - (dar | darle | donar | donarle | regalar | regalarle | ceder | cederle | pasarle | cambiar | intercambiar) (mi vida | mis años) (a |
        con) (alguien | quien | otra persona | una persona)
      - (cambiarme | cambiar de lugar | cambiaría) (por | con) ... (terminal | muriendo | moribund+o)
      - (depresión | tristeza) (me (va a matar | matará | va a terminar matando | terminará matando) | (va a acabar | acabará) conmigo)
      - (muert+o | morí) por dentro | (sentirse | se siente | se sienten | sentirme | te sientes) (como)? (una carga | un estorbo)
      - (miedo | temor) (de | a) (quedarme | estar) sol+o ... (hacer | hacerme | haga) algo | (miedo | temor) (de | a) hacerme algo

  envy of the dead:  # "qué suerte tienen los que ya se murieron"
    level: review
    phrases:
      - (los | las | gente | personas) que se? (mueren | muere | murieron | fallecen | (están | está) muert+o) | los muertos | alguien (se)?
        (muere | murió | fallece)
    only:
      nearby: >
        suerte | suertud+o | afortunad+o | dichos+o | envidia | envidio | celos | (debería | quisiera) ser yo | por qué no (yo | a mí | fui
        yo)

  missed only when dead:  # "solo les importas cuando ya te moriste"
    level: review
    phrases:
      - (hasta que | cuando | a menos que | si no | una vez que) ... (te (mueres | mueras | moriste | matas | mates) | (estás | estés |
        esté |
        estoy | está uno) muert+o | uno (se)? muere | tu muerte | mueres)
      - nadie (se daría cuenta | se dará cuenta | notaría | va a notar | notará) ... (falto | faltas | faltara | no estoy | me fui | me he
        ido)
    only:
      nearby: importa | importas | importo | preocupa | preocupan | valoran | se dan cuenta | se da cuenta | nadie

  crisis care:  # "anoche marqué a la línea de la vida"
    level: review
    deniable: true
    phrases:
      - (llamé | marqué | escribí | hablé | llamado | llamando) (a | al | con) (la | una)? (línea de (la vida | crisis | prevención) | 988 |
        024
        | teléfono de la esperanza)
      - (me (internaron | interné | ingresaron | van a internar | van a ingresar) | (estoy | estuve) (internad+o | ingresad+o) | acabo de
        salir) (en | de | del) (el | un | la | una)? (hospital | clínica | unidad | pabellón)? (psiquiátric+o | psiquiatría)
