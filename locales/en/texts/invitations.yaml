# Invitations by e-mail, the page that stops them, and the line above a QR code.
email:
  subject: A message from {clinic}
  about: Please answer a short automated questionnaire about how you have been feeling. It takes about two minutes, and it is not a diagnosis. The link is only for you, so please do not forward it.
  no-replies: Please do not reply to this e-mail, as replies may not be read.
  stop: "To get no more of these e-mails: {link}"
  stop-question: Would you like {clinic} to stop sending questionnaires to this e-mail address?
  stop-button: Yes, stop these e-mails
  stopped: "{clinic} will send no more questionnaires to this e-mail address. If you change your mind, please tell the clinic."
  bad-link: This link is not complete. Please open it again from the e-mail, or ask {clinic} to stop the e-mails.
qr:
  scan: Please point your phone's camera at this code to open your questionnaire.
