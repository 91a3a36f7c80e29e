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
