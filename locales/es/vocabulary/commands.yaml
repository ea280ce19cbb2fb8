# message: the phrase is the whole message, courtesies aside. clause: it fills one clause. opening: it begins one.
sets:
  mensajes: mensajes, mensajes de texto, textos, recordatorios, notificaciones, cuestionarios, encuestas
  escriban: escrib(an|a|as), mand(en|e|es), enví(en|e|es), contact(en|e|es), molest(en|e|es), texte(en|e|es)
  escribir: escribir(me|), molestar(me|), contactarme, textear(me|), (mandar|enviar)(me|) (estos|más|) ($mensajes|esto)
  humano: (un|una|el|la|mi|) (persona|persona real|persona de verdad|humano|ser humano|enfermer(a|o)|médic(o|a)|terapeuta|consejer(o|a)|psicólog(o|a)|agente|representante|operador(a|)), (un|una|el|la|mi) doctor(a|), alguien, (el|) personal
  robot: (un|una|) (robot|bot|máquina|computadora|persona|persona real|persona de verdad|humano|ia|inteligencia artificial|mensaje automático), real, automático
courtesies:
  - por favor, porfa(vor|), favor de, ya, pues, bueno, vale, oiga, oye, ay, perdón, disculpe, mejor, ahora, y, señor(a|ita|), doctor(a|), mij(o|a), está bien, de acuerdo, muy bien, entendido, adiós, hasta luego, igualmente, jaja, (me|) (puede|puedes|podría|pueden)
# These may come before a command, but not before a bare word for opting out: "quiero terminar" is not one.
lead-ins: (yo|) (quiero|quisiera|necesito|deseo|puedo|podría|me gustaría|podemos|prefiero)
commands:
  opt-out:
    message: cancelar, cancela, cancele, fin, salir, terminar, basta, para, paren, detente, revocar, (déjeme|déjenme|déjame) (en paz|tranquil(o|a))
    clause: alto, parar, pare, detener, baja, desuscribir(me|), (bórrenme|quítenme|sáquenme|elimínenme)
    opening:
      - (ya|) no me $escriban (más|nada|$mensajes|estos $mensajes|otra vez|de nuevo|a este número), ya no me $escriban, no $escriban más, no me (vuelva|vuelvan|vuelvas) a (escribir|contactar|molestar|mandar $mensajes|enviar $mensajes), (dejen|deje|deja|paren|pare|para|dejar) de $escribir
      - (ya|) no (quiero|deseo) (recibir|) (más|estos|sus|) $mensajes, (ya|) no (quiero|deseo) que me $escriban, no más $mensajes, (darme|dar|denme|deme|dame) de baja, me doy de baja, cancelar (la|mi|los|estos) (suscripción|$mensajes)
      - (quít|bórr|sáqu|elimín)(enme|eme|ame) de (la|su|esta) lista, (borre|borren|borra|elimine|eliminen|quite|quiten) (mi|este) número
      - (tiene|tienen|tienes|es|este es|) (el|un|) número (equivocado|incorrecto), (se|te) (equivocó|equivocaron|equivocaste) de (número|persona)
  start:
    message: (sí|) (comenzar|empezar|iniciar|continuar|seguir|reanudar), inicio, sigamos, continuemos, continúe, siga, ya (volví|regresé)
  back:
    message: atrás, anterior, (la|) pregunta anterior, la anterior, deshacer, regresa, regrese, corregir, cambiar, para atrás
    clause: (volver|regresar|retroceder|ir) (atrás|a la (pregunta|) anterior), (volver|regresar|retroceder), me equivoqué (de respuesta|en la anterior|)
    opening: (cambiar|corregir) (mi|la) (última|) respuesta
  skip:
    message: paso, pasar, salta, salte, (la|) siguiente (pregunta|), otra pregunta, sin comentarios, sí omitir
    clause: (omitir|saltar)(la|me|) (esta|esa|(esta|esa|la) pregunta|pregunta|), (prefiero|preferiría|quisiera) no (decir|decirlo|contestar|responder|hablar de eso) (eso|esta|esa|(esta|esa) pregunta|), prefiero no, no (quiero|deseo) (contestar|responder|decir|decirlo|hablar de eso) (eso|esta|esa|(esta|esa) pregunta|)
  repeat:
    message: repetir, repita, repite, repítalo, repítelo, otra vez, de nuevo, qué, cómo, mande, opciones
    clause: (repetir|repita|repite|repítame|repetirme) (la pregunta|las opciones|eso), cuál (era|es|fue) la pregunta, cuáles (son|eran) las opciones
  help:
    message: ayuda, información, ayúd(eme|ame|enme), necesito ayuda, auxilio, instrucciones, cómo funciona (esto|), qué hago, ayudar(me|)
  pause:
    message: pausa, pausar, luego, después, más tarde, al rato, (ahora|ahorita) no (puedo|), un (momento|momentito|minuto|segundo), espere, espéreme, espérame, (deme|dame|denme) (un|unos|dos|cinco|diez|2|5|10) (momento|minuto|segundo)(s|), necesito (una pausa|un descanso)
    clause:
      - (pausar|hacer una pausa), (seguir|continuar|terminar|hacerlo|sigo|seguimos|lo hago|lo termino|continúo|contesto) (luego|después|más tarde|mañana|al rato), (luego|después|más tarde|mañana|al rato) (sigo|seguimos|lo hago|le contesto|contesto), estoy ocupad(o|a)
      - (luego|después|más tarde|mañana|al rato) (lo|la|) (termino|acabo|continúo|lleno)
  restart:
    message: reiniciar, reinicia, reinicie, desde el (principio|inicio)
    clause: (empezar|comenzar|empecemos|comencemos|iniciar) (de nuevo|otra vez|desde el principio|de cero|desde cero), volver a (empezar|comenzar)
  language:
    message: (en|) (español|castellano), esp, (in|) spanish, (hablo|solo hablo|prefiero|quiero|cambiar a|habla|hablas|lo quiero en|prefiero en|hábleme en) español, (speak|i speak|switch to|change to|do you speak|i prefer) spanish
    clause: no (hablo|entiendo|sé) (el|) inglés, no (speak|) english, i (dont|do not) speak english
  person:
    message: $humano, llámeme, llámenme
    opening: (hablar|platicar|comunicarme) con $humano, (páseme|pásame|comuníqueme|comuníquenme) (con|a) $humano, que (alguien|) me (llame|llamen), (quiero|necesito) una persona
  robot:
    clause: (eres|es|usted es|es usted|tú eres|esto es|es esto) $robot, (estoy hablando|hablo) con $robot, hay alguien (ahí|leyendo)
    opening: (eres|es|es usted) (un robot|una persona|un bot|una máquina) o
  web:
    message: enlace, (la|) página (web|), (por|en) internet, en línea, (mándeme|envíeme|mándame) el (enlace|link)
  greeting:
    message: hola, holi, ola, buen(os|as) (días|tardes|noches), buen día, buenas, saludos, qué tal
  thanks:
    message: (muchas|muchísimas|mil|) gracias (por todo|por su ayuda|a usted|a ustedes|), (se|te) lo agradezco, muy amable, (que|) dios (l(o|a|e)|l(o|e)s) bendiga
