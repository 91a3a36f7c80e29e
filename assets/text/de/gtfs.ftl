## Why a feed is refused

gtfs-at = { $file }, Zeile { $line }: { $cause }
gtfs-unreadable = Der Feed lässt sich nicht lesen: { $cause }
gtfs-no-zip = Das ist keine Zip-Datei, oder sie ist unvollständig. Ein GTFS-Feed ist eine Zip-Datei mit Dateien wie stop_times.txt.
gtfs-no-file = Das ist kein vollständiger GTFS-Feed: { $file } fehlt oder ist leer.
gtfs-no-calendar = Das ist kein vollständiger GTFS-Feed: Er hat weder calendar.txt noch calendar_dates.txt.
gtfs-several-feeds = Die Zip-Datei enthält mehrere Feeds, in { $first } und { $second }. Entpacken Sie sie und öffnen Sie einen davon.
gtfs-too-large = Entpackt hat der Feed { $size } GB. Die Grenze liegt bei { $most } GB.
gtfs-false-size = Die Datei ist grösser als angegeben.
gtfs-damaged = Die Datei ist beschädigt: { $cause }
gtfs-cancelled = Das Lesen wurde abgebrochen.
gtfs-line-too-long = Die Zeile ist länger als die Grenze von { $most } kB.
gtfs-open-quote = Ein Anführungszeichen wird auf seiner Zeile nicht geschlossen.
gtfs-no-column = In der Kopfzeile fehlt die Spalte «{ $column }».
gtfs-bad-number = { $column } ist «{ $value }» und keine ganze Zahl.
gtfs-bad-date = { $column } ist «{ $value }» und kein Datum wie 20210616.
gtfs-bad-time = { $column } ist «{ $value }» und keine Zeit wie 08:05:00.
gtfs-bad-weekday = { $column } ist «{ $value }» und muss 0 oder 1 sein.
gtfs-bad-exception = { $column } ist «{ $value }» und muss 1 oder 2 sein.
gtfs-no-headway = { $column } muss grösser als 0 sein.
gtfs-ends-before-start = { $column } ist { $value } und liegt vor start_time.
gtfs-undefined = { $column } ist «{ $value }» und fehlt in { $file }.
gtfs-defined-twice = { $column } «{ $value }» kommt zweimal vor.
gtfs-sequence-twice = stop_times.txt: Die Fahrt «{ $trip }» hat die stop_sequence { $sequence } zweimal.
gtfs-end-without-time = stop_times.txt: Die Fahrt «{ $trip }» hat keine Zeit in { $stop }, wo sie beginnt oder endet.
gtfs-leaves-before-arrival = stop_times.txt: Die Fahrt «{ $trip }» fährt ab, bevor sie angekommen ist.
gtfs-too-many-stops = Der Feed hat mehr Haltestellen als die Grenze von { $most }.
gtfs-too-many-routes = Der Feed hat mehr Linien als die Grenze von { $most }.
gtfs-too-many-services = An diesem Tag gelten mehr Kalender als die Grenze von { $most }.
gtfs-too-many-trips = An diesem Tag gibt es mehr Fahrten als die Grenze von { $most }.
gtfs-too-many-rows = Die Züge des Bahnhofs haben in dieser Datei mehr Zeilen als die Grenze von { $most }.
gtfs-too-many-trains = Der Tag hat mehr Züge als die Grenze von { $most }.
gtfs-no-days = Der Kalender des Feeds hat keinen Tag, an dem etwas verkehrt.
gtfs-date-outside = Der Feed gilt nicht am { $date }, sondern vom { $first } bis zum { $last }.
gtfs-no-stop = Der Feed hat keine Haltestelle «{ $name }».
gtfs-no-stop-but = Der Feed hat keine Haltestelle «{ $name }». Ist es eine von diesen?
gtfs-ambiguous-stop = Züge halten an mehreren Orten, die «{ $name }» sein könnten. Welcher ist es?
gtfs-no-trains = Der Feed hat an diesem Tag keinen Zug in { $name }.
gtfs-only-others = Der Feed hat an diesem Tag keinen Zug in { $name }, nur Busse, Trams oder Schiffe.
gtfs-none-left = Kein Zug dieses Tages kann in diesem Bahnhof verkehren.

