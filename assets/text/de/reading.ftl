## Einen Fahrplan lesen

reading-column-train = Zug
reading-column-from = von
reading-column-to = nach
reading-column-arrival = an
reading-column-departure = ab
reading-column-track = Gleis
reading-column-length = Länge
reading-column-class = Gattung
reading-column-forms = wird
reading-column-time = Zeit
reading-column-ignored = nicht lesen

reading-at-sheet = Blatt «{ $sheet }»
reading-at-row = Zeile { $row }
reading-at-column = Spalte { $column }
reading-at-cell = Zelle { $cell }
reading-quoted = «{ $written }»
reading-offer-nearest = ; ist «{ $written }» gemeint?
reading-offer-all = ; zur Wahl stehen { $names }
reading-further-rows = { $cause } (ebenso in { $count ->
        [one] einer weiteren Zeile
       *[other] { $count } weiteren Zeilen
    })

## Die Datei

reading-empty = diese Datei ist leer
reading-too-wide = eine Zeile hat mehr als die erlaubten { $most } Zellen
reading-markup = das ist eine Webseite oder XML; öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie als .xlsx oder CSV
reading-no-workbook = das ist ein Archiv oder ein Dokument und keine Arbeitsmappe
reading-damaged-workbook = diese Arbeitsmappe ist beschädigt oder von unbekannter Art ({ $cause }); speichern Sie sie neu als .xlsx
reading-password = diese Arbeitsmappe hat ein Passwort; speichern Sie sie ohne
reading-workbook-too-large = diese Arbeitsmappe ist grösser als die erlaubten { $megabytes } MB
reading-workbook-unpacks-too-large = diese Arbeitsmappe ist entpackt grösser als die erlaubten { $megabytes } MB
reading-cell-too-far = Blatt «{ $sheet }», Zelle { $cell }: das liegt ausserhalb der erlaubten { $rows } Zeilen und { $columns } Spalten
reading-too-many-cells = die Blätter reichen über mehr als die erlaubten { $most } Zellen
reading-unknown-sheet = es gibt kein Blatt «{ $written }»; zur Wahl stehen { $sheets }
reading-text-has-no-sheets = das ist eine Textdatei, sie hat keine Blätter
reading-several-sheets = die Blätter { $sheets } enthalten je einen Fahrplan; wählen Sie eines, etwa «{ $first }»
reading-no-header = keine Kopfzeile nennt die Spalten Zug, von, nach, an und ab
reading-missing-column = die Spalte «{ $german }» (oder «{ $english }») fehlt
reading-column-twice = die Spalte «{ $column }» kommt zweimal vor
reading-no-trains = unter der Kopfzeile steht kein Zug

## Fehler in einer Zeile

reading-more-cells = diese Zeile hat mehr Zellen als die Kopfzeile
reading-fewer-cells = diese Zeile hat weniger Zellen als die Kopfzeile
reading-comment-or-train = «{ $written }» kann ein Zug oder ein Kommentar sein; schreiben Sie einen Zug ohne #, einen Kommentar mit einem Leerzeichen danach
reading-spreadsheet-error = «{ $written }» ist ein Fehler der Tabellenkalkulation und kein Wert; berichtigen Sie die Formel und speichern Sie neu
reading-no-train = ein Zug braucht eine Nummer
reading-bad-name = der Name eines Zuges ist eine Zeile von höchstens { $most } Zeichen, ohne Anführungszeichen
reading-unknown-place = «{ $written }» ist keine Nachbarstation{ $offer }
reading-unknown-track = «{ $written }» ist kein Hauptgleis{ $offer }
reading-unknown-class = die Gattung «{ $written }» ist unbekannt{ $offer }
reading-not-a-time = «{ $written }» ist keine Zeit; schreiben Sie 08:05 oder 08:05:30
reading-no-such-time = die Zeit «{ $written }» gibt es nicht; am nächsten liegt { $nearest }
reading-other-day = «{ $written }» liegt an einem andern Tag; ein Fahrplan umfasst einen Tag und den folgenden
reading-not-a-length = «{ $written }» ist keine Länge in Metern
reading-length-range = ein Zug ist { $least } bis { $most } Meter lang; am nächsten liegt { $nearest }
reading-no-time = ein Zug braucht eine Ankunft oder eine Abfahrt
reading-leaves-early = er fährt ab, bevor er ankommt; frühestens geht { $time }
reading-no-place = ein Zug braucht unter «von» oder «nach» eine Nachbarstation
reading-no-way = von { $from } führt kein Weg zum Ziel dieses Zuges

## Hinweise

reading-ignored-sheet = das Blatt «{ $written }» wird nicht gelesen
reading-joined = die Blätter { $sheets } werden als ein Fahrplan gelesen
reading-only-calls-here = von jedem Zuglauf wird nur der Halt an dieser Station gelesen{ $count ->
        [0] {""}
       *[other] ; Züge, die nicht hierher kommen, entfallen: { $count }
    }
reading-ignored-column = die Spalte «{ $written }» wird nicht gelesen
reading-column-without-header = diese Spalte hat keine Überschrift und wird nicht gelesen
reading-ignored-row = «{ $written }» ist kein Zug und wird übergangen
reading-stray-quote = ein Anführungszeichen wird nicht geschlossen; es gilt nur bis zum Ende seiner Zelle
reading-ditto = ein Wiederholungszeichen wird wie die Zelle darüber gelesen
reading-ditto-in-first-row = über diesem Wiederholungszeichen steht keine Zeile; es gilt als leere Zelle
reading-one-time = mit nur einer Zeit fährt der Zug ohne Halt durch
reading-lost-zeros = «{ $written }» wird als { $time } gelesen, da Tabellenkalkulationen Nullen weglassen
reading-no-value = «{ $written }» wird als leere Zelle gelesen
reading-odd-name = «{ $written }» sieht wie ein fehlender Wert aus und gilt als Name des Zuges
reading-ignored-mark = das Zeichen «{ $written }» wird übergangen
reading-ignored-sector = «{ $written }» wird als Gleis { $track } gelesen
reading-ends-here = der Zug hat eine Abfahrt, aber kein Ziel, und endet hier
reading-starts-here = der Zug hat eine Ankunft, aber keine Herkunft, und beginnt hier
reading-duplicate = Zug { $train } steht zweimal mit denselben Zeiten da; die Wiederholung entfällt
reading-same-name = ein früherer Zug heisst ebenfalls { $train }
reading-over-midnight = das gilt für den Folgetag: der Fahrplan beginnt um { $time } und geht über Mitternacht
reading-one-day = das gilt als früh am selben Tag; nach Mitternacht schreiben Sie 24:10 statt 00:10
reading-maybe-afternoon = das gilt als früh am Morgen; für den Nachmittag schreiben Sie { $time }, und die späteren Zeiten ebenso
reading-long-stand = der Zug steht hier mindestens { $hours } Stunden; prüfen Sie seine beiden Zeiten
reading-unused-cell = diese Zelle wird nicht verwendet: { $cause }
reading-left-out = die Zeile entfällt nach Ihrer Angabe: { $cause }
reading-answered-columns = die Spalten werden nach Ihren Angaben gelesen
reading-answered = «{ $written }» wird nach Ihrer Angabe als «{ $meant }» gelesen
reading-answered-as-empty = «{ $written }» wird nach Ihrer Angabe als leere Zelle gelesen
