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
