## Die Worte einer Übung, die aus einem Augenblick einer Schicht entsteht

exercise-title = { $shift }, ab { $time }
exercise-briefing = Sie übernehmen in { $station } um { $time }, mitten in einer Schicht. Verschaffen Sie sich zuerst einen Überblick: Es können Fahrstrassen eingestellt und Züge unterwegs sein, und vielleicht ist etwas gestört. Führen Sie dann die Züge nach den Vorschriften.
exercise-send-on = Lassen Sie Zug { $train } nach { $neighbour } weiterfahren.
exercise-start = Stellen Sie Zug { $train } bereit, und lassen Sie ihn nach { $neighbour } abfahren.
exercise-put-away = Lassen Sie Zug { $train } seine Fahrt beenden, und stellen Sie ihn weg.
exercise-hint = Hier beginnt die Musterlösung für Zug { $train }.
exercise-no-train = Von hier aus lässt sich in anderthalb Stunden kein Zug ans Ziel bringen, der das Stellwerk dazu braucht.
exercise-no-solution = Von hier aus besteht nicht einmal der automatische Wärter: { $finding }

## In der Wiedergabe eine Übung machen

exercise-make = Als Übung speichern…
exercise-make-help = Macht eine Lektion, die in diesem Augenblick beginnt, mit Zielen und einer Musterlösung.
exercise-heading = Übung ab { $time }
exercise-working = Die Ziele und eine Musterlösung werden ermittelt…
exercise-time-allowed = Verfügbare Zeit: { $minutes } Minuten
exercise-save = Speichern…
exercise-try = Jetzt ausprobieren
exercise-close = Schliessen
