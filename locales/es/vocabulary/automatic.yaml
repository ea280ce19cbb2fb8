# What phones and carriers write by themselves. `emoji` stands for any emoji.
sets:
  reacciono: le (encantó|encanta|gustó|gusta|dio risa|hace gracia|hizo gracia|sorprende|sorprendió), (ya|) no le (gustó|gusta|encanta|hace gracia|sorprende), exclamó (por|), (dudó|duda) sobre, se rió de, enfatizó, destacó, cuestionó
reactions:
  - $reacciono, dejó de (encantarle|gustarle|no gustarle|darle risa|exclamar por|dudar sobre), ya no duda sobre
  - (reaccionó|se ha reaccionado|ha reaccionado|se reaccionó) (con|) (emoji|un sticker|) a, emoji a, (eliminó|quitó|se quitó|se ha quitado|se eliminó|se ha eliminado|ha eliminado) (emoji|un sticker|un corazón|un me gusta|una reacción|) de
automatic:
  heading: respuesta automática, mensaje automático, (este|esta|esto) es (un mensaje automático|una respuesta automática), autorrespuesta, mensaje gratis, fuera de (la|) oficina
  notice:
    - (manejando|conduciendo) con (el|la|un|no molestar|enfoque|concentración) (modo|función|opción|activado), no molestar (al|mientras) (conducir|manejar|conduzco|manejo), modo (de|) (conducción|enfoque|concentración|no molestar|manejo), cuando llegue a mi destino, no (estoy recibiendo|recibo|recibiré) (las|) notificaciones, para (enviar|mandar) una notificación
    - no se (pudo|puede|ha podido) (enviar|entregar) (el|su|tu) mensaje, mensaje no (entregado|enviado), bloqueo de mensajes, no puede recibir mensajes, es (un teléfono fijo|una línea fija), número (que usted marcó|) (no existe|está fuera de servicio)
  clause:
    - (estoy|voy|) (manejando|conduciendo) (ahora|ahorita|en este momento|), manejan, estoy al volante
    - $reacciono (una imagen|una foto|un video|un archivo adjunto|un mensaje|un sticker|un mensaje de audio)
  beside:
    - (y|) no puedo (escrib|escribir|contestar|responder|hablar) (ahora|ahorita|en este momento|), lo siento, si es urgente, gracias
    - (te|le) (llamo|escribo|respondo|contesto|llamaré|responderé|escribiré) (luego|después|más tarde|en cuanto pueda|cuando pueda|cuando llegue|)
  signature: enviado desde
# An away message in its owner's words is a formula, or says both that they are away and that they will reply.
cues:
  formula: gracias por (comunicarse|comunicarte) con, gracias por (contactarnos|escribirnos), hemos recibido (su|tu) mensaje, (su|tu) mensaje (ha sido|fue) recibido, (su|tu) mensaje es importante, (nuestro|fuera del|fuera de) horario de atención, no responda a este mensaje, (enviado|generado) automáticamente, el usuario (que|al que|no está)
  away:
    - manejando, conduciendo, al volante, en (una reunión|reunión|junta|una junta|clase|misa|el trabajo|una llamada), de (vacaciones|viaje), fuera de (la ciudad|la oficina|el país), ocupad(o|a), durmiendo, trabajando, ausente, no (estoy|estamos|me encuentro) disponible(s|)
    - no (te|le|lo|) (puedo|podemos) (hablar|contestar|responder|atender|atenderte|atenderle|escribir), gracias por (su|tu) mensaje, no molestar, sin (señal|cobertura)
  will-reply:
    - (te|le|les) (llamo|llamaré|escribo|escribiré|respondo|responderé|responderemos|contesto|contestaré|marco|devuelvo|devolveré|regreso), responderé, contestaré, me (comunico|comunicaré|pondré en contacto), (deje|deja|déjame|déjeme) (su|tu|un) mensaje
    - si es (urgente|una emergencia), en cuanto (pueda|me sea posible|me desocupe), lo (antes|más pronto) posible, a la brevedad, (regreso|vuelvo) el
