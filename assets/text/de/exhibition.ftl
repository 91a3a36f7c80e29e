## Schaltflächen

demo-try = Selbst probieren
demo-tour = Rundgang
demo-back = Zurück
demo-next = Weiter
demo-watch = Zuschauen
demo-skip = Überspringen
demo-telephone = Anrufen
demo-next-task = Nächste Aufgabe
demo-to-result = Mein Ergebnis
demo-again = Von vorn
demo-play = Freies Spiel
demo-leave = Verlassen (Esc)

## Über dem Untertitel

demo-faster = Zeitraffer, { $times }-fach
demo-slower = Zeitlupe
demo-standing = Die Uhr wartet
demo-stop = Rundgang · Halt { $number } von { $count }
demo-task = Aufgabe { $number } von { $count } · { $name }
demo-routing-digit = Auf dem Tisch heisst Zug { $train } { $shown }: Die Leitziffer { $digit } nennt seinen Weg.
demo-zoom = Berühren Sie eine leere Stelle, um näher heran oder wieder zurück zu gehen.

## Untertitel: was geschieht, und warum

demo-opening = Das Stellwerk { $station }
demo-opening-why = Unten bedient ein unsichtbarer Wärter die Tasten, oben sehen Sie, was sie bewirken. Berühren Sie das Bild, um es selbst zu probieren.
demo-reconstruction = Eine Rekonstruktion
demo-reconstruction-why = Dieser Gleisplan ist eine Rekonstruktion, die für dieses Programm entstanden ist. Der wirkliche Bahnhof kann stellenweise anders ausgesehen haben. Häuser und Landschaft sind erfunden.
demo-lull = Der nächste Zug kommt um { $time }
demo-lull-why = Bis dahin läuft die Uhr schneller. Berühren Sie den Stelltisch, um selbst einen Zug zu führen.
demo-keys = Tasten { $names }
demo-entry = Tasten { $start } und { $end }: Fahrstrasse nach Gleis { $track }
demo-entry-why = Zug { $train } braucht eine Einfahrt. Start und Ziel werden zusammen gedrückt; die Anlage stellt dann die Weichen und verschliesst sie.
demo-exit = Tasten { $start } und { $end }: Ausfahrt Richtung { $place }
demo-exit-why = Zug { $train } soll auf die Strecke. Das Signal geht nur auf Fahrt, wenn der Block meldet, dass ihm kein anderer Zug im Weg ist.
demo-onward = Tasten { $start } und { $end }: von Signal zu Signal
demo-onward-why = Der Weg von Zug { $train } besteht aus mehreren Fahrstrassen, jede von einem Signal zum nächsten. Start und Ziel werden zusammen gedrückt.
demo-shunt = Tasten { $start } und { $end }: eine Rangierfahrstrasse
demo-shunt-why = Eine Rangierfahrstrasse stellt und verschliesst die Weichen für Zug { $train }. Zwergsignale leiten ihn in langsamer Fahrt.
demo-number = Die Nummer von Zug { $train } wird eingewählt
demo-number-why = Sie wandert mit dem Zug über den Stelltisch und sagt dem nächsten Bahnhof, welcher Zug kommt.
demo-why-depart = Das Signal zeigt Fahrt, und die Reisenden sind eingestiegen. Das Abfahrtsignal gibt dem Lokführer den Befehl zur Abfahrt.
demo-why-bell = Läutewerke an der Strecke und im nächsten Bahnhof kündigen den Zug an.
demo-why-consent = Der Nachbar will einen Zug über die Einspur schicken und darf das erst, wenn dieses Stellwerk zustimmt.
demo-why-release = Die Fahrt ist vorbei. Ihre Fahrstrasse wird von Hand aufgelöst; damit sind die Weichen frei für die nächste.
demo-why-erase-number = Der Zug ist weg; darum wird seine Nummer gelöscht.
demo-why-silence = Der Wecker hat eine Störung gemeldet. Er wird abgestellt, doch die Lampe leuchtet, bis sie behoben ist.
demo-why-auxiliary = Mit der Signaltaste schaltet sie das Hilfssignal ein. Der Lokführer darf dann am Rot vorbei, so langsam, dass er vor jedem Hindernis halten kann.
demo-use-points = Zusammen mit der Taste «Steuerung» stellt sie diese Weiche um. Schauen Sie draussen zu.
demo-use-signal = Hier beginnt oder endet eine Zugfahrstrasse. Für eine Fahrt von hier aus drücken Sie eine der blau umringten Tasten.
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

