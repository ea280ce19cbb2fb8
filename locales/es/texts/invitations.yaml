# Invitations by e-mail, the page that stops them, and the line above a QR code. This Spanish is model-written.
email:
  subject: Un mensaje de {clinic}
  about: Por favor, responda un breve cuestionario automático sobre cómo se ha sentido. Toma unos dos minutos y no es un diagnóstico. El enlace es solo para usted, así que por favor no lo reenvíe.
  no-replies: Por favor, no responda a este correo, ya que es posible que nadie lea su respuesta.
  stop: "Para no recibir más de estos correos: {link}"
  stop-question: ¿Desea que {clinic} deje de enviar cuestionarios a este correo electrónico?
  stop-button: Sí, dejar de recibirlos
  stopped: "{clinic} ya no enviará cuestionarios a este correo electrónico. Si cambia de opinión, por favor avise a la clínica."
  bad-link: Este enlace está incompleto. Por favor, ábralo de nuevo desde el correo, o pida a {clinic} que deje de enviarlos.
qr:
  scan: Por favor, apunte la cámara de su teléfono a este código para abrir su cuestionario.
