## The locking table on paper

locking-title = Verschlusstabelle { $station }
locking-key = + ist der rechte Strang einer Weiche, von der Spitze aus gesehen, und - der linke. Von zwei Fahrbegriffen gilt der erste, solange das Ziel Halt zeigt.
locking-no-routes = Es gibt noch keine Fahrstrassen.
locking-train-routes = Zugfahrstrassen
locking-shunting-routes = Rangierfahrstrassen
locking-route = Fahrstrasse
locking-aspect = Fahrbegriff
locking-tracks = Gleise
locking-points = Weichen
locking-flank = Flankenschutz
locking-circuits = Gleisstromkreise
locking-crossings = Bahnübergänge
