## Dateien, die nicht vollständig sind

flaw-unfinished = Die Aufzeichnung wurde nie abgeschlossen. Sie enthält die Schicht bis { $time }.
flaw-cut-off = Die Datei bricht in Zeile { $line } ab. Sie enthält die Schicht bis { $time }.
flaw-damaged = Die Datei ist in Zeile { $line } beschädigt. Sie öffnet sich bis dorthin, also bis { $time }.
flaw-foreign = Zeile { $line } braucht eine neuere Ausgabe dieses Programms. Die Datei öffnet sich bis dorthin, also bis { $time }.
flaw-left-out =
    { $count ->
        [one] Ein Eintrag ist weggelassen, weil er eine Fahrstrasse oder ein Element nennt, das diese Ausgabe nicht kennt.
       *[other] { $count } Einträge sind weggelassen, weil sie Fahrstrassen oder Elemente nennen, die diese Ausgabe nicht kennt.
    }
divergence = Aufzeichnung und Simulation trennen sich um { $time }. Aufgezeichnet: { $recorded } – simuliert: { $simulated }
divergence-nothing = nichts

## Ereignisliste und Tabellen

chronicle-key = Taste { $what }
chronicle-keys = Tasten { $what }
chronicle-turned = Taste { $what } gedreht
chronicle-unsealed = Plombe von { $what } gebrochen
chronicle-signaller-on = Automatischer Wärter ein
chronicle-signaller-off = Automatischer Wärter aus
chronicle-automatic = { $what } (automatisch)
chronicle-aspect = { $a } zeigt Fahrbegriff { $aspect }.
chronicle-stop = { $a } zeigt Halt.
chronicle-aux = { $a } zeigt das Hilfssignal.
chronicle-dark = { $a } ist dunkel.
register-columns = Zug|Von|Nach|Gleis Soll|Gleis Ist|Ankunft Soll|Ankunft Ist|Abfahrt Soll|Abfahrt Ist|Verspätung (s)|Bemerkung
register-wrong-way = fehlgeleitet
register-added = eingelegt
register-taken-off = herausgenommen
register-unfinished = bei Schichtende nicht erledigt
strip-columns = Zeit|Taste|Element
file-register = zuege
file-strip = drucker

## Aufzeichnen

replay-running = Diese Schicht abspielen
replay-list = Aufgezeichnete Schichten…
replay-demonstration = Beispielschicht
replay-open = Datei öffnen…
replay-cancel = Abbrechen
recording-fails = Die Schicht wird nicht gespeichert
recording-fails-help = { $cause }. Der Stelltisch arbeitet weiter und versucht es erneut. Um die Schicht anderswo abzulegen: abspielen, dann Schicht, Schicht speichern unter.
offer-title = Letzte Schicht fortsetzen?
offer-text = Die Schicht in { $station } vom { $date } wurde abgebrochen, als ihre Uhr { $time } zeigte.
offer-go-on = Fortsetzen
offer-watch = Abspielen
offer-new = Neue Schicht
list-title = Aufgezeichnete Schichten
list-none = Noch ist keine Schicht aufgezeichnet.
list-running = läuft
list-broken-off = abgebrochen
list-unreadable = nicht lesbar
list-folder = Ordner öffnen
list-no-browser = Es fand sich kein Programm, das Ordner zeigt. Der Pfad lässt sich kopieren.
save-shift = Schicht speichern unter…
save-register = Zugregister als CSV…
save-strip = Druckerstreifen als CSV…
save-path = Pfad der Datei, die gespeichert wird
save-button = Speichern
save-replace = Ersetzen
save-exists = Diese Datei gibt es schon.
save-failed = Dort lässt sich nicht speichern: { $cause }
save-done = Gespeichert als { $file }

## Die Wiedergabe

player-title = Wiedergabe
player-events = Ereignisse
player-back = Zurück zur Schicht
player-close = Wiedergabe schliessen
player-click-filters = Ein Klick zeigt die Ereignisse dazu.
player-play = Vorwärts abspielen
player-play-keys = Leertaste
player-pause = Pause
player-pause-keys = Leertaste
player-reverse = Rückwärts abspielen
player-reverse-keys = Umschalt+Leertaste
player-previous = Voriges Ereignis
player-previous-keys = Pfeil links
player-next = Nächstes Ereignis
player-next-keys = Pfeil rechts
timeline = Zeitleiste
lane-trains = Züge
lane-refusals = Abgewiesen
lane-faults = Störung, Nottaste
events-filter = Zug oder Element
events-all = Alle zeigen
events-none = Kein Ereignis passt.
topic-operation = Tasten
topic-signal = Signale
topic-train = Züge
topic-refusal = Abgewiesen
topic-fault = Störungen
topic-emergency-key = Nottasten
bookmark = Lesezeichen
bookmark-note = Notiz zum Lesezeichen um { $time }
bookmark-keep = Behalten
bookmark-edit = Bearbeiten
bookmark-remove = Entfernen
bookmark-unsaved = Diese Datei nimmt keine Lesezeichen an. Zum Behalten: Schicht, Schicht speichern unter.
chart-graph = Bildfahrplan
chart-platforms = Gleisbelegung
chart-planned = Soll
chart-actual = Ist
chart-late = über 3 Minuten verspätet
chart-train = Zug { $train }
chart-train-late = Zug { $train }, Verspätung { $delay } min
take-over = Hier übernehmen
take-over-help = Macht ab diesem Augenblick als neue Schicht weiter. Die Aufzeichnung bleibt, wie sie ist.
take-over-running = Die Schicht wird bis { $time } nachgerechnet…
taken-over = Ab { $time } gehört der Stelltisch Ihnen.
taken-over-from = Übernommen aus { $file }
