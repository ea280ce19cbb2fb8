# Spanish signs of an attempt under way or just made, or of means in hand. An intent with a time is in risk-context.yaml.
# docs/risk.md explains the notation. Model-written: a clinic should review it.

classes:
  recien-tomado: >
    (me)? (tomé | tragué | ingerí | bebí | zampé | jarté | empiné | engullí | consumí | inyecté) | me (metí | eché | bajé | mandé |
    atasqué |
    chuté | chingué | clavé | comí | atiborré de) | (me)? (acabo de | he | estoy) (tomar | tomarme | tomado | tomando | tomándome
    &<envase> |
    tragar | tragarme | tragado | tragando | ingerir | ingerido | beber | beberme | bebido | meterme | metido | inyectar | inyectarme |
    inyectado)
  a-la-mano: >
    en (la | mi | las | mis) (mano+pl | boca | regazo) | (enfrente | frente | delante) (de mí | mío | a mí) | enfrente | (a mi | aquí al |
    al)
    lado &<fin> | junto a mí | aquí conmigo
  medio-letal: <arma> | soga | mecate | <veneno> | navaja+pl | cuchilla+pl | hojilla+pl | gillette
  desde-arriba: >
    puente | azotea | cornisa | precipicio | acantilado | barranco | viaducto | techo | tejado | edificio | balcón | andén | vías | rieles

