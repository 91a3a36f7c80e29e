## Unsaved work, in any editor

unsaved-title = Änderungen speichern?
unsaved-help = «{ $document }» hat Änderungen, die nicht gespeichert sind.
unsaved-give-up = Nicht speichern

## The way into the timetable editor

denied-editor-must-wait = Den Fahrplaneditor gibt es erst, wenn die Lektion zu Ende und das Instruktionspult geschlossen ist.
pin-editor-title = Fahrplaneditor öffnen
pin-editor-help = Geben Sie die PIN ein. Der Prüfungsmodus bleibt gesperrt.
pin-editor-button = Öffnen
timetable-work = Schicht fahren
timetable-edit = Fahrplan und Szenario bearbeiten…
timetable-back = Zurück zum Fahrplan

## Home

timetables = Fahrpläne
timetables-under-way = In Arbeit
timetables-draft = Ungespeicherten Entwurf fortsetzen
timetables-draft-unreadable = Der Entwurf lässt sich nicht lesen.
timetables-begin = Fahrplan und Szenario schreiben
timetables-begin-help = Ein eingebautes Szenario wird als Kopie geöffnet.
timetables-new-about = Eine leere Tabelle. Züge eintippen oder aus einer Tabellenkalkulation einfügen.
timetable-back-about = Der Editor ist, wie Sie ihn verlassen haben.

## Bars and menus

timetable-menu-file = Datei
timetable-menu-edit = Bearbeiten
timetable-new = Neuer Fahrplan
timetable-nameless = Fahrplan
timetable-unsaved = nicht gespeichert
timetable-open = Fahrplan oder Szenario öffnen…
timetable-save-csv = Als CSV speichern…
timetable-save-workbook = Als Arbeitsmappe (.xlsx) speichern…
timetable-close = Editor schliessen
timetable-trains = Züge
timetable-scenario = Szenario
timetable-undo = Rückgängig
timetable-redo = Wiederherstellen
timetable-add = Neuer Zug
timetable-insert = Zeile darüber einfügen
timetable-duplicate = Duplizieren
timetable-delete = Zeilen löschen
timetable-cut = Ausschneiden
timetable-copy = Kopieren
timetable-paste = Einfügen
timetable-sort = Nach dieser Spalte sortieren
timetable-sort-by = Nach «{ $column }» sortieren
timetable-repeat = Takt…
timetable-trial = Probelauf
timetable-trial-drop = Ausblenden
timetable-go-to = Dorthin
timetable-trains-help = Zelle überschreiben oder mit F2 oder Doppelklick öffnen. Tab und Enter gehen weiter. 805 heisst 08:05, +2 heisst zwei Minuten später. Escape verlässt die Tabelle.
timetable-scenario-help = Diese Angaben kommen in eine Szenariodatei neben dem Fahrplan. Wer jene Datei öffnet, fährt die Schicht damit.
timetable-too-many-rows = Ein Fahrplan hat hier höchstens { $most } Zeilen.
timetable-mend-first = Bitte zuerst berichtigen: { $mistake }

## The table

timetable-row = Zeile { $row }
timetable-select-row = Zeile { $row } auswählen
timetable-new-train = neuer Zug
timetable-starts-here = beginnt hier
timetable-ends-here = endet hier
timetable-any-track = beliebig
timetable-passes = durch
timetable-column-train = Nummer oder Name des Zuges.
timetable-column-from = Der Nachbarbahnhof, von dem der Zug kommt. Leer bei einem Zug, der hier beginnt.
timetable-column-to = Der Nachbarbahnhof, zu dem der Zug weiterfährt. Leer bei einem Zug, der hier endet.
timetable-column-arrival = Die Ankunft. Ein Zug mit nur einer Zeit fährt durch.
timetable-column-departure = Die Abfahrt. Ein Zug mit nur einer Zeit fährt durch.
timetable-column-track = Das vorgesehene Gleis. Ohne Angabe wählt der Wärter.
timetable-column-length = Die Länge in Metern. Ohne Angabe gilt die übliche Länge der Gattung.
timetable-column-class = Die Gattung bestimmt, wie rasch der Zug beschleunigt.
timetable-column-forms = Bei einem Zug, der hier endet: die Züge, die mit seinen Fahrzeugen abfahren, durch Leerzeichen getrennt.
timetable-column-own = Eine eigene Spalte. Sie bleibt erhalten und hat keine Wirkung.

## Mistakes and clashes

timetable-mistakes =
    { $count ->
        [one] Ein Fehler
       *[other] { $count } Fehler
    }
timetable-clashes =
    { $count ->
        [one] Ein Konflikt
       *[other] { $count } Konflikte
    }
timetable-notes =
    { $count ->
        [one] Ein Hinweis
       *[other] { $count } Hinweise
    }
