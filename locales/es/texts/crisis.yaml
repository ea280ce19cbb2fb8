# Crisis resources, by the Crisis:Region setting. Check them before going live.
# This Spanish is model-written: a clinic should review it.
crisis:
  us:
    resources: Hay ayuda a cualquier hora. Llame al 988 y oprima 2, o envíe AYUDA por texto al 988 (Línea de Prevención del Suicidio y Crisis). En una emergencia, llame al 911.
    now: Por favor, llame ahora al 988 (oprima 2) o al 911, o vaya a la sala de emergencias más cercana.
    line: ¿Necesita ayuda ahora? Llame al 988 y oprima 2.
    call: "988"
    emergency: "911"
  ca:
    resources: Hay ayuda a cualquier hora. Llame o envíe un texto al 988. En una emergencia, llame al 911.
    now: Por favor, llame ahora al 988 o al 911, o vaya a la sala de emergencias más cercana.
    line: ¿Necesita ayuda ahora? Llame al 988.
    call: "988"
    emergency: "911"
  uk:
    resources: Hay ayuda a cualquier hora. Llame a Samaritans al 116 123. En una emergencia, llame al 999.
    now: Por favor, llame ahora al 116 123 o al 999, o vaya al servicio de urgencias más cercano.
    line: ¿Necesita ayuda ahora? Llame al 116 123.
    call: 116 123
    emergency: "999"
  mx:
    resources: Hay ayuda a cualquier hora. Llame a la Línea de la Vida al 800 911 2000. En una emergencia, llame al 911.
    now: Por favor, llame ahora al 800 911 2000 o al 911, o vaya al servicio de urgencias más cercano.
    line: ¿Necesita ayuda ahora? Llame al 800 911 2000.
    call: 800 911 2000
    emergency: "911"
  es:
    resources: Hay ayuda a cualquier hora. Llame al 024. En una emergencia, llame al 112.
    now: Por favor, llame ahora al 024 o al 112, o vaya al servicio de urgencias más cercano.
    line: ¿Necesita ayuda ahora? Llame al 024.
    call: "024"
    emergency: "112"
