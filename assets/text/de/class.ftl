# The class: trainees against lessons.

class = Klasse
class-summary = { $shifts ->
        [one] 1 Schicht
       *[other] { $shifts } Schichten
    }, { $trainees ->
        [one] 1 Person
       *[other] { $trainees } Personen
    }, { $lessons ->
        [one] 1 Lektion
       *[other] { $lessons } Lektionen
    }
class-nameless = Ohne Namen
class-lesson = Lektion
class-columns = Name|Lektion|Bahnhof|Titel|Versuche|Ergebnis|Unterbrochene Prüfungen|Befunde|Letzter Versuch
class-unfinished = Nicht beendet
class-helped = Mit Hilfe geschafft
class-examined = Als Prüfung bestanden
class-interrupted = Die Prüfung wurde unterbrochen.
class-standing = { $result }, { $count ->
        [one] 1 Versuch
       *[other] { $count } Versuche
    }
class-passed-count = { $count } bestanden
class-findings = Die häufigsten Befunde
class-spread = { $count ->
        [one] einmal
       *[other] { $count }-mal
    }, bei { $trainees ->
        [one] 1 Person
       *[other] { $trainees } Personen
    }
class-left-out = Nicht berücksichtigt
class-key = Die Zahl nennt die Versuche. Ein umringter Haken ist im Prüfungsmodus bestanden, ! eine unterbrochene Prüfung. Ein Klick auf ein Feld zeigt die Versuche.
class-page-key = ✓ bestanden, ✓✓ im Prüfungsmodus bestanden, ✗ nicht bestanden, ○ nicht beendet, ! eine Prüfung wurde unterbrochen. Die Zahl nennt die Versuche.
class-empty = Hier ist kein Versuch an einer Lektion aufgezeichnet. Wählen Sie den Ordner mit den Aufzeichnungen Ihrer Klasse, oder ziehen Sie ihn ins Fenster.
class-reading = Die Aufzeichnungen werden gelesen…
class-choose = Ordner wählen…
class-choose-title = Der Ordner einer Klasse
class-choose-help = Pfad eines Ordners mit aufgezeichneten Schichten eingeben oder den Ordner ins Fenster ziehen.
class-choose-button = Ordner öffnen
class-read-again = Neu einlesen
class-save-table = Als CSV speichern…
class-close = Schliessen
file-class = klasse
