## Schaltflächen

demo-try = Selbst probieren
demo-tour = Rundgang
demo-next = Weiter
demo-watch = Zuschauen
demo-another = Neue Aufgabe
demo-leave = Verlassen (Esc)
demo-faster = Zeitraffer, { $times }-fach
demo-slower = Zeitlupe
demo-stop = Halt { $number } von { $count }

## Untertitel: was geschieht, und warum

demo-opening = Das Stellwerk { $station }
demo-opening-why = Hier arbeitet ein unsichtbarer Wärter, und Sie sehen jede Taste, die er drückt. Berühren Sie den Stelltisch, um es selbst zu probieren.
demo-lull = Der nächste Zug kommt um { $time }
demo-lull-why = Bis dahin läuft die Uhr schneller. Berühren Sie den Stelltisch, um selbst einen Zug zu führen.
demo-entry = Tasten { $start } und { $end }: Fahrstrasse nach Gleis { $track }
demo-entry-why = Zug { $train } braucht eine Einfahrt. Start und Ziel werden zusammen gedrückt; die Anlage stellt dann die Weichen und verschliesst sie.
demo-exit = Tasten { $start } und { $end }: Ausfahrt Richtung { $place }
demo-exit-why = Zug { $train } soll auf die Strecke. Das Signal geht nur auf Fahrt, wenn der Block meldet, dass ihm kein anderer Zug im Weg ist.
demo-onward = Tasten { $start } und { $end }: von Signal zu Signal
demo-onward-why = Der Weg von Zug { $train } besteht aus mehreren Fahrstrassen. Sie werden vom Ziel her gestellt, damit er dazwischen nicht anhalten muss.
demo-shunt = Tasten { $start } und { $end }: eine Rangierfahrstrasse
demo-shunt-why = Die Fahrzeuge von Zug { $train } werden im Bahnhof verschoben. Zwergsignale leiten sie in langsamer Fahrt.
demo-number = Die Nummer von Zug { $train } wird eingewählt
demo-number-why = Sie wandert mit dem Zug über den Stelltisch und sagt dem nächsten Bahnhof, welcher Zug kommt.
demo-why-depart = Das Signal zeigt Fahrt, und die Reisenden sind eingestiegen. Das Abfahrtsignal gibt dem Lokführer den Befehl zur Abfahrt.
demo-why-bell = Läutewerke an der Strecke und im nächsten Bahnhof kündigen den Zug an.
demo-why-consent = Der Nachbar will einen Zug über die Einspur schicken und darf das erst, wenn dieses Stellwerk zustimmt.
demo-why-release = Die Fahrt ist vorbei. Ihre Fahrstrasse wird von Hand aufgelöst; damit sind die Weichen frei für die nächste.
demo-why-erase-number = Der Zug ist weg; darum wird seine Nummer gelöscht.
demo-why-silence = Der Wecker hat eine Störung gemeldet. Er wird abgestellt, doch die Lampe leuchtet, bis sie behoben ist.
demo-cleared = Signal { $name } zeigt Fahrt
demo-cleared-why = Die Weichen sind verschlossen, das Gleis ist frei. Die weissen Lichter zeigen den Weg, und kein anderer Zug kann ihn kreuzen.
demo-fallen = Signal { $name } zeigt wieder Halt
demo-fallen-why = Der Zug ist vorbeigefahren und hat es selbst auf Halt gestellt. So kann ihm kein zweiter aus Versehen folgen.
demo-why-entered = Der Nachbarbahnhof hat ihn abfahren lassen. Wo er über ein überwachtes Gleis fährt, leuchtet der Stelltisch rot.
demo-why-arrived = Sein Gleis leuchtet rot, solange er dort steht. Kein Signal lässt einen zweiten Zug mit voller Fahrt hinein.
demo-why-departed = Jedes Signal, an dem er vorbeifährt, fällt von selbst auf Halt und deckt ihn so nach hinten.
demo-why-held = Das Signal zeigt Halt, bis eine Fahrstrasse gestellt und der Weg frei ist.
demo-why-left = Der Block meldet die Strecke wieder frei; der nächste Zug darf folgen.
demo-why-stabled = Seine Fahrt ist zu Ende, und das Perrongleis ist frei für den nächsten Zug.
demo-why-failed = Die Anlage ist so gebaut, dass ein Defekt die Züge anhält, statt sie zu gefährden.

## Der Gast

demo-task = Ihre Aufgabe: Ein Zug aus { $place } wartet vor Signal { $signal }
demo-task-first = Stellen Sie ihm eine Fahrstrasse. Drücken Sie zuerst { $key } im gelben Ring.
demo-task-next = Gut. Drücken Sie jetzt { $key } im gelben Ring.
demo-task-wrong = Das war eine andere Taste. Drücken Sie { $key } im gelben Ring.
demo-task-wait = Schauen Sie zu: Die Anlage prüft den Weg und verschliesst ihn.
demo-done = Gut gemacht! Sie haben Signal { $name } auf Fahrt gestellt
demo-done-why = Ihr Zug fährt an: Folgen Sie den roten Lichtern. Jetzt dürfen Sie alle Tasten ausprobieren.
demo-free = Der Stelltisch gehört Ihnen
demo-free-why = Drücken Sie eine rote Taste und dann eine der blau umringten.
demo-refused = Das lässt das Stellwerk nicht zu
demo-sealed = Diese Taste ist plombiert
demo-sealed-why = Sie umgeht eine Sicherung und ist dem ausgebildeten Personal im Notfall vorbehalten.

## Hebel und Schalter

demo-control = { $control }, für Zug { $train }
demo-part-points = Zuerst werden die Weichen gestellt; ist die Fahrstrasse verschlossen, geht das nicht mehr.
demo-part-release = Eine Stelle entscheidet, welcher Zug fahren darf, und gibt den Stellwerken seine Fahrstrasse frei.
demo-part-route = Der Fahrstrassenhebel hält die Weichen fest, solange ein Zug sie braucht. Hinter dem Zug wird er zurückgelegt.
demo-part-crank = Die Kurbel bedient das Signal. Sie wird als Letztes umgelegt und als Erstes zurückgelegt.
demo-part-route-switch = Der Schalter verschliesst die Fahrstrasse und stellt das Signal auf Fahrt. Hinter dem Zug wird er zurückgedreht.
demo-cleared-why-frame = Die Weichen sind verschlossen, und kein anderer Zug kann seinen Weg kreuzen.
demo-fallen-why-frame = Der Zug ist vorbeigefahren. So kann ihm kein zweiter aus Versehen folgen.
demo-why-entered-frame = Der Nachbarbahnhof hat ihn abfahren lassen, und er braucht hier eine Fahrstrasse.
demo-why-arrived-frame = Solange er dort steht, darf kein anderer Zug in sein Gleis eingelassen werden.
demo-why-departed-frame = Ist er fort, so wird alles in umgekehrter Reihenfolge zurückgelegt.
demo-free-why-frame = Probieren Sie die Hebel und Schalter aus. Der Apparat meldet, wenn zuerst etwas anderes nötig ist.
