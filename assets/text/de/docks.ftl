## Arranging the docks

dock-arrange = Anordnen: { $pane }
dock-close = Schliessen: { $pane }
dock-calling = { $pane } (jemand wartet)
dock-close-this = Schliessen
dock-close-all = Alle Bereiche schliessen
dock-reset = Anordnung zurücksetzen
dock-to-right = Rechts neben den Stelltisch
dock-to-bottom = Unter den Stelltisch
dock-to-top = Über den Stelltisch
dock-to-window = In ein eigenes Fenster
dock-to-tab = Als Reiter neben «{ $pane }»
dock-stack = Aus den Reitern lösen
dock-up = Nach oben
dock-down = Nach unten
dock-left = Nach links
dock-right = Nach rechts
dock-edge-right = Breite des rechten Bereichs
dock-edge-bottom = Höhe des unteren Bereichs
dock-edge-top = Höhe des oberen Bereichs
dock-divider = Trennlinie zwischen { $first } und { $second }

## In the panes

pane-bookmarks = Lesezeichen
pane-bookmarks-add = Diesen Moment merken
pane-bookmarks-none = Noch ist kein Moment gemerkt.
pane-messages-none = Noch ist nichts geschehen.
legend-heading-symbols = Auf dem Stelltisch
legend-heading-working = Maus und Tastatur
help-docks = Ziehen Sie einen Reiter an einen anderen Rand des Stelltischs, oder nehmen Sie das Menü daneben. F6 führt zu den Reitern, F4 schliesst alle Bereiche.
help-replay = Die Leertaste spielt ab und hält an. Die Pfeile links und rechts gehen von Ereignis zu Ereignis. Ein Klick auf den Stelltisch zeigt die Ereignisse eines Elements, B setzt ein Lesezeichen.

## Bars and settings

bar-more = Mehr
bar-speed = Tempo: { $speed }
bar-paused = Pause
settings-text-size = Schriftgrösse
settings-text-larger = Grösser
settings-text-smaller = Kleiner
settings-text-too-large = Für diese Grösse ist das Fenster zu klein.