timetable-findings-help = Fehler und Konflikte erscheinen hier beim Tippen. Ein Probelauf zeigt, ob die Züge ihre Zeiten halten.
timetable-no-clashes = Keine Konflikte
clash-track = { $other } belegt Gleis { $track } zur selben Zeit ({ $times })
clash-track-close = auf Gleis { $track } liegt weniger als eine Minute zwischen ihm und { $other } ({ $times })
clash-track-closed = Gleis { $track } ist gesperrt
clash-track-gang = eine Baugruppe verlangt Gleis { $track } von { $from } bis { $until }
clash-track-vehicles = auf Gleis { $track } steht von Anfang an { $vehicles }
clash-line-against = er träfe auf der Einspur nach { $neighbour } auf { $other } ({ $time })
clash-line-close = auf der Strecke { $neighbour } liegen weniger als { $minutes } Minuten zwischen ihm und { $other } ({ $time })
clash-before-start = er verkehrt vor dem Schichtbeginn um { $start } und entfällt

## The charts

chart-booked = vorgesehenes Gleis
chart-likely = voraussichtlich
chart-clash = Konflikt
chart-closed = nicht benützbar
timetable-chart-all = Alles
timetable-chart-whole = Den ganzen Fahrplan zeigen
timetable-chart-wider = Mehr Zeit zeigen
timetable-chart-closer = Weniger Zeit zeigen
timetable-chart-earlier = Früher
timetable-chart-later = Später

## Repeating

timetable-repeat-title =
    { $minutes ->
        [one] Jede Minute wiederholen
       *[other] Alle { $minutes } Minuten wiederholen
    }
timetable-repeat-subject =
    { $count ->
        [one] Zug { $train }, samt allen Zügen mit denselben Fahrzeugen.
       *[other] Die { $count } ausgewählten Züge, samt allen mit denselben Fahrzeugen.
    }
timetable-repeat-interval = Takt
timetable-repeat-until = Bis
timetable-repeat-step = Zugnummern steigen um
timetable-repeat-button = Züge hinzufügen
timetable-repeat-adds =
    { $count ->
        [one] Das ergibt einen weiteren Zug: { $train } um { $time }.
       *[other] Das ergibt { $count } weitere Züge. Der letzte ist { $train } um { $time }.
    }
timetable-repeat-taken =
    { $count ->
        [one] Eine Nummer käme doppelt vor. Ein anderer Schritt kann das vermeiden.
       *[other] { $count } Nummern kämen doppelt vor. Ein anderer Schritt kann das vermeiden.
    }
timetable-repeat-none = Bis dahin kommt kein weiterer Zug.
timetable-repeat-nothing = Wählen Sie zuerst die Züge aus, die wiederholt werden.
timetable-repeat-bad-row = Zeile { $row } muss berichtigt werden, bevor sie sich wiederholen lässt.
timetable-repeated =
    { $count ->
        [one] Ein Zug ist hinzugekommen.
       *[other] { $count } Züge sind hinzugekommen.
    }

## The trial run

timetable-trial-no-trains = Ein Probelauf braucht einen Zug.
trial-running-now = Der automatische Wärter fährt die Schicht…
trial-all-on-time =
    { $trains ->
        [0] Während der Schicht verkehrt kein Zug.
        [one] Der Zug war pünktlich.
       *[other] Alle { $trains } Züge waren pünktlich.
    }
trial-some-late =
    { $count ->
        [one] Ein Zug von { $trains } war verspätet, um { $delay } min.
       *[other] { $count } Züge von { $trains } waren verspätet, um bis zu { $delay } min.
    }
trial-some-stuck =
    { $count ->
        [one] Ein Zug von { $trains } kam nicht durch.
       *[other] { $count } Züge von { $trains } kamen nicht durch.
    }
trial-outdated = Das war vor Ihrer letzten Änderung.
trial-on-time = pünktlich
trial-stuck = blieb stehen
trial-track = Gleis { $track }
trial-other-track = auf Gleis { $track }
trial-handed-over-late = kam verspätet vom Nachbarn
trial-feeder = wartete auf die Fahrzeuge von { $train }
trial-train = wartete auf { $train }
trial-fault = durch eine Störung aufgehalten
trial-closure = fand seinen Weg gesperrt
trial-line = wartete auf die Strecke
trial-routes = wartete auf andere Fahrstrassen
trial-running = verlor unterwegs Zeit

## Saving

