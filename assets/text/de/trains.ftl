# Die Liste der Züge.
trains-settled-track = Gleis { $track }
trains-suggested-track = Vorschlag Gleis { $track }
trains-any-track = Gleis frei wählbar
trains-runs-through = Durchfahrt
trains-late =
    { $minutes ->
        [0] pünktlich
       *[other] { $minutes } Min. verspätet
    }

# Worauf ein Zug wartet.
waits-for-signaller = Sein Weg ist frei: Er wartet auf Sie.
waits-for-train = { $train } ist ihm im Weg.
waits-for-route = Er wartet, bis { $route } frei ist.
waits-would-jam = Führe er jetzt, wäre { $train } eingeschlossen.
waits-fault = Auf seinem Weg ist eine Störung zu umgehen.
waits-no-way = Von hier führt kein Weg weiter.
waits-its-turn = Ein früherer Zug hat den Vortritt.

chart-waiting = Wartend
chart-not-set-off = noch nicht abgefahren
chart-any-track = Ohne Gleis
