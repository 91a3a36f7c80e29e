## Die Aussenansicht.

pane-outside = Draussen
outside-view = Blick aus dem Stellwerk
outside-view-in-fog = Blick aus dem Stellwerk, im Nebel
outside-thing = Draussen: { $name }
outside-fog = Nebel: Ob ein Gleis frei ist, sieht man von hier aus nicht.

outside-follow = Zügen folgen
outside-follow-train = { $train } folgen
outside-follow-hint = Nochmals klicken für den nächsten Zug, oder einen Zug anklicken.
outside-look-at = Blick auf: { $place }
outside-west = Westkopf
outside-platforms = Perrons
outside-junction = Verzweigung
outside-east = Ostkopf
outside-zoom-in = Näher heran
outside-zoom-out = Weiter weg

outside-train = { $train } · { $kmh } km/h
outside-wreck = { $train } · Unfall
outside-wagons = Wagen ohne Triebfahrzeug
outside-barrier = Bahnübergang
outside-points-straight = gerade
outside-points-diverging = ablenkend
outside-points-ajar = eine Zunge liegt nicht an
outside-points-wedged = verkeilt

## Ein Signal aus der Nähe.

outside-as-the-driver-sees-it = So sieht es der Lokführer
outside-distant = Vorsignal { $name }*
outside-means-stop = Kein Zug darf vorbeifahren.
outside-means-one = Fahrt mit Streckengeschwindigkeit.
outside-means-two = Fahrt, über die Weichen mit 40 km/h.
outside-means-three = Fahrt, über die Weichen mit 60 km/h.
outside-means-six = Langsame Fahrt. Das nächste Signal ist nah und zeigt Halt.
outside-means-auxiliary = Am roten Licht vorbei, bereit zum Halt vor jedem Hindernis.
outside-means-dark = Ein dunkles Signal bedeutet Halt.
outside-announces-stop = Bremsen: Das Hauptsignal zeigt Halt.
outside-announces-one = Das Hauptsignal zeigt Fahrt.
outside-announces-two = Bis zum Hauptsignal auf 40 km/h bremsen.
outside-announces-three = Bis zum Hauptsignal auf 60 km/h bremsen.
outside-announces-dark = Ein dunkles Vorsignal bedeutet Warnung.
outside-dwarf-stop = Keine Fahrt darf vorbei.
outside-dwarf-caution = Das nächste Signal zeigt Halt, oder das Gleis endet.
outside-dwarf-proceed = Auch das nächste Signal ist offen.
outside-only-for-shunting = Es gilt nur für Rangierfahrten.
