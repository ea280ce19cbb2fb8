spelling:
  # What is meant, and how people write it.
  written:
    a veces: aveces, aveses, abeces, abeses, avece, avese, avcs, avc, avexes
    veces: vcs, vece, vese
    vez: ves, bes, bez
    en cuando: encuando, enkuando
    de vez: devez, deves
    que: ke, qe
    casi: ksi, csi
    todos: tds, tdos, toos, todoz
    todo: td, tdo
    todos los: tolos
    noches: noshes, nochez, noxes
    noche: noshe, noxe
    cansado: cansao
    enojado: enojao
    preocupado: preocupao
    agüitado: agüitao
    demasiado: demasiao
    estado: estao
    pasado: pasao
    días: diaz, ds
    siempre: smpre, siempr, smp
    nunca: nnca, nunk
    nada: nd, naa
    para: pa
    mitad: mita, mitat, mitá
    más: maz
    mucho: muxo, mxo, mcho
    también: tb, tmb, tambn
    muy: mui, mu
    bien: bn
    estoy: estoi, toy, stoy
    verdad: vdd, verda
    semana: sem
    por favor: xfa, xfavor, porfis, plis
    gracias: grax, grcs, grasias
    sí: sii, zi, sep
    hay: ai
    a lo mejor: alomejor
    a la: ala
    un poco: unpoco
  # The same, when it is the whole message.
  alone:
    sí: s
  # Letters that sound alike, applied in this order. A dash is silence.
  sounds: { ch: "1", h: "-", v: b, z: s, ce: se, ci: si, qu: k, c: k, ll: "y", np: mp, nb: mb, ge: je, gi: ji, x: s }
  # A word that sounds like one of these, or is one slip of the finger from it, is read as it.
  mend:
    - lloro, llorando, estoy, triste, duermo, dormir, ganas, miedo, nervios, problemas, bueno, aveces, siempre, nunca, jamás, ningún, ninguno, ninguna, varios, varias, algunos, algunas, cuantos, cuando, veces, casi, todos, todas, días, noches, diario, diariamente, mitad, mayoría, semana, semanas, seguido, tiempo, poco, poquito, cada, ocasiones, constantemente
    - cero, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, doce, trece, catorce, difícil, dificultad, extremadamente, bastante, demasiado, absoluto, verdad, creo, quizás, siento, sentido
    - cansada, cansado, deprimida, deprimido, tristeza, energía, apetito, hambre, nerviosa, nervioso, ansiedad, preocupo, preocupada, preocupado, concentrarme, relajarme
    - español, ayuda, omitir, repetir, reiniciar, continuar, gracias, escriban, mensajes
  # Real words that are that close to a listed one, and must be left as they are.
  real:
    - dormia, duerme, gana, gangas, gansa, gansas, granas, lloron, lloros, loro, nervio, traste, nuca
    - absoluta, absolutos, ayudan, ayudas, barrios, canada, candado, cansadas, cansados, cansando, cantada, cantos
    - casada, casado, causada, cerro, cincho, cinico, continuan, continuas, continuen, correcta, cuadro, cuarto, cuartos
    - cuentos, cunado, curando, deprimidas, deprimidos, diaria, diarios, dificultan, dificultar, elevan, eleve, eleves, energica, escribana, escribano
    - escriben, espanola, hombre, interese, intereso, lee, nerviosas, nerviosos
    - nevera, nevero, ocasione, ocasionen, poquita, poquitos, preocupadas, preocupados, probable, quitas, restar, seguida, seguidor, sentada
    - sentado, sentida, sentidos, severa, severas, sienta, tiempos, toldos, tristezas, vacias, varas, vargas, varian
    - variar, vario, varitas, vatios, vences