## Die Aufgaben

demo-name-entry = Der erste Zug
demo-name-crossing = Zwei Züge kreuzen
demo-name-fault = Eine Störung
demo-name-collision = Gibt es einen Zusammenstoss?
demo-preparing = Einen Augenblick, bitte
demo-preparing-why = Ihr Zug wird bereitgestellt.
demo-task-entry = Da kommt Ihr Zug aus { $place }
demo-task-entry-why = Er muss vor dem Signal halten, und nur Sie können ihn weiterfahren lassen. Ein gelber Ring zeigt Ihnen gleich, was zu tun ist.
demo-task-crossing = Zwei Züge aufs Mal: aus { $place } und aus { $other }
demo-task-crossing-why = Sie fahren aufeinander zu. Geben Sie jedem sein eigenes Gleis, und bringen Sie beide sicher aneinander vorbei.
demo-task-fault = Wieder kommt ein Zug aus { $place }
demo-task-fault-why = Behalten Sie sein Signal und den Stelltisch im Auge. Gleich geht etwas schief.
demo-mishap-fuse = { $a } ist erloschen!
demo-mishap-fuse-why = Eine Sicherung ist durchgebrannt. Ein dunkles Signal bedeutet Halt und geht nicht auf Fahrt. Bringen Sie den Zug trotzdem sicher daran vorbei.
demo-mishap-track = Rot, obwohl dort kein Zug ist: { $a }
demo-mishap-track-why = Eine Gleisisolierung ist gestört, darum geht das Signal nicht wie sonst auf Fahrt. Bringen Sie den Zug trotzdem sicher daran vorbei.
demo-task-collision = Versuchen Sie, zwei Züge zusammenstossen zu lassen!
demo-task-collision-why = Züge aus { $place } und aus { $other } sind da, und einer hat schon seine Fahrstrasse. Für einmal dürfen Sie das Falsche tun.
demo-under-way = Zug { $train } ist unterwegs
demo-under-way-why = Er fährt, wohin die Weichen ihn leiten. Verfolgen Sie ihn auch auf dem Stelltisch: Dort ist er eingekreist.
demo-done-entry = Gut gemacht! Ihr Zug ist unterwegs
demo-done-entry-why = Er hat auf Ihr Signal gewartet und ist genau dort gefahren, wo Sie wollten. Ein Zug kann nicht lenken: Das tut das Stellwerk.
demo-done-crossing = Gut gemacht! Beide Züge sind durch
demo-done-crossing-why = Jeder hatte seine eigene Fahrstrasse, gegen den anderen verschlossen. So geht es in einem Bahnhof den ganzen Tag.
demo-done-fault = Gut gemacht! Der Zug kam trotz der Störung durch
demo-done-fault-why = Wenn die Anlage nicht für den Weg bürgen kann, muss es ein Mensch tun. Das dauert länger und geschieht ebenso sorgfältig.
demo-done-collision = Kein Zusammenstoss, so sehr Sie es auch versucht haben
demo-done-collision-why = Dafür ist ein Stellwerk da. Menschen machen Fehler, und es lässt aus einem Fehler keinen Unfall werden.

## Die Schritte einer Aufgabe

