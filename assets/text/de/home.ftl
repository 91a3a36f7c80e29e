## The side of home

home = Start
home-free-shift = Freie Schicht
home-recordings = Aufzeichnungen
home-exhibition = Ausstellung
home-back-to-shift = Zurück zur Schicht
home-back-to-lesson = Zurück zur Lektion
home-back-to-replay = Zurück zur Wiedergabe
home-back-help = Die Uhr steht, solange Sie hier sind. Auch Esc führt zurück.
home-at-start = Beim Start zeigen
home-at-the-desk = Am Stelltisch
home-nameless = Noch ohne Namen
home-change = ändern
trainee-title = Wer ist am Stelltisch?
trainee-confirm = Namen übernehmen

## Stations

apparatus-keys = Drucktasten
apparatus-switches = Schalter
apparatus-levers = Hebel

## The course

home-newcomer = Neu hier?
home-newcomer-text = Ein Zug ist unterwegs. Der Stelltisch zeigt Ihnen, wie Sie ihn einfahren lassen. Das dauert eine Minute.
home-first-train = Ersten Zug einlassen
home-first-lesson = Kurs beginnen
home-next = Als Nächstes · Lektion { $number } · Bis { $minutes } Minuten
home-under-way = Angefangen · Lektion { $number }
home-course-passed = Alle Lektionen bestanden · Lektion { $number }
home-begin = Beginnen
home-continue = Weiter
home-take-again = Wiederholen
course-tally = { $passed } von { $count }
standing-not-begun = Nicht begonnen
standing-under-way = Angefangen
standing-tried =
    { $count ->
        [one] Ein Versuch
       *[other] { $count } Versuche
    }
standing-passed =
    { $count ->
        [one] Bestanden · ein Versuch
       *[other] Bestanden · { $count } Versuche
    }
standing-examined =
    { $count ->
        [one] Ohne Hilfe bestanden · ein Versuch
       *[other] Ohne Hilfe bestanden · { $count } Versuche
    }

## A free shift

home-traffic = Verkehr
home-traffic-help = Ohne Ziele und Bewertung. Jede Schicht wird aufgezeichnet.
home-invented-traffic = Erfundener Verkehr
home-trains =
    { $count ->
        [0] Keine Züge
        [one] Ein Zug
       *[other] { $count } Züge
    }
home-faults =
    { $count ->
        [0] keine Störungen
        [one] eine Störung
       *[other] { $count } Störungen
    }
home-empty-about = Probieren Sie die Tasten in Ruhe aus. Ein Rechtsklick auf ein Gleis stellt eine Lok oder Wagen darauf.
home-files = Eigene Dateien
home-files-help = Ein Fahrplan wird in { $station } geöffnet.
home-browse = Datei öffnen…
home-browse-about = Fahrplan, Szenario oder Anlage
home-path = Pfad eingeben…
home-path-about = Oder die Datei auf dieses Fenster ziehen

## Recordings

list-watch = Abspielen
list-watch-named = { $name } abspielen
list-resume = Fortsetzen
list-resume-named = { $name } fortsetzen

## The exhibition

home-exhibition-title = Der Stelltisch erklärt sich selbst
home-exhibition-text = Der Bahnhof läuft von selbst, bis jemand ihn berührt. Nichts wird aufgezeichnet, und Esc führt hierher zurück.
home-exhibit = Ausstellung starten
home-act-watch = Zuschauen
home-act-watch-about = Der automatische Wärter führt die Züge, und ein Text erklärt jeden Schritt.
home-act-tour = Den Rundgang machen
home-act-tour-about = Der Blick wandert über den Stelltisch, und jeder Teil wird erklärt.
home-act-try = Einen Zug einlassen
home-act-try-about = Aufgaben übergeben den Stelltisch, mit Ringen um die Tasten, und enden mit einer Urkunde.
home-kiosk = Für ein Museum
home-kiosk-about = Von der Befehlszeile gestartet, füllt die Ausstellung den Bildschirm und lässt sich vom Publikum nicht beenden:

## A lesson

lesson-number = Lektion { $number }
lesson-own = Lektion
lesson-step = Schritt { $number } von { $count }
hand-in-overline = Abgabe
