## The page at home

home-own-station = Eigener Bahnhof
editor-templates = Bahnhof bauen
editor-templates-help = Auf dem leeren Mosaik, oder aus einem kleinen Bahnhof, der schon läuft.
editor-built-in = Einen echten umbauen
editor-built-in-help = Sie arbeiten an einer Kopie.
editor-browse-about = Eine Anlage, auch unfertig
editor-path-about = Oder die Datei hierher ziehen
editor-waiting-overline = Im Editor
editor-waiting = Die Station ist im Editor geöffnet.
editor-waiting-changed = Alles ist so, wie Sie es verlassen haben. Die Änderungen sind noch nicht gespeichert.
editor-back = Zurück zum Editor
editor-draft = Das Programm wurde beendet, bevor diese Arbeit gespeichert war.
editor-draft-restore = Daran weiterbauen
editor-draft-discard = Verwerfen…
editor-draft-keep = Behalten
editor-draft-discard-now = Endgültig verwerfen
editor-draft-gone = Ein anderes Fenster hat diese Arbeit übernommen.

## Bars and menus

editor-caption = { $name }
editor-caption-changed = { $name } · nicht gespeichert
editor-menu-file = Datei
editor-menu-edit = Bearbeiten
editor-new = Neu…
editor-open = Öffnen…
editor-save-as = Speichern unter…
editor-print-table = Verschlusstabelle zum Drucken speichern…
editor-print-desk = Stelltisch zum Drucken speichern…
editor-file-table = Verschlusstabelle
editor-file-desk = Stelltisch
editor-undo = Rückgängig
editor-redo = Wiederholen
editor-cut = Ausschneiden
editor-copy = Kopieren
editor-paste = Einfügen
editor-delete = Löschen
editor-select-all = Alles auswählen
editor-mirror = Links und rechts spiegeln
editor-flip = Oben und unten spiegeln
editor-insert-column = Spalte einfügen
editor-insert-row = Zeile einfügen
editor-remove-column = Spalte entfernen
editor-remove-row = Zeile entfernen
editor-text = Text der Datei
editor-go-to-inspector = Zu den Eigenschaften
editor-go-to-routes = Zu den Fahrstrassen
editor-next-problem = Zum nächsten Problem
editor-fix-problem = Dieses Problem beheben
editor-verify = Prüfen
editor-verify-help = Sucht im Stellwerk nach gefährlichen Zuständen.
editor-try = Probebetrieb
editor-try-help = Beginnt eine Schicht in diesem Bahnhof. Der Editor wartet, nichts geht verloren.
editor-mend-first = Der Bahnhof ist noch nicht betriebsbereit. Beheben Sie zuerst die Probleme in der Liste.
editor-no-traffic = Hier kann noch kein Zug fahren. Ein Zug braucht eine Strecke, einen Perron und Fahrstrassen für Ein- und Ausfahrt.
editor-copied = Kopiert. Ctrl+V fügt es ein.
editor-nothing-to-copy = Das hat keinen Platz auf dem Stelltisch und lässt sich nicht kopieren.
editor-nothing-to-paste = Es ist kein Stück eines Stelltischs kopiert.
editor-tile = Spalte { $column }, Zeile { $row }
editor-mosaic = Mosaik: { $tile }

## The tools

editor-tool-select = Auswahl
editor-tool-select-help = Klicken Sie etwas an, oder ziehen Sie einen Rahmen auf. Ausgewähltes lässt sich ziehen. Das Rad zoomt, die rechte Taste verschiebt.
editor-tool-track = Gleis
editor-tool-track-help = Ziehen Sie, um Gleis zu legen, oder klicken Sie von Ecke zu Ecke. Wo Gleise zusammentreffen, entstehen Weichen.
editor-tool-erase = Radierer
editor-tool-erase-help = Klicken Sie an, was weg soll, oder räumen Sie mit einem Rahmen alles darin ab.
editor-tool-signal = Signal
editor-tool-signal-help = Ein Klick auf ein Gleis stellt ein Hauptsignal auf. Der Pfeil zeigt, für welche Richtung es gilt.
editor-tool-dwarf = Zwerg
editor-tool-dwarf-help = Ein Klick auf ein Gleis stellt ein Zwergsignal für Rangierfahrten auf.
editor-tool-line = Strecke
editor-tool-line-help = Klicken Sie auf ein Gleis ausserhalb des Einfahrsignals. Es führt dann zu einem Nachbarbahnhof.
editor-tool-platform = Perron
editor-tool-platform-help = Klicken Sie auf ein Gleis, an dem Züge halten sollen.
editor-tool-terminus = Kopfgleis
editor-tool-terminus-help = Klicken Sie auf ein Gleis, das am Prellbock endet. Dort enden und wenden dann Züge.
editor-tool-stabling = Abstellen
editor-tool-stabling-help = Klicken Sie auf ein Gleis, auf dem Züge abgestellt werden sollen.
editor-tool-level-crossing = Bahnübergang
editor-tool-level-crossing-help = Ein Klick auf ein freies Gleisstück legt eine Strasse mit Barrieren darüber.
editor-tool-crossing = Kreuzung
editor-tool-crossing-help = Ein Klick, wo sich zwei Gleise kreuzen, wechselt zwischen Kreuzungsweiche und fester Kreuzung.
editor-tool-joint = Stoss
editor-tool-joint-help = Ein Klick teilt das Gleis am rechten Rand des Felds in zwei Abschnitte.
editor-tool-link = Fortsetzung
editor-tool-link-help = Ziehen Sie vom rechten Ende eines Gleises zum linken Ende eines anderen. Dort geht es dann weiter.
editor-tool-key = Taste
editor-tool-key-help = Ein Klick auf ein freies Feld baut diese Gruppentaste ein.
editor-tool-window = Transparent
editor-tool-window-help = Ein Klick auf ein freies Feld baut dieses Transparent ein.
editor-tool-instrument = Instrument
editor-tool-instrument-help = Ein Klick auf ein freies Feld baut dieses Instrument ein.
editor-tool-label = Gravur
editor-tool-label-help = Ein Klick auf ein freies Feld graviert dort einen Text. F2 führt zu seinem Wortlaut.
editor-tool-scenery = Umgebung
editor-tool-scenery-help = Klicken Sie neben das Gleis. Das Stück steht in der Aussenansicht, nicht auf dem Stelltisch.
editor-paste-help = Klicken Sie, wo die Kopie hin soll. Esc bricht ab.
editor-facing-automatic = Richtung von selbst
editor-facing-west = Nach links
editor-facing-east = Nach rechts
editor-variant = Art
editor-next-variant = R nimmt die nächste Wahl.