demo-press = Drücken Sie { $key }
demo-press-too = Drücken Sie jetzt dazu { $key }
demo-work = Bedienen Sie { $key }
demo-unseal = Brechen Sie die Plombe an { $key } auf
demo-unsealed = Die Plombe ist aufgebrochen
demo-unsealed-why = Diese Taste umgeht eine Sicherung. Die aufgebrochene Plombe zeigt allen, dass sie benützt wurde.
demo-wrong-key = Das war { $key }.
demo-no-key = Dort ist keine Taste.
demo-find-ring = Suchen Sie den gelben Ring.
demo-find-button = Jetzt brauchen Sie den gelben Knopf unten rechts.
demo-only-watch = Schauen Sie jetzt zu. Gleich sind Sie dran.
demo-secure = Die gedrehte Taste hält diese Weiche fest, bis der Zug vorbei ist.
demo-call-helper = Ein Anruf für die Reparatur
demo-call-helper-why = Jemand muss hinaus und den Schaden beheben. Das dauert länger, als der Zug warten kann.
demo-call-inspect = Ein Anruf: Ist das Gleis frei?
demo-call-inspect-why = Bevor eine Sicherung umgangen wird, schaut jemand an Ort und Stelle nach, ob der Weg wirklich frei ist.
demo-call-neighbour = Ein Anruf beim Nachbarbahnhof
demo-call-neighbour-why = Die beiden Bahnhöfe machen mündlich aus, dass die Strecke frei ist und wessen Zug sie befahren darf.
demo-call-points = Ein Anruf beim Personal an der Weiche
demo-call-points-why = Diese Weiche lässt sich nicht von hier aus bedienen. Jemand besorgt das von Hand.
demo-call-pass = Ein Befehl an den Lokführer
demo-call-pass-why = Nur mit diesem Befehl darf der Zug am Halt zeigenden Signal vorbei. Er fährt so langsam, dass er vor jedem Hindernis halten kann.
demo-call-driver = Ein Wort mit dem Lokführer
demo-call-driver-why = Was kein Signal zeigen kann, erfährt der Lokführer mündlich.
demo-answer-helper = Die Antwort: «Ich komme und repariere es.»
demo-answer-inspect = Die Antwort: «Ich gehe nachschauen.»
demo-answer-neighbour = Der Nachbarbahnhof: «Verstanden.»
demo-answer-points = Die Antwort: «Ich besorge die Weiche.»
demo-answer-pass = Der Lokführer: «Verstanden, auf Sicht am Signal vorbei.»
demo-answer-driver = Der Lokführer: «Verstanden.»
demo-answer-clear = Die Rückmeldung: «Alles ist frei.»
demo-answer-clear-why = Jetzt hat ein Mensch festgestellt, was die Anlage nicht kann.
demo-chore-number = Ein Kollege wählt die Zugnummer ein
demo-chore-number-why = Sie sagt dem nächsten Bahnhof, welcher Zug kommt.
demo-chore-bell = Ein Kollege läutet den Zug ab
demo-chore-bell-why = Alle an der Strecke wissen jetzt, dass ein Zug kommt.
demo-chore-tidy = Ein Kollege räumt hinter dem Zug auf
demo-chore-tidy-why = Was der Zug nicht mehr braucht, wird zurückgenommen und ist so frei für die nächste Fahrstrasse.
demo-chore-secure = Ein Kollege sichert den Rest des Weges
demo-chore-secure-why = Das geht Stück für Stück, wie Sie es begonnen haben, bis keine Weiche mehr unter dem Zug umlaufen kann.
demo-chore-cancel = Ein Kollege nimmt Ihre Fahrstrasse zurück
demo-chore-cancel-why = Ihre Tasten blinkten, weil sie gespeichert war und wartete, bis der Weg frei ist.
demo-dare-collision = Damit würden Sie den Zug vor { $a } dem anderen genau in den Weg schicken. Nur zu!
demo-dare-derailment = Dann versuchen Sie es anders: Stellen Sie { $a } um, kurz vor dem Zug, der die Fahrstrasse hat.
demo-prevented-collision = Das Stellwerk weigert sich: Das Signal bleibt auf Halt
demo-prevented-collision-why = { $reason } Ein Gleis, das einem Zug versprochen ist, bekommt kein zweiter.
demo-prevented-derailment = Das Stellwerk weigert sich: Die Weiche bleibt liegen
demo-prevented-derailment-why = { $reason } Eine Fahrstrasse hält ihre Weichen fest, bis der Zug vorbei ist.

