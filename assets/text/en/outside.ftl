## The outside view.

pane-outside = Outside
outside-view = View from the signal box
outside-view-in-fog = View from the signal box, in fog
outside-thing = Outside: { $name }
outside-fog = Fog: you cannot see from here whether a track is clear.

outside-follow = Follow trains
outside-follow-train = Follow { $train }
outside-follow-hint = Click again for the next train, or click a train.
outside-look-at = Look at: { $place }
outside-west = West end
outside-platforms = Platforms
outside-junction = Junction
outside-east = East end
outside-zoom-in = Look closer
outside-zoom-out = Look from further away

outside-train = { $train } · { $kmh } km/h
outside-wreck = { $train } · accident
outside-wagons = Vehicles without an engine
outside-barrier = Level crossing
outside-points-straight = straight on
outside-points-diverging = diverging
outside-points-ajar = a blade does not close
outside-points-wedged = wedged

## The close-up of a signal.

outside-as-the-driver-sees-it = As the driver sees it
outside-distant = Distant { $name }*
outside-means-stop = No train may pass.
outside-means-one = Proceed as fast as the line allows.
outside-means-two = Proceed, at 40 km/h over the points.
outside-means-three = Proceed, at 60 km/h over the points.
outside-means-six = Proceed slowly. The next signal is near, and at stop.
outside-means-auxiliary = Pass the red light, ready to stop short of anything.
outside-means-dark = A dark signal means stop.
outside-announces-stop = Brake: the main signal is at stop.
outside-announces-one = The main signal is clear.
outside-announces-two = Slow down to 40 km/h by the main signal.
outside-announces-three = Slow down to 60 km/h by the main signal.
outside-announces-dark = A dark distant means warning.
outside-dwarf-stop = No movement may pass.
outside-dwarf-caution = The next signal is at stop, or the track ends.
outside-dwarf-proceed = The next signal is open too.
outside-only-for-shunting = It applies only to shunting movements.
