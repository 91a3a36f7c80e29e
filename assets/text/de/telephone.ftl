## Wer am Apparat ist: im Satz (Akkusativ) und als Titel

party-driver = den Lokführer von { $train }
party-staff = das Stationspersonal
party-technician = den Stellwerkdienst
party-foreman = den Vorarbeiter
party-control = die Zugleitung
title-driver = Lokführer von { $train }
title-staff = Stationspersonal
title-technician = Stellwerkdienst
title-foreman = Vorarbeiter
title-control = Zugleitung

## Das Feld

telephone-calls = Gespräche
telephone-order-book = { $count ->
        [0] Befehlsbuch
       *[other] Befehlsbuch ({ $count })
    }
telephone-silent = Noch wurde nichts gesprochen.
telephone-no-orders = Noch wurde kein schriftlicher Befehl erteilt.
telephone-earlier = Frühere zeigen
telephone-bell = Das Telefon läutet.
telephone-no-answer = Niemand nimmt ab.
telephone-answer = Anruf von { $name } abnehmen
telephone-unconfirmed = Befehl { $number } ist noch nicht bestätigt
telephone-new-call = Neuer Anruf
telephone-call-about = Anruf zu { $a }
telephone-back = Zurück
telephone-hang-up = Aufhängen
telephone-dictate = Befehl diktieren
telephone-none-found = Nichts heisst so.
menu-ring-about = Deswegen telefonieren …
menu-ring-driver = Lokführer von { $train } anrufen
menu-remove-train = { $train } vom Gleis nehmen

## Eine Meldung zusammenstellen

question-party = Wen rufen Sie an? (F5 zum Tippen)
question-topic = Worum geht es?
question-post = An welchem Signal vorbei?
question-speed = Höchstens wie viele km/h?
question-part = Was ist gestört?
question-place = Was ist zu kontrollieren?
question-line = Welche Strecke?
question-points = Welche Weiche?
question-hand-points = Welche Weiche?
question-lie = In welcher Lage?
question-track = Nach welchem Gleis?
question-cut = Wie viel?
question-worksite = Welches Gleis?
question-train = Für welchen Zug?
question-form = Stimmt das Formular?
question-read-back = Hat er es so wiederholt, wie es hier steht?
heading-station = Dienste
heading-neighbours = Nachbarn
heading-drivers = Lokführer
heading-written = Schriftlich
heading-spoken = Mündlich
heading-signals = Signale
heading-ways = Weg ab Signal
heading-dwarfs = Zwerge
heading-points = Weichen
heading-tracks = Gleise
heading-lines = Strecken
heading-other = Anderes
topic-pass = Vorbeifahrt bei Halt
topic-slow = Langsam fahren
topic-fly-shunt = Abstossen
topic-report = Störung melden
topic-inspect = Gleiskontrolle
topic-enquire = Freie Bahn anfragen
topic-grant = Freie Bahn zusagen
topic-throw = Handweiche umlegen
topic-wedge = Weiche verkeilen
topic-unwedge = Keil entfernen
topic-count = Zug vollständig?
topic-close = Gleis sperren
topic-reopen = Sperrung aufheben
topic-assist = Hilfslok
topic-warn = Zugschluss fehlt
topic-fetch = Strecke absuchen
topic-free = Strecke wieder frei
piece-way-from = Weg ab { $name }
piece-limit = Bahnhofgrenze
piece-kmh = { $kmh } km/h
piece-left = Links
piece-right = Rechts
verdict-right = Richtig: bestätigen
verdict-train = Zug falsch
verdict-signal = Signal falsch
verdict-speed = Tempo falsch
order-uncouple-metres = Die letzten { $metres } m abkuppeln

## Ein schriftlicher Befehl: auf dem Formular und vorgelesen

