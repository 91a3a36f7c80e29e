## The named views

navigation-views = Ausschnitte
navigation-view = Zeigen: { $name }
navigation-view-key = Taste { $digit }
navigation-west-end = Westkopf
navigation-east-end = Ostkopf
navigation-platforms = Perrons
navigation-tracks = Gleise
navigation-triangle = Gleisdreieck
navigation-group-keys = Gruppentasten
navigation-emergency-keys = Nottasten
navigation-levers = Hebel
navigation-levers-west = Hebel West
navigation-levers-east = Hebel Ost
navigation-section-names = Abschnittsnamen
navigation-section-names-help = Schreibt die Namen, mit denen Meldungen die Abschnitte nennen, blau auf den Stelltisch.

## Below the desk

navigation-minimap = Übersicht des Stelltischs
navigation-diagram = Gleistafel
navigation-further-keys = Weitere Gruppentasten

## The markers at the edge

navigation-flashes = { $thing } blinkt
navigation-hinted = { $thing } ist markiert
navigation-destination = { $thing } kommt als Ziel in Frage
navigation-waits = Zug { $train } wartet: { $signal }
navigation-cut-off = Weitere Tasten
navigation-cut-off-help = Einige Tasten sind ausser Sicht. Den ganzen Stelltisch einpassen.
navigation-more = { $count } weitere. { $first }

## The search

navigation-search = Auf dem Stelltisch suchen
navigation-search-hint = Suchen  /
navigation-train = Zug { $train }
navigation-window = Transparent «{ $label }»
navigation-not-yet-here = noch nicht im Bahnhof
navigation-gone = hat den Bahnhof verlassen
navigation-withheld = in der Prüfung nicht gezeigt
navigation-nothing-found = Hier heisst nichts so.
navigation-more-found = und { $count } weitere
