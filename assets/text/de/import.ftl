## Das Importfenster

import-title = Fahrplan für { $station }
import-none = hat keinen Fahrplan
import-sheets = Zu lesende Blätter
import-hidden-sheet = { $name } (ausgeblendet)
import-shown-sheet = Gezeigtes Blatt
import-header = Kopfzeile
import-header-row = Zeile { $row }: { $text }
import-no-header = Keine: die Tabelle beginnt mit einem Zug
import-forget-columns = Meine Spalten vergessen
import-column = Spalte { $letter }

import-places = Welcher Ort liegt wo?
import-places-help = Wählen Sie die Nachbarstation, über die man dorthin fährt.
import-place-here = Diese Station
import-tracks = Welches Gleis ist gemeint?
import-tracks-help = Die Station hat kein Hauptgleis dieses Namens.
import-track = Gleis { $name }
import-any-track = Beliebiges Gleis
import-classes = Welche Gattung ist gemeint?
import-classes-help = Sie bestimmt Anfahren und übliche Länge eines Zuges.
import-unanswered = Wählen…
import-cells = { $count ->
        [one] einmal
       *[other] { $count }-mal
    }

import-findings = Fehler und Hinweise
import-no-findings = Es gibt keine.
import-leave-out = Weglassen
import-leave-row-out = Zeile { $row } weglassen
import-leave-all-out = Alle { $count } fehlerhaften Zeilen weglassen

import-run = Schicht beginnen
import-edit = Im Editor öffnen
import-read-again = Datei neu lesen
import-choose-sheet = Mehrere Blätter enthalten einen Fahrplan. Wählen Sie, welche gelesen werden.
import-unclear = Geben Sie zuerst an, wo der Fahrplan steht und was die Spalten bedeuten.
import-ready = { $trains ->
        [one] Ein Zug ist bereit
       *[other] { $trains } Züge sind bereit
    }{ $left ->
        [0] {""}
        [one] , eine Zeile entfällt
       *[other] , { $left } Zeilen entfallen
    }.
import-bad-rows = { $bad ->
        [one] Eine Zeile ist
       *[other] { $bad } Zeilen sind
    } zu klären oder wegzulassen.
import-not-kept = Ihre Angaben gelten für dieses Mal, lassen sich aber nicht speichern: { $cause }

## Die Leiste über dem Stelltisch

import-notes = { $count ->
        [one] Ein Hinweis
       *[other] { $count } Hinweise
    } zum Fahrplan
import-review = Ansehen…
import-notes-close = Ausblenden
import-saved-title = Fahrplan gespeichert
import-saved = Seine Datei hat sich seit Beginn dieser Schicht geändert.
import-reload = Damit neu beginnen