## The inspector

editor-to-station = Bahnhof
editor-selection = Auswahl
editor-selection-count = Gleisfelder: { $tiles }. Weitere Teile: { $things }.
editor-selection-help = Zum Verschieben ziehen, oder Alt und eine Pfeiltaste drücken.
editor-unset = keine Angabe
editor-names = einer; ein anderer
editor-none-picked = keine
editor-never-dark = Nie dunkel
editor-add = Hinzufügen
editor-add-kind = Hinzufügen: { $kind }
editor-levers = Hebel als Text bearbeiten
editor-levers-help = Die Werkzeuge lassen die Hebel eines Stellwerks, wie sie sind.
editor-mend-text = Der Text der Datei ist nicht lesbar. Berichtigen Sie ihn unter dem Stelltisch, oder machen Sie die Änderung rückgängig.
editor-wants-whole = Hierher gehört eine ganze Zahl von { $least } bis { $most }.
editor-wants-number = Hierher gehört eine Zahl von { $least } bis { $most }.
editor-wants-place = Hierher gehören zwei Zahlen, etwa 12, 4.

## Problems and routes

editor-problems = Probleme · { $count }
editor-routes = Fahrstrassen · { $count }
editor-no-problems = Die Zeichnung ist in Ordnung. Ob sie sicher ist, zeigt «Prüfen».
editor-more-problems = Und { $count } weitere.
editor-no-routes = Fahrstrassen entstehen von selbst, von jedem Signal zum nächsten oder hinaus auf die Strecke.
editor-routes-help = Zeigen Sie auf eine Fahrstrasse, und sie leuchtet auf. Ein Klick hält sie fest.
editor-route-search = Fahrstrasse suchen
editor-route-train = Zug · { $speed } km/h
editor-route-train-detour = Umweg · { $speed } km/h
editor-route-shunting = Rangieren
editor-route-shunting-detour = Rangierumweg
editor-flank = Flankenschutz: { $names }
editor-no-flank = Ohne Flankenschutz durch Weichen oder Signale.
editor-amend-route = Fahrstrasse anpassen
editor-amend-route-help = Sperren, bevorzugen oder benennen.

## Verifying

editor-verifying = Suche nach gefährlichen Zuständen · { $percent } %
editor-verifying-help = Jede Änderung am Bahnhof beendet die Suche.
editor-verify-failed = Die Suche ist ohne Ergebnis abgebrochen.
editor-safe = Kein gefährlicher Zustand gefunden.
editor-nothing-to-verify = Es gibt noch keine Fahrstrasse und daher nichts zu prüfen.
editor-safe-covered =
    { $states ->
        [0] Alle { $pairs } Paare von Fahrstrassen sind geprüft, nicht aber drei Fahrstrassen zugleich, Störungen und Nottasten.
       *[other] Alle { $pairs } Paare von Fahrstrassen und alle { $states } Zustände sind geprüft.
    }
editor-unsafe-playing = Gefährlich: Der Stelltisch zeigt, wie es dazu kommt · { $time }
editor-unsafe = Gefährlich um { $time }, an der markierten Stelle
editor-play-again = Nochmals abspielen

## Saving

editor-changed-title = Die Datei wurde geändert
editor-changed-help = { $file } wurde anderswo geändert, seit die Datei hier offen ist. Beim Überschreiben gingen jene Änderungen verloren.
editor-overwrite = Überschreiben
editor-reload = Neu laden
editor-reloaded = Die Datei ist neu geladen. «Rückgängig» holt Ihre Fassung zurück.