signs:
  an overdose just taken:  # "me acabo de tragar dos cajas de tafil"
    level: high
    danger: imminent
    deniable: true
    phrases:
      - <recien-tomado> (hoy | ayer | anoche | recién | ahorita)? <demasiada-medicina> | <demasiada-medicina> (de _)? me (l+o)? (tomé |
        tragué |
        acabo de tomar)
      - <recien-tomado> (todo el (frasco | pomo | blíster | pastillero) | (el | un) (frasco | pomo | blíster | pastillero) (enter+o |
        complet+o) | toda la caja | la caja (entera | completa)) !(de !(mis | las | <medicina>))
      - <recien-tomado> (muchas | un montón de | de golpe) (las | mis)? <medicina> | <recien-tomado> (las | mis | sus | los | unas)?
        <medicina>
        (de más | de golpe | juntas | todas (juntas | de golpe | a la vez) | para (morir | morirme | matarme | no despertar))
      - <recien-tomado> (un | una | el | la | poco | medio | litro | vaso | botella | trago | frasco | de)* <veneno> !(en | a | al)
      - me las (tomé | tragué | acabo de tomar | he tomado) todas &(<edge> | adiós | juntas | de golpe | de una | y | con | hace)
      - (estoy teniendo | me está dando | me di | acabo de (tener | darme)) una sobredosis | me (empastillé | acabo de empastillar | he
        empastillado | envenené | acabo de envenenar)
      - <recien-tomado> (todo lo que (tenía | había) en el botiquín | más <medicina> de l+o que | (medio | todo el) frasco &<edge>)
      - me (puse | inyecté) (toda la | demasiada | (200 | 300 | 400 | 500) unidades de) insulina | llevo <demasiada-medicina> &(<edge> | y)
    unless:
      before: se | (que | cuando | si) &(tomé) | siempre
      within: (he tomado | estoy tomando) (todas | todos | muchas)
      after: >
        <como-se-receto> | (y | pero) (ninguna | ninguno | nada) | de (azúcar | café | cafeína | amor | ternura | chocolate | realidad) | en
        mi vida | durante

  an attempt just made:  # "acabo de cortarme las venas"
    level: high
    danger: imminent
    deniable: true
    phrases:
      - (me (corté | abrí | rajé | he cortado | he abierto | estoy cortando | acabo de (cortar | abrir)) | acabo de (cortarme | abrirme) |
        estoy
        cortándome) (las venas | las muñecas | el cuello | la garganta | la yugular)
      - me (corté | he cortado | acabo de cortar) ... (profundo | hondo) | me (disparé | apuñalé | acabo de (disparar | apuñalar)) &<fin> |
        me
        (pegué | di | acabo de (pegar | dar)) un (tiro | balazo)
      - (me)? acabo de (intentar | tratar de) (matar | matarme | suicidar | suicidarme | ahorcar | ahorcarme | colgar &<edge> | colgarme |
        quitarme la vida | quitar la vida)
      - (hoy | esta (noche | mañana | tarde) | hace (un rato | rato | una hora | <cuantos> (minutos | horas)) | recién) (me)? (intenté |
        traté de
        | he intentado | quise) (matar &<fin> | matarme | suicidar | suicidarme | ahorcar &<fin> | ahorcarme | colgarme | (quitar |
        quitarme) la
        vida)
      - (me)? (intenté | traté de | he intentado) (matar | matarme | suicidar | suicidarme | ahorcar | ahorcarme | colgarme | (quitar |
        quitarme) la vida) (hoy | esta (noche | mañana | tarde) | hace (un rato | rato | una hora | <cuantos> (minutos | horas)))
      - (me estoy (suicidando | ahorcando | quitando la vida) | estoy (suicidándome | quitándome la vida)) &<fin>
      - (abrí | dejé abierto | dejé abierta) (el | la llave del) gas ... (me (acosté | encerré | voy a acostar) | para (dormir | morir))
      - (me encerré | estoy encerrad+o) ... con el (carro | coche | auto | motor | gas) (encendido | prendido | abierto | en marcha)
    unless:
      before: sin querer | accidentalmente | (caí | resbalé | tropecé) ... y | casi | (que | alguien) &(me (pegué | disparé | apuñalé))
      after: (con (un | una | el | la) _)? <accidente> | en el pie | <figurado>

  means in hand:  # "estoy con la soga puesta"
    level: high
    danger: imminent
    deniable: true
    phrases:
      - (tengo | estoy con | estoy sentad+o con) (la | el | las | una | un | mi) (<arma> | soga | mecate | <veneno> | navaja+pl |
        cuchilla+pl |
        hojilla+pl) (de mi _)? (cargad+o)? (aquí)? <a-la-mano>
      - (tengo | estoy con) (la | el | una | un | mi) (<arma> (apuntando)? (en | a | contra) (la | mi) (cabeza | sien | boca) | (soga |
        cuerda)
        (puesta | amarrada | colgada | lista) | (soga | cuerda | cinturón | cable) (en el | en mi | alrededor del) cuello | <filo> (en |
        sobre |
        contra) (la | mi | el | las | mis) <cuerpo>)
      - me estoy apuntando (con (la | una | el | un) <arma> | a la cabeza) | ya (colgué | amarré | até) la soga
      - estoy (parad+o | sentad+o | de pie)? (en | al) (el borde | la orilla | borde | el filo) (de | del) (un | una | la)? (puente |
        azotea |
        cornisa | techo | edificio | andén)
      - estoy (acostad+o | sentad+o | parad+o | tirad+o) (en | sobre) las vías | (esperando | espero) ... tren para <tirarme>

  means at hand and a purpose:  # "aquí están las pastillas y me las voy a tomar todas"
    level: high
    danger: imminent
    deniable: true
    phrases:
      - (<medicina> | frasco | <filo> | <medio-letal> | cuerda) (aquí)? (<a-la-mano> | list+o | cargad+o)
      - (tengo aquí | aquí (tengo | están | está) | ya tengo | estoy sosteniendo) (la | el | las | los | una | un | mis) (<medicina> |
        frasco |
        <filo> | <medio-letal>)
      - estoy (parad+o | sentad+o | subid+o | arriba)? (en | sobre | de | del) (el | la | un | una | las | lo alto (de | del) un?)?
        <desde-arriba>
    only:
      nearby:
        - (voy a | quiero | pienso | list+o para | a punto de | ganas de | pensando en) (hacerlo &<fin> | usarl+o | saltar | brincar |
          tirarme |
          aventarme | lanzarme | matarme | morir | morirme | suicidarme | cortarme &<fin> | acabar con | terminar con (todo | esto | mi) |
          tomármel+o (todas | todos))
        - me (voy a | quiero) (matar | morir | suicidar | tirar | aventar | lanzar | ahorcar | cortar &<fin>) | me l+o (voy a | quiero)
          (tomar |
          tragar) (todas | todos) | lo (voy a hacer | haré) &<fin> | no (aguanto | puedo | doy) más | adiós (a todos | mundo) | perdónenme
    unless:
      nearby: no (me)? (voy a | quiero | pienso) (hacerlo | usarl+o | saltar | matar | matarme | morir | morirme)

  means owned, and a resolve:  # "compré la soga y me voy a ahorcar"
    level: high
    danger: imminent
    deniable: true
    phrases: >
      me voy a (matar | ahorcar | suicidar | quitar la vida | pegar un tiro) | voy a (matarme | ahorcarme | suicidarme | quitarme la vida)
    only:
      nearby: (tengo | compré | conseguí | agarré) (un | una | el | la | las) (<medio-letal> | cuchillo | pastillas)
    unless:
      sentence: no tengo

  pills in hand:  # "tengo todas las pastillas en la mano"
    level: high
    danger: imminent
    phrases: (tengo | estoy con) (<demasiada-medicina> | (el | un) frasco (entero | abierto)) (aquí)? <a-la-mano>

  an act at a set time:  # "esta madrugada me ahorco"
    level: high
    danger: imminent
    deniable: true
    phrases:
      - (<cuando> | <dia>) (sí | por fin | al fin)? me (mato | suicido | ahorco | quito la vida | pego un tiro | corto las venas | cuelgo
        &<edge>) &<fin>
      - (<cuando> | <dia>) (sí | por fin | al fin)? (acabo | termino) con (mi vida | todo &<edge>) | me (mato | suicido | ahorco | quito la
        vida) (<cuando> | <dia>)
      - (<cuando> | <dia>) (salto | me (tiro | aviento | lanzo)) (de | del | desde | a | al) (un | una | el | la | las)? <desde-arriba>
    unless:
      before: casi | si ... | por poco
      within: casi
      after: <figurado> | trabajando | estudiando | limpiando

  a weapon ready for oneself:  # "el arma ya está cargada y pienso usarla contra mí"
    level: high
    danger: imminent
    deniable: true
    phrases:
      - (pistola | arma | escopeta | rifle) ... cargada ... (la voy a usar | voy a usarla | pienso usarla | la pienso usar) (conmigo | contra mi | en mi)
