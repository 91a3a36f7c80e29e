## Befunde: der Name, das Geschehen und die Regel. $a ist das Element mit seiner Art.

breach-release_before_train = Notauflösung vor einem Zug
found-release_before_train = { $a } wurde aufgelöst, während Zug { $train } anfuhr oder vor dem offenen Signal stand.
rule-release_before_train = Zuerst das Signal auf Halt stellen und erst auflösen, wenn der Zug davor steht. Vorher kann er vielleicht nicht mehr anhalten, und die Weichen sind frei.
breach-release_under_movement = Auflösung unter einer Fahrt
found-release_under_movement = { $a } wurde aufgelöst, während { $train } darauf oder darauf zu fuhr.
rule-release_under_movement = Das Zwergsignal mit der Nothalttaste schliessen und erst auflösen, wenn alles steht.
breach-past_obstacle = Rangierfahrstrasse über ein Hindernis hinaus
found-past_obstacle = { $a } zeigte Fahrt, obwohl dahinter { $train } stand.
rule-past_obstacle = Die Fahrstrasse endet am ersten Zwergsignal im oder nach dem belegten Gleis. Nur dann zeigt das letzte Zwergsignal vor den Fahrzeugen Fahrt mit Vorsicht.
breach-fly_shunt = Stoss vom falschen Ende her gestellt
found-fly_shunt = Die Fahrstrasse ab { $a } wurde gestellt, bevor der übrige Weg für { $train } offen war.
rule-fly_shunt = Abgestossene Wagen halten an keinem Zwergsignal. Die Teile einzeln vom Ziel her stellen, den Start zuletzt.
breach-unchecked_track = Gleis nicht kontrolliert
found-unchecked_track = Ein Zug durfte an { $a } vorbei, ohne dass eine Gleiskontrolle den Weg frei gefunden hatte.
rule-unchecked_track = Der Apparat prüft hier nicht, ob der Weg frei ist. Zuerst kontrollieren lassen und die Antwort abwarten.
breach-unchecked_points = Weiche nicht kontrolliert
found-unchecked_points = { $a } wurde mit der Umgehung bedient, ohne dass eine Kontrolle sie frei gefunden hatte.
rule-unchecked_points = Die Umgehung stellt eine Weiche auch unter einem Fahrzeug um. Zuerst kontrollieren lassen und die Antwort abwarten.
breach-passed_without_cause = Vorbeifahrt bei Halt ohne Grund
found-passed_without_cause = Eine Fahrt durfte an { $a } vorbei, obwohl dort nichts gestört war.
rule-passed_without_cause = Hilfssignal und Befehl zur Vorbeifahrt sind für Störungen da. Lässt sich das Signal öffnen, wird es geöffnet.
breach-unsignalled = Ohne Signal auf die Strecke
found-unsignalled = Zug { $train } rangierte am Ausfahrsignal vorbei und fuhr dann weiter: { $a }.
rule-unsignalled = Eine Rangierfahrstrasse prüft weder Gleis noch Block. Ein Zug fährt auf sein Ausfahrsignal hin aus.
breach-no_enquiry = Nachbar nicht angefragt
found-no_enquiry = Bei { $a } wurde der Block ausser Kraft gesetzt, ohne Zusage freier Bahn.
rule-no_enquiry = Ist der Block gestört, kennen nur noch die beiden Stationen die Zuglage. Vor jedem Zug anfragen und die Zusage abwarten.
breach-automatic_left_on = Automatischer Betrieb gegen ein gesperrtes Gleis
found-automatic_left_on = { $a } blieb im automatischen Signalbetrieb, der auf ein gesperrtes Gleis führt.
rule-automatic_left_on = Der Apparat weiss nichts von der Sperrung. Den aSB an jedem Signal ausschalten, das dorthin führt.
breach-closed_track = Zug auf gesperrtem Gleis
found-closed_track = Zug { $train } ist in eine Sperrung gefahren: { $a }.
rule-closed_track = Dort können Leute an der Arbeit sein. Der Stelltisch schützt sie nicht, das müssen Sie tun.
breach-needless_seal = Plombe ohne Not gebrochen
found-needless_seal = { $a } wurde ohne Not entplombiert.
rule-needless_seal = Eine Plombe fällt nur für die Störung oder den Irrtum, für die ihre Taste da ist.
breach-wrong_line = Fehlleitung
found-wrong_line = Zug { $train } wurde Richtung { $a } geleitet, wohin er nicht fährt.
rule-wrong_line = Die Signale zeigen die Geschwindigkeit, nicht den Weg. Vor jeder Ausfahrt das Ziel des Zuges nachsehen.
breach-delay = Vermeidbare Verspätung
found-delay = Zug { $train } wartete über zwei Minuten, obwohl sein Weg frei war, zuletzt bei { $a }.
rule-delay = Eine Fahrstrasse wird gestellt, sobald ihr Zug nahe oder bereit ist und nichts im Weg steht.
breach-accident = Unfall
rule-accident = Ein Lokführer braucht den Bremsweg und einen verschlossenen Fahrweg. Sehen Sie nach, was kurz zuvor bedient wurde.
breach-forbidden = Gegen den Auftrag
rule-forbidden = Der Auftrag schliesst das aus.
breach-instructors_command = Befehl der Instruktion
found-instructors_command = «{ $command }» kann man vom Stelltisch aus nicht tun.
rule-instructors_command = Ein Versuch besteht aus Tasten und Telefongesprächen.

## Die Auswertung