timetable-saved-both = Gespeichert als { $file }, mit dem Szenario { $scenario } daneben
timetable-saved-with-mistakes = Eine Schicht lässt sich damit erst beginnen, wenn die Fehler berichtigt sind.
timetable-save-elsewhere = Unter anderem Namen speichern…
timetable-changed-on-disk-title = Die Datei wurde geändert
timetable-changed-on-disk = «{ $file }» wurde anderswo geändert, seit sie hier geöffnet ist. Beim Ersetzen gingen jene Änderungen verloren.
timetable-holds-more-title = Ganze Datei ersetzen?
timetable-holds-more = «{ $file }» wurde nicht hier geschrieben. Die Datei bekäme diese Tabelle mit den Überschriften des Editors und verlöre alles Übrige, etwa andere Blätter, Formate, Formeln oder ausgelassene Zeilen.
timetable-name-taken-title = Der Name ist vergeben
timetable-name-taken = Beim Speichern entstünde auch «{ $file }», und eine Datei dieses Namens gibt es schon.
timetable-not-saved-title = Nicht gespeichert
timetable-not-saved = «{ $file }» lässt sich nicht schreiben: { $cause }

## The scenario

setting-shift = Die Schicht
setting-shift-help = Wann sie beginnt und was dem Zufall überlassen ist.
setting-start = Beginn
setting-start-help = Frühere Züge entfallen.
setting-delays = Verspätete Züge
setting-delays-most = je um bis zu
setting-reluctance = Zögernde Nachbarn
setting-reluctance-help = So oft hält ein Nachbar einen Zug oder die Strecke zurück.
setting-seed = Zufallszahl
setting-seed-help = Dieselbe Zahl ergibt dieselben Verspätungen.
setting-signaller = Die Schicht beginnt mit dem automatischen Wärter
setting-faults = Störungen
setting-faults-help = Eine Störung ohne Ende dauert, bis der Wärter sie beheben lässt.
setting-add-fault = Störung hinzufügen
setting-fault-kind = Art der Störung
setting-fault-place = Ort der Störung
setting-from = ab
setting-until = bis
setting-for = für
setting-from-start = Beginn
setting-until-repaired = Reparatur
setting-remove = Entfernen
setting-closures = Sperrungen
setting-closures-help = An ein gesperrtes Gleis muss der Wärter denken; ein ausgebautes verweigert die Anlage selbst. Eine Baugruppe ruft während der Schicht an.
setting-closed = Die ganze Schicht gesperrt
setting-closed-help = Kein Zug darf es befahren, doch die Anlage weiss davon nichts.
setting-barred = In der Anlage ausgebaut
setting-barred-help = Die Anlage stellt keine Fahrstrasse darüber.
setting-one-way = Kein Wechselbetrieb
setting-one-way-help = Das Streckengleis behält seine Regelrichtung.
setting-works = Baugruppe verlangt ein Gleis
setting-works-help = Der Vorarbeiter ruft zu dieser Zeit an. Die Minuten zählen, sobald der Wärter das Gleis sperrt.
setting-add-closed = Gleis sperren
setting-add-barred = Gleis ausbauen
setting-add-one-way = Wechselbetrieb aufheben
setting-add-works = Gleis vorübergehend sperren
setting-vehicles = Abgestellte Fahrzeuge
setting-vehicles-help = Sie stehen bei Schichtbeginn da. Der automatische Wärter bewegt sie nicht.
setting-add-vehicles = Fahrzeuge hinzufügen
setting-vehicles-called = Name
setting-vehicles-track = Gleis der Fahrzeuge
setting-vehicles-metres = Länge der Fahrzeuge
setting-vehicles-engine = mit Lokomotive
setting-texts = Titel und Einweisung
setting-texts-help = Das liest der Wärter bei Schichtbeginn. Eine Sprache genügt.
setting-title = Titel
setting-briefing = Einweisung
setting-script =
    { $count ->
        [one] Das Szenario hat auch ein Skript von einer Zeile, das unverändert bleibt.
       *[other] Das Szenario hat auch ein Skript von { $count } Zeilen, das unverändert bleibt.
    }
setting-no-time = «{ $text }» ist keine Uhrzeit. Schreiben Sie sie als 08:05.
setting-needs-time = Geben Sie an, wann die Baugruppe anruft.
setting-ends-before-it-begins = Eine Störung muss nach ihrem Beginn enden.
setting-fault-needs-place = Wählen Sie Art und Ort der Störung.
setting-fault-impossible = «{ $name }» kann in diesem Bahnhof keine solche Störung haben.
setting-unknown-name = In diesem Bahnhof gibt es «{ $name }» nicht.
setting-vehicles-name = Fahrzeuge brauchen einen Namen von bis zu { $most } Zeichen, ohne Anführungszeichen.
setting-vehicles-length = Auf diesem Gleis sind Fahrzeuge { $least } bis { $most } m lang.
setting-refused = Die Szenariodatei wird abgelehnt: { $cause }