form-heading = Befehl Nr. { $number } · { $station }
form-train = Zug
form-place = Ort
form-content = Befehl
form-from-here = Ab dem Standort des Zuges
form-pass = Bei Halt vorbei, Fahrt auf Sicht
form-leave = Ohne Signal ausfahren, auf Sicht
form-unconfirmed = Unbestätigt seit { $time }
form-confirmed = Bestätigt um { $time }
form-withdrawn = Widerrufen um { $time }
form-misheard = Beim Lokführer steht: { $heard }.
form-withdraw = Widerrufen
form-withdraw-number = Befehl { $number } widerrufen
post-limit = Bahnhofgrenze
post-next = nächstes Halt zeigendes Signal
written-pass = Zug { $train } fährt am Halt zeigenden { $post } vorbei
written-pass-next = Zug { $train } fährt am nächsten Halt zeigenden Signal vorbei
written-pass-limit = Zug { $train } fährt ohne Signal aus
written-slow = Zug { $train } fährt mit höchstens { $kmh } km/h
written-set-back = Zug { $train } setzt zurück

## Was im Stellwerk gesagt wird

own-pick-up = Stellwerk { $station }.
own-enquire = Ist die { $a } frei?
own-grant = Die { $a } ist frei für einen Zug.
own-report = Ich melde eine Störung: { $part }.
own-dictate = Schreiben Sie Befehl { $number }: { $dictated }.
own-confirm = Richtig. Befehl { $number } gilt.
own-correct-train = Falsch. Es ist Zug { $train }.
own-correct-signal = Falsch. Es heisst: { $post }.
own-correct-speed = Falsch. Es sind { $kmh } km/h.
own-correct-all = Falsch. Noch einmal: { $dictated }.
own-withdraw = Befehl { $number } ist widerrufen.

## Was die anderen sagen

heard-greeting = Hier { $who }.
heard-driver-greeting = Hier { $train }, { $doing }.
heard-referral = Dafür bin ich nicht zuständig. Rufen Sie { $other } an.
heard-understood = Verstanden.
heard-cannot = Das geht nicht.
heard-cannot-because = Das geht nicht. { $why }
heard-waiting = Ich stehe vor { $a }, es zeigt Halt. Wie geht es weiter?
heard-asks-for-line = Ich habe einen Zug. Ist die { $a } frei?
heard-granted = Verstanden: freie Bahn für einen Zug auf der { $a }.
heard-line-clear = Ja, die { $a } ist frei. Ich lasse nichts ab.
heard-line-not-clear = Nein, die { $a } ist nicht frei.
heard-inspecting = Ich gehe nachsehen ({ $a }) und rufe zurück.
heard-clear = { $a } kontrolliert: frei von Fahrzeugen.
heard-not-clear = { $a } kontrolliert: dort stehen Fahrzeuge.
heard-technician-coming = Ich komme ({ $part }). Rechnen Sie mit { $minutes } Minuten.
heard-technician-nothing = Ich habe alles geprüft und keine Störung gefunden ({ $part }).
heard-staff-coming = Wir sehen innert { $minutes } Minuten nach Lampen und Sicherung ({ $part }). Alles andere macht der Stellwerkdienst.
heard-staff-nothing = Lampen und Sicherung sind in Ordnung ({ $part }). Bleibt die Störung, rufen Sie den Stellwerkdienst an.
heard-read-back = Ich wiederhole Befehl { $number }: { $heard }.
heard-obeyed = Verstanden. Ich führe Befehl { $number } aus.
heard-kept = Verstanden. Das ist nicht mein nächster Halt. Ich behalte Befehl { $number }, bis ich dort stehe.
heard-void = Dann gilt Befehl { $number } nicht für meinen Zug, und für mich ändert sich nichts.
heard-withdrawn = Verstanden. Befehl { $number } ist gestrichen.

## Was beide zu Arbeiten, Lokschaden und Zugschluss sagen

