## Leaving a lesson

hand-in-title = Diesen Versuch beenden?
hand-in-text = Er wird ausgewertet, wie er steht, und lässt sich nicht fortsetzen. Bis zur Antwort steht die Uhr.
hand-in-confirm = Jetzt abgeben
hand-in-cancel = Weiterarbeiten

## The list of recordings

list-search = Suchen
list-search-hint = Bahnhof, Name, Datum oder Datei
list-no-match = Keine Aufzeichnung passt zur Suche.
list-more = Gezeigt sind die neusten { $shown } von { $count }. Die Suche findet auch die übrigen.
list-rename = Umbenennen…
list-rename-named = { $name } umbenennen
list-delete = Löschen…
list-delete-named = { $name } löschen
rename-title = Aufzeichnung umbenennen
rename-name = Neuer Name
rename-confirm = Umbenennen
delete-title = Diese Aufzeichnung löschen?
delete-text = «{ $name }» wird samt Lesezeichen gelöscht. Das lässt sich nicht rückgängig machen.
delete-confirm = Löschen
filing-being-written = Diese Schicht wird noch aufgezeichnet.
filing-being-replayed = Diese Aufzeichnung wird gerade abgespielt. Zuerst die Wiedergabe verlassen.
filing-no-name = Die Aufzeichnung braucht einen Namen.
filing-forbidden-character = Ein Name darf weder / \ : * ? " < > | noch Steuerzeichen enthalten.
filing-outer-dot = Ein Name darf nicht mit einem Punkt beginnen oder enden.
filing-reserved-name = Windows braucht diesen Namen für ein Gerät. Bitte einen anderen wählen.
filing-name-taken = Eine andere Datei heisst schon so.
filing-failed = Die Datei lässt sich nicht ändern: { $cause }

## Saving

save-waits = Ein Dialog zum Speichern ist noch offen. Bitte zuerst jenen beantworten.