## Das Ergebnis

demo-result = Herzlichen Glückwunsch!
demo-result-why = Zeigen Sie es jemandem, oder machen Sie ein Foto. Danach dürfen Sie alle Tasten ausprobieren.
demo-certificate = Urkunde
demo-certificate-title = Im Dienst in { $station }
demo-certificate-summary = { $date } · { $minutes ->
        [0] { $seconds } Sek.
       *[other] { $minutes } Min. { $seconds } Sek.
    } im Stellwerk, ohne Unfall
demo-date-format = %d.%m.%Y
demo-figure-trains = { $count ->
        [one] Zug sicher geleitet
       *[other] Züge sicher geleitet
    }
demo-figure-signals = { $count ->
        [one] Signal auf Fahrt gestellt
       *[other] Signale auf Fahrt gestellt
    }
demo-figure-operations = { $count ->
        [one] Handgriff
       *[other] Handgriffe
    }
demo-figure-right = davon auf Anhieb richtig
demo-figure-refusals = { $count ->
        [one] Streich vom Stellwerk vereitelt
       *[other] Streiche vom Stellwerk vereitelt
    }

## Freies Spiel

demo-free = Der Stelltisch gehört Ihnen
demo-free-why = Drücken Sie eine rote Taste und dann eine der blau umringten.
demo-refused = Das lässt das Stellwerk nicht zu
demo-sealed = Diese Taste ist plombiert
demo-sealed-why = Sie umgeht eine Sicherung und ist dem ausgebildeten Personal im Notfall vorbehalten.

## Hebel und Schalter

demo-part-points = Zuerst werden die Weichen gestellt; ist die Fahrstrasse verschlossen, geht das nicht mehr.
demo-part-release = Eine Stelle entscheidet, welcher Zug fahren darf, und gibt den Stellwerken seine Fahrstrasse frei.
demo-part-consent = Das Stellwerk am anderen Ende verschliesst seine Weichen für die Fahrstrasse und gibt so seine Zustimmung.
demo-part-route = Der Fahrstrassenhebel hält die Weichen fest, solange ein Zug sie braucht. Hinter dem Zug wird er zurückgelegt.
demo-part-crank-lock = Diese Taste prüft, ob die Weichen anliegen und das Gleis frei ist. Erst dann gibt sie die Signalkurbel frei.
demo-part-crank = Die Kurbel bedient das Signal. Sie wird als Letztes umgelegt und als Erstes zurückgelegt.
demo-part-route-switch = Der Schalter verschliesst die Fahrstrasse und stellt das Signal auf Fahrt. Hinter dem Zug wird er zurückgedreht.
demo-put-back = Der Zug ist vorbei, darum wird zurückgelegt: alles in umgekehrter Reihenfolge, bis der Weg frei ist für den nächsten.
demo-cleared-why-frame = Die Weichen sind verschlossen, und kein anderer Zug kann seinen Weg kreuzen.
demo-fallen-why-frame = Der Zug ist vorbeigefahren. So kann ihm kein zweiter aus Versehen folgen.
demo-why-entered-frame = Der Nachbarbahnhof hat ihn abfahren lassen, und er braucht hier eine Fahrstrasse.
demo-why-arrived-frame = Solange er dort steht, darf kein anderer Zug in sein Gleis eingelassen werden.
demo-why-departed-frame = Ist er fort, so wird alles in umgekehrter Reihenfolge zurückgelegt.
demo-free-why-frame = Probieren Sie die Hebel und Schalter aus. Der Apparat meldet, wenn zuerst etwas anderes nötig ist.
