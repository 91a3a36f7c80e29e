## Die Auswertung jeder Schicht

debrief-free-shift = Freie Schicht
debrief-count =
    { $count ->
        [0] Keine Befunde
        [one] Ein Befund
       *[other] { $count } Befunde
    }
debrief-shift =
    { $trains ->
        [0] Kein Zug hat seine Fahrt beendet
        [one] Ein Zug hat seine Fahrt beendet
       *[other] { $trains } Züge haben ihre Fahrt beendet
    }, und { $operations ->
        [0] von Hand wurde nichts bedient.
        [one] es gab eine Bedienung von Hand.
       *[other] es gab { $operations } Bedienungen von Hand.
    }
debrief-unfinished = Nicht beendet
ending-unfinished = Die Aufzeichnung hört vor dem Ende der Lektion auf.
breach-other = Anderer Befund
debrief-simulated = Die Aufzeichnung enthält keine Befunde. Die ganze Schicht wurde deshalb neu simuliert und nach den heutigen Regeln beurteilt.
debrief-estimated = Die Aufzeichnung enthält keine Befunde und lässt sich ab { $time } nicht mehr gleich simulieren. Von da an wird beurteilt, was sie zeigt; die Standorte der Züge sind geschätzt. Beurteilt werden dort nur Nottasten, automatischer Betrieb, Fehlleitungen und Unfälle.
debrief-interrupted = Um { $time } unterbrochen und aus der Aufzeichnung fortgesetzt.
debrief-wound-back = Unterbrochen: Der Versuch war bis { $reached } gekommen und wurde ab { $time } fortgesetzt.
debrief-hindsight = Die Aufzeichnung war bis dahin schon angesehen oder verwendet worden. Der Versuch zählt deshalb nicht als Prüfung.
debrief-spell = Ab { $time } bediente { $name }.
debrief-spell-nameless = Ab { $time } bediente jemand ohne Namensangabe.
debrief-shared = An diesem Versuch hat mehr als eine Person gearbeitet. Er zählt deshalb nicht für den Kurs.
debrief-automatic = Der automatische Wärter war ganz oder zeitweise eingeschaltet.

## Was sich lernen lässt

debrief-went-well = Das lief gut
debrief-delays = Verursachte Verspätung
debrief-needless = Unnötige Bedienungen
debrief-more = und { $count } weitere
well-goals = Alle Ziele wurden erreicht, { $span } vor Ablauf der Zeit.
well-rules = Keine Vorschrift wurde verletzt.
well-made-sure = Sie haben sich am Telefon vergewissert und keine vorgeschriebene Kontrolle ausgelassen.
well-unhindered =
    { $count ->
        [one] Zug { $train } fuhr ohne Halt vor einem Signal ein.
       *[other] { $count } Züge fuhren ohne Halt vor einem Signal ein.
    }
well-punctual =
    { $count ->
        [one] Zug { $train } fuhr mit weniger als einer Minute Verspätung ab.
       *[other] { $count } Züge fuhren mit weniger als einer Minute Verspätung ab.
    }
well-economy = Sie brauchten nicht mehr Bedienungen als die Musterlösung.
well-sure-hand = Keine Ihrer { $count } Bedienungen wurde abgewiesen oder zurückgenommen.
well-unaided = Sie haben ohne Hinweise bestanden.
delay-waited = Zug { $train } wartete { $span }, obwohl sein Weg frei war.
delay-arrived = { $train } kam { $span } später am Perron an als in der Musterlösung.
delay-departed = { $train } fuhr { $span } später ab als in der Musterlösung.
delay-left = { $train } erreichte die Nachbarstation { $span } später als in der Musterlösung.
needless-refused = abgewiesen
needless-no_effect = änderte nichts auf dem Stelltisch
needless-taken_back = Fahrstrasse unbenützt zurückgenommen
needless-misdirected = an die falsche Stelle gerichtet
operation-press = { $what } gedrückt
operation-type = { $what } eingetippt
operation-turn = Bedient: { $what }
operation-unseal = Plombe gebrochen: { $what }

## Die beiden Wege

ways = Ihr Weg und die Musterlösung
ways-trainee = Ihr Weg
ways-model = Musterlösung
ways-goal = Ziel erreicht: { $goal }
ways-show = Mit der Musterlösung vergleichen
ways-hide = Zurück zum Ergebnis

## Im Fenster

pane-findings = Befunde
lane-findings = Befunde
findings-none = Bisher gibt es keinen Befund.
findings-none-recorded = In dieser Schicht gab es keinen Befund.
findings-with-instructor = Die Befunde stehen auf dem Instruktionspult. Hier erscheinen sie, sobald es geschlossen ist.
findings-debrief-so-far = Auswertung bis jetzt
shift-end = Schicht beenden
shift-end-help = Schliesst die Aufzeichnung ab und zeigt die Auswertung.
debrief-put-away = Auswertung schliessen
examination-running = Diese Prüfung läuft noch und kann deshalb nicht abgespielt werden.
lesson-gone-on = Die Lektion geht ab { $time } weiter.
examination-gone-on = Die Prüfung geht ab { $time } weiter. Der Unterbruch wird festgehalten.
lesson-not-gone-on = Die aufgezeichnete Lektion ist nicht mehr lesbar. Es geht deshalb als freie Schicht weiter.
offer-examination = Es ist eine Prüfung, und sie geht als Prüfung weiter. Der Unterbruch wird festgehalten.
list-passed = bestanden
list-not-passed = nicht bestanden
list-unfinished = nicht beendet
list-interrupted = unterbrochen
findings-assessing = Die Aufzeichnung wird ausgewertet…
findings-new = Befund: { $name }. Den Grund nennt Ansicht › Befunde.
debrief-show = Auswertung zeigen
debrief-go-to = Zu { $time } gehen
ways-lanes = Beide Wege auf einer Zeitachse. Die Tabelle darunter nennt dieselben Schritte.
topic-finding = Befunde
offer-trainee = Am Stelltisch war { $name }.
offer-lesson = Unbeendet lassen