debrief = Auswertung
debrief-passed = Bestanden
debrief-failed = Nicht bestanden
debrief-goals = Ziele
debrief-findings = Befunde
debrief-no-findings = Keine.
debrief-not-met = nicht erreicht
debrief-remark = { $name } (nur Bemerkung)
debrief-times = Dienst von { $from } bis { $to }.
debrief-helped = Die Instruktion hat geholfen, darum zählt dieser Versuch nicht für den Kurs.
debrief-date = Datum
debrief-signature = Unterschrift Instruktion
trainee = Name
ending-done = Alle Ziele sind nach Vorschrift erreicht.
ending-breached = Alle Ziele sind erreicht, aber nicht nach Vorschrift.
ending-missed = Nicht mehr alle Ziele sind erreichbar.
ending-time_up = Die Zeit ist abgelaufen.
ending-stopped = Die Übung wurde abgebrochen.
ending-given_up = Die Übung wurde vorzeitig beendet.
debrief-examination = Im Prüfungsmodus abgelegt.
debrief-hints =
    { $count ->
        [one] Ein Hinweis wurde verlangt.
       *[other] { $count } Hinweise wurden verlangt.
    }
debrief-shown = Die Musterlösung wurde gezeigt.
debrief-next = Nächste Lektion
debrief-save = Zum Drucken speichern…
debrief-close = Stelltisch ansehen
debrief-review = Wiedergabe { $time }

## Der Kurs

menu-training = Ausbildung
course = Kurs
course-open = Alle Lektionen…
course-name-help = Ihr Name, für Ihren Lernstand
course-known = Frühere Namen
course-working = Normalbetrieb
course-faults = Störungen
course-examination = Prüfung
course-examination-mode = Prüfungsmodus: ohne Hilfe
course-own = Lektionsdatei öffnen…

## Eine unbrauchbare Datei mit dem Lernstand

progress-not-saved = Ihre Ergebnisse werden nicht gespeichert
progress-damaged = Die Datei mit dem Lernstand ist beschädigt. Wenn Sie sie beiseitelegen, bleibt sie unter anderem Namen erhalten, und eine neue wird begonnen.
progress-unusable = Die Datei mit dem Lernstand lässt sich nicht lesen oder nicht schreiben.
progress-waiting =
    { $count ->
        [0] Sie können inzwischen Lektionen machen, doch deren Ergebnisse gehen verloren, wenn Sie das Programm beenden, bevor das behoben ist.
        [one] Ein Ergebnis wartet und geht verloren, wenn Sie das Programm beenden, bevor das behoben ist.
       *[other] { $count } Ergebnisse warten und gehen verloren, wenn Sie das Programm beenden, bevor das behoben ist.
    }
progress-set-aside = Datei beiseitelegen und speichern
progress-try-again = Nochmals versuchen
progress-set-aside-done = Die Ergebnisse werden wieder gespeichert. Die beschädigte Datei liegt unter { $file }

## Eine Lektion

briefing-begin = Dienst übernehmen
briefing-go-on = Zurück zum Stelltisch
# Wie ein Auftrag ein Gleis nennen kann, das an einem Prellbock endet.
briefing-siding = Abstellgleis { $name }
briefing-help = Die Uhr steht, solange Sie lesen. Aufgabe, Hinweise und «Vorzeigen» finden Sie danach unter dem Stelltisch.
briefing-examination = Prüfungsmodus: keine Hinweise, Markierungen oder Erklärungen. Der Stelltisch schweigt wie der echte.
lesson-until = Zeit bis { $time }
lesson-hint = Hinweis
lesson-next-hint = Noch ein Hinweis
lesson-show = Vorzeigen
lesson-show-help = Spielt die Musterlösung von Anfang an vor. Ihr eigener Versuch wartet so lange.
lesson-skip = Vorspulen
lesson-skip-help = Die Uhr eilt, bis etwas geschieht.
lesson-briefing = Auftrag
lesson-repeat = Neu beginnen
lesson-finish = Abgeben
lesson-finish-help = Beendet den Versuch, wie er steht, und zeigt die Auswertung.
lesson-leave = Lektion verlassen
lesson-own-turn = Jetzt Sie
lesson-showing = Musterlösung
lesson-shown = So geht es. Jetzt sind Sie an der Reihe.
lesson-over = Die Lektion ist zu Ende.
caption-press = Drücken: { $what }
caption-turn = Drehen: { $what }
caption-unseal = Plombe brechen: { $what }
caption-telephone = Am Telefon: { $what }
caption-wait = Jetzt heisst es warten. Die Uhr eilt.

## Das Telefon

telephone = Telefon
telephone-rings = Telefon: { $name } ruft an
telephone-installation = Drucker und Stromversorgung
order-set-back = Zurücksetzen
order-slow = Höchstens { $kmh } km/h
order-fly-shunt-to = Wagen nach Gleis { $track } abstossen

## Das Instruktionspult

instructor = Instruktionspult
instructor-help = Ein zweites Fenster für Störungen und Züge. Solange es offen ist, zeigt dieses nur, was man am Stelltisch sähe.
instructor-when = oder nach
instructor-now = Sofort
instructor-select = Klicken Sie auf dem Tisch ein Signal, eine Weiche, ein Gleis oder eine Streckentaste an. Blau sind Fahrzeuge, rosa Störungen.
instructor-occupy = Einen Wagen hinstellen
instructor-clear = Wagen wegnehmen
instructor-rate = Zufällige Störungen pro Stunde
instructor-any = Jeder Art
instructor-repair = Beheben
instructor-extra = Extrazug
instructor-from = von
instructor-to = nach
instructor-send = Schicken
instructor-detain = Zurückhalten
instructor-detained = zurückgehalten
instructor-resume = Freigeben
instructor-delay = 2 Minuten später
instructor-close = Instruktionspult schliessen