## Notes on the timetable

gtfs-note-no-trains = { $count ->
    [one] Eine Fahrt mit Bus, Tram oder Schiff ist
   *[other] { $count } Fahrten mit Bus, Tram oder Schiff sind
  } weggelassen.
gtfs-note-headway = Für { $count ->
    [one] einen Zug
   *[other] { $count } Züge
  } nennt der Feed nur den Takt. Die Zeiten sind von dessen Beginn an gezählt.
gtfs-note-estimated = Für { $count ->
    [one] einen Zug
   *[other] { $count } Züge
  } nennt der Feed hier keine Zeit. Sie ist aus den Halten davor und danach geschätzt.
gtfs-note-passing = Hier hält kein Zug. Aufgeführt sind die Züge von einem Ort hinter dem einen Nachbarn zu einem Ort hinter dem anderen, mit geschätzten Zeiten.
gtfs-note-coupled = Diese Fahrten verkehren als Teil eines anderen Zuges und haben keine eigene Zeile: { $names }.
gtfs-note-joined = Diese Züge enden und beginnen im Feed hier neu und haben je eine Zeile: { $names }.
gtfs-note-renamed = Mehrfach vorkommende Nummern haben einen Buchstaben erhalten: { $names }.
gtfs-note-no-such-platform = Für { $count ->
    [one] einen Zug
   *[other] { $count } Züge
  } entfällt das Gleis, weil der Bahnhof keines dieses Namens hat: { $names }.
gtfs-note-unfit-platform = Für { $count ->
    [one] einen Zug
   *[other] { $count } Züge
  } entfällt das Gleis, weil sich das gleichnamige des Bahnhofs nicht eignet: { $names }.
gtfs-note-unworkable = Für { $count ->
    [one] einen Zug
   *[other] { $count } Züge
  } hat der Bahnhof keinen Fahrweg. Im Fahrplan fehlt deshalb: { $names }.
gtfs-note-too-late = Züge ab 48:00 Uhr sind weggelassen: { $names }.
gtfs-note-unlinked = Der Umlauf dieser Züge lässt sich nicht fahren. Sie enden deshalb hier: { $names }.

## The dialog

gtfs-title = Fahrplan aus einem GTFS-Feed
gtfs-home = GTFS-Feed…
gtfs-home-about = Ein echter Tag, wie ihn die Bahn publiziert
gtfs-choose-title = GTFS-Feed öffnen
gtfs-choose-help = Pfad der Zip-Datei oder des Ordners, in den sie entpackt wurde:
gtfs-choose-button = Öffnen
gtfs-opening = Haltestellen und Kalender werden gelesen…
gtfs-reading = Die Züge dieses Tages werden gesucht…
gtfs-station = Bahnhof
gtfs-stop = Sein Name im Feed
gtfs-period = Vom { $first } bis { $last }
gtfs-summary = { $count ->
    [one] Ein Zug
   *[other] { $count } Züge
  }
gtfs-hours = von { $first } bis { $last }
gtfs-busiest = Züge je Stunde. Die dichteste hat { $count }.
gtfs-places = In welcher Richtung liegen diese Orte?
gtfs-places-help = Wählen Sie den Nachbarn, über den ihre Züge kommen und gehen. Die Antworten bleiben gespeichert.
gtfs-place-choose = Wählen…
gtfs-answers-unsaved = Die Antworten lassen sich nicht speichern: { $cause }
gtfs-run = Schicht beginnen
gtfs-edit = Im Editor öffnen
gtfs-save = Speichern…

## The date picker. The short date is in the notation of strftime, and spaces part the names in a list.

calendar-short-date = %-d.%-m.%Y
calendar-long-date = { $weekday }, { $day }. { $month } { $year }
calendar-months = Januar Februar März April Mai Juni Juli August September Oktober November Dezember
calendar-weekdays = Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag
calendar-previous = Voriger Monat
calendar-next = Nächster Monat
calendar-keys = Pfeiltasten wählen den Tag, Bild auf und Bild ab den Monat.
