# How difficult the problems have made things.
sets:
  dificil: difícil(es|), duro, complicado, pesado, dificultad(es|), trabajo
difficulty:
  sure:
    0: (nada|para nada|nada de|en absoluto|en lo absoluto) ($dificil|), ningun(a|o), ningún, nunca, sin (ninguna|ningún|) (dificultad|problema)(s|es|)
    1: (un poco|un poquito|poquito|algo|tantito|medio|ligeramente|un tanto) (de|) ($dificil|), (poco|poca|alguna|cierta) $dificil, poco
    2: (muy|mucho|mucha|bastante) $dificil, mucho, mucha, bastante, (bien|tan) (difícil|duro|complicado|pesado)
    3: (extremadamente|extrema|extremo|sumamente|increíblemente|terriblemente) ($dificil|), imposible, insoportable, dificilísimo, (la|el) últim(a|o) (opción|), $nopuedo (hacer nada|funcionar)
  terse:
    2: muy
  vague:
    0: casi (nada|no|ninguna), no (realmente|creo), creo que no, la primera (opción|)
    1: no (muy|tan|tanto|tanta|mucho|mucha|demasiado) ($dificil|), más o menos ($dificil|), regular, muy poc(o|a), poca, a veces, algunos días, (ahí|) (la llevo|me las arreglo), manejable, la segunda (opción|)
    2: (muy muy|súper|demasiado|demasiada) ($dificil|), batallo (mucho|), la tercera (opción|), $nopuedo trabajar
    3: muchísim(o|a) ($dificil|), la cuarta (opción|)
  symptom: difícil(es|), duro, complicado, pesado, dificultad(es|), problema(s|), afect(a|an|ado|ó), cuesta, costado, dificult(a|ado)
  everyday: falt(o|ado|é|ar) (al trabajo|a la escuela|a clases|), atrasad(o|a)
  wellness: (sí|) puedo (hacer|con) (todo|mis cosas), fácil, (muy|todo|) bien, normal
  cannot: $nopuedo
  filler:
    - hacer, (hacer|con) (mi|el) trabajo, llevarme bien, (la|mi) vida (diaria|), el día a día, atender, causado, llevarme, hecho, (se me|me lo) (hace|hizo), resulta(do|), ahora, (el|mi) trabajo, trabajar, (la|) (casa|escuela), el hogar, (el|los) quehacer(es|), las tareas, (la|mi) familia, la gente, los demás, convivir
    - con (los niños|mis hijos|todo|mi (esposo|esposa|pareja)), (hacer|) cualquier cosa
  unread: no (trabajo|estoy trabajando|tengo trabajo|estudio)
  not: no se me (ha hecho|han hecho|hace|hacen|hizo)
