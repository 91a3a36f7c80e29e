## What is wrong with a working in a timetable

working-does-not-end-here = train { $train } runs on, so it cannot form another; leave `to` or `forms` empty
working-missing = train { $train } forms { $formed }, but the timetable has no such train
working-named-twice = train { $train } names { $formed } twice under `forms`
working-does-not-start-here = train { $train } forms { $formed }, but that does not start here; leave its `from` empty
working-leaves-too-early = train { $train } forms { $formed }, but that leaves at { $departure }, before its vehicles arrive at { $arrival }
working-circle = train { $train } forms { $formed }, which leads in a circle back to { $train }
working-lengths-differ = the lengths in the working of train { $train } do not add up: { $arriving } m arrive and { $leaving } m leave
working-too-long = the vehicles in the working of train { $train } are { $metres } m long together; the most is { $most } m
working-too-many-trains = the working of train { $train } has more than { $most } trains
working-other-track = train { $train } is booked for track { $own }, but shares its vehicles with { $other } on track { $theirs }; they stay on one track
working-too-little-time = train { $train } will leave late: its vehicles are not ready before { $earliest }
working-by-sidings = the vehicles of train { $train } go by way of the sidings, which takes longer: no platform suits all the trains of their working
working-no-common-track = the working of train { $train } cannot be worked: no track is reached by all its arriving trains and left by all its departing ones
working-no-room = the working of train { $train } is too long: no track has room to turn, split or join its trains, and the station has no sidings

## While a shift is worked

doing-forming = waiting to become another train
train-handed-over = Train { $train } has handed over its vehicles on { $a }.
train-formed = Train { $train } is formed on { $a }.
train-cancelled = Train { $train } is cancelled: it has no vehicles.
waits-for-vehicles = It waits for the vehicles of { $train }.
trains-becomes = Becomes { $trains }
trains-splits = Is split into { $trains }
trains-joins = Is joined with { $others } to form { $trains }
trains-formed-of = Formed of { $trains }
trains-by-sidings = { $working }, by way of the sidings
trains-and = { $first } and { $last }

order-stable = Put the vehicles away
topic-form = Form a train
question-vehicles = Of which vehicles?
question-onward = Which train?
heading-booked = Booked
heading-extra = Extra train
piece-vehicles = { $name } ({ $metres } m)
piece-onward = { $train } to { $to }
said-form = The vehicles { $vehicles } are to form train { $train }.
said-form-extra = The vehicles { $vehicles } are to form the extra train { $train } to { $to }.