spoken-said-close = { $a } ist gesperrt und gesichert. Sie können anfangen.
spoken-said-reopen = { $a } ist wieder fahrbar.
spoken-said-assist = Ich brauche eine Hilfslok für Zug { $train }.
spoken-said-warn = Ein Zug ist ohne Schlusssignal angekommen. Lassen Sie nichts auf die { $b } ab.
spoken-said-count = Bitte prüfen Sie, ob Ihr Zug vollständig ist.
spoken-said-fetch = Bitte die { $b } absuchen lassen und holen, was dort steht.
spoken-said-free = Die { $b } ist wieder frei.
spoken-incident-track-wanted = Ich brauche eine Sperrung: { $a }, für etwa { $minutes } Min. Arbeit.
spoken-incident-work-begun = Ich wiederhole: { $a } ist gesperrt. Wir gehen ins Gleis.
spoken-incident-still-at-work = Nein! Wir sind noch an der Arbeit. { $a } bleibt gesperrt.
spoken-incident-work-done = { $a } ist frei und fahrbar. Leute und Werkzeug sind draussen.
spoken-incident-reopened = Ich wiederhole: { $a } ist wieder offen.
spoken-incident-restricted = { $a }: bis auf weiteres höchstens { $kmh } km/h.
spoken-incident-restriction-lifted = { $a }: Die Langsamfahrstelle ist aufgehoben.
spoken-incident-engine-failed = Ich stehe vor { $a } und habe Lokschaden. Ich brauche Hilfe.
spoken-incident-helper-coming = { $a } schickt Zug { $train } in etwa { $minutes } Min. die Hilfslok { $helper } nach, auf der { $b }.
spoken-incident-helper-waits = Hilfslok { $helper } ist bereit. Darf sie auf die { $b }, wo Zug { $train } steht?
spoken-incident-no-helper = Keine Lok kommt hinter Zug { $train }. Ich schicke einen Monteur auf der Strasse, er braucht etwa { $minutes } Min.
spoken-incident-helper-coupled = Die Hilfslok ist gekuppelt, die Bremsprobe gemacht. Ich warte auf den Auftrag zur Weiterfahrt.
spoken-incident-engine-works = Meine Lok läuft wieder.
spoken-incident-no-tail-lamp = Zug { $train } von { $a } führt kein Schlusssignal.
spoken-incident-line-held = Ich wiederhole: Die { $b } gilt als belegt. Ich lasse nichts ab.
spoken-incident-counting = Wir gehen dem Zug entlang, sobald er steht, und rufen zurück.
spoken-incident-complete = Der Zug ist vollständig und trägt das Schlusssignal.
spoken-incident-wagon-missing = Unser letzter Wagen fehlt. Er muss auf der Strecke von { $a } stehen.
spoken-incident-searching = Eine Lok sucht die { $b } ab. Das dauert etwa { $minutes } Min.
spoken-incident-searched = Wir haben die { $b } abgesucht. Es steht nichts mehr dort.
spoken-incident-still-held = Muss ich die { $b } noch gesperrt halten?
spoken-incident-line-freed = Ich wiederhole: Die { $b } ist wieder frei.

## Dasselbe als Meldung und in der Liste der Ereignisse

said-ring = Anruf an { $who }.
said-answer = Das Stellwerk nimmt ab und hört { $who } an.
said-misdirected = An { $who } gerichtet: { $what }
said-dictate = Schriftlicher Befehl: { $dictated }.
said-confirm = An { $train }: Die Wiederholung ist richtig.
said-correct = An { $train }: Die Wiederholung wird berichtigt.
said-withdraw = Befehl { $number } soll widerrufen werden.
said-mishearing = Lokführer verhören sich bei { $percent } von hundert schriftlichen Befehlen.
reply-no-answer = Keine Antwort auf den Anruf an { $who }.
reply-referral = Das ist nichts für { $who }, sondern für { $other }.
reply-read-back = Der Lokführer von { $train } wiederholt Befehl { $number }: { $heard }.
reply-confirmed = Befehl { $number } gilt: { $heard }.
reply-obeyed = Der Lokführer von { $train } führt Befehl { $number } aus.
reply-kept = Der Lokführer von { $train } behält Befehl { $number }, bis er vor dessen Signal steht.
reply-void = Der Lokführer von { $train } tut nichts, denn sein Befehl { $number } lautet auf einen anderen Zug.
reply-withdrawn = Der Lokführer von { $train } hat Befehl { $number } gestrichen.

## Ablehnungen und der Befund

refusal-no_order = Kein solcher Befehl ist offen.
refusal-order_unconfirmed = Der letzte Befehl an diesen Lokführer muss zuerst bestätigt oder widerrufen werden.
breach-wrong_read_back = Falsche Wiederholung bestätigt
found-wrong_read_back = Befehl { $number } lautete: { $dictated }. Bestätigt wurde die Wiederholung: { $heard }.
rule-wrong_read_back = Ein Lokführer handelt nach dem, was er aufgeschrieben hat. Zug, Signal und Geschwindigkeit mit dem Formular vergleichen und vor dem Bestätigen berichtigen.
