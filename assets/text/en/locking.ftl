## The locking table on paper

locking-title = Locking table of { $station }
locking-key = + is the right leg of points, seen from the toe, and - the left. Of two aspects, the first shows while the destination is at stop.
locking-no-routes = There are no routes yet.
locking-train-routes = Train routes
locking-shunting-routes = Shunting routes
locking-route = Route
locking-aspect = Aspect
locking-tracks = Tracks
locking-points = Points
locking-flank = Flank protection
locking-circuits = Track circuits
locking-crossings = Level crossings
