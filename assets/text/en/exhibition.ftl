## Buttons

demo-try = Try it yourself
demo-tour = Guided tour
demo-back = Back
demo-next = Next
demo-watch = Watch
demo-skip = Skip task
demo-telephone = Telephone
demo-next-task = Next task
demo-to-result = My result
demo-again = Start again
demo-play = Free play
demo-leave = Leave (Esc)

## Above the caption

demo-faster = Time runs { $times } times as fast
demo-slower = Slow motion
demo-standing = The clock waits
demo-stop = Guided tour · stop { $number } of { $count }
demo-task = Task { $number } of { $count } · { $name }
demo-routing-digit = On the desk train { $train } is { $shown }: the { $digit } in front tells which way it goes.
demo-zoom = Touch an empty place to look closer, or to see it all again.

## Captions: what happens, and why

demo-opening = The signal box of { $station }
demo-opening-why = An unseen signaller works the keys below, and above you see what they do. Touch the picture to try it yourself.
demo-reconstruction = A reconstruction
demo-reconstruction-why = This track plan is a reconstruction, made for this program. The real station may have differed in places. The houses and the landscape are imagined.
demo-lull = The next train is due at { $time }
demo-lull-why = Until then the clock runs faster. Touch the desk to signal a train yourself.
demo-keys = Keys { $names }
demo-entry = Keys { $start } and { $end }: a route into track { $track }
demo-entry-why = Train { $train } needs a way in. Start and destination are pressed together; the apparatus then moves the points and locks them.
demo-exit = Keys { $start } and { $end }: out towards { $place }
demo-exit-why = Train { $train } is to go on to the line. The signal will clear only if the block reports that no other train is in its way.
demo-onward = Keys { $start } and { $end }: from signal to signal
demo-onward-why = The way of train { $train } is made of several routes, each from one signal to the next. Start and destination are pressed together.
demo-shunt = Keys { $start } and { $end }: a shunting route
demo-shunt-why = A shunting route lays and locks the points for train { $train }. Dwarf signals guide it at low speed.
demo-number = The number of train { $train } is keyed in
demo-number-why = It will travel with the train across the desk, and tells the next station which train is coming.
demo-why-depart = The signal is clear and the passengers are aboard. The departure signal tells the driver to start.
demo-why-bell = Bells along the line and at the next station ring to say that a train is coming.
demo-why-consent = The neighbour wants to send a train over a single line, and may do so only once this desk agrees.
demo-why-release = The movement is over. Its route is released by hand, which frees the points for the next one.
demo-why-erase-number = The train has gone, so its number is taken off the desk.
demo-why-silence = The bell has reported a fault. It is silenced, but the lamp stays lit until the fault is repaired.
demo-why-auxiliary = With the signal’s key, it lights the auxiliary signal. The driver may then pass the red light, slowly enough to stop short of anything.
demo-use-points = Together with the key “Steuerung”, it moves these points. Watch them outside.
demo-use-signal = A train’s route begins or ends here. For a route from here, press one of the keys that are ringed in blue.
demo-cleared = Signal { $name } shows proceed
demo-cleared-why = The points are locked and the track is clear. The white lights show the way, and no other train can be sent across it.
demo-fallen = Signal { $name } is back at stop
demo-fallen-why = The train has passed it and put it to stop itself. No second train can follow by mistake.
demo-why-entered = The neighbouring station has sent it on its way. Wherever it runs over a track circuit, the desk lights red.
demo-why-arrived = Its track shows red while it stands there. No signal can send another train in at speed.
demo-why-departed = Each signal that it passes falls back to stop by itself, and so protects it from behind.
demo-why-held = The signal shows stop until a route is set from it and the way ahead is clear.
demo-why-left = The block reports the line clear again, so the next train may follow.
demo-why-stabled = Its run has ended, and the platform is free for the next train.
demo-why-failed = The apparatus is built so that a defect stops the trains instead of endangering them.

## The tasks

demo-name-entry = Your first train
demo-name-crossing = Two trains cross
demo-name-fault = A fault
demo-name-collision = Can trains collide?
demo-preparing = One moment, please
demo-preparing-why = Your train is being got ready.
demo-task-entry = Here comes your train from { $place }
demo-task-entry-why = It has to stop at the signal, and only you can let it go on. A yellow ring will show you what to do.
demo-task-crossing = Two trains at once: from { $place } and from { $other }
demo-task-crossing-why = They are running towards each other. Give each a track of its own, and send both safely on their way.
demo-task-fault = Another train comes from { $place }
demo-task-fault-why = Keep an eye on its signal and on the desk. Something is about to go wrong.
demo-mishap-fuse = { $a } has gone dark!
demo-mishap-fuse-why = A fuse has blown. A dark signal means stop, and it cannot be cleared. Get the train past it safely all the same.
demo-mishap-track = A red light, though no train is there: { $a }
demo-mishap-track-why = A track circuit has failed, so the signal will not clear in the usual way. Get the train past it safely all the same.
demo-task-collision = Try to make two trains collide!
demo-task-collision-why = Trains from { $place } and from { $other } are here, and one of them has its route already. Just this once, you may do the wrong thing.
demo-under-way = Train { $train } is on its way
demo-under-way-why = It runs where the points lead it. Follow it on the desk too: it is ringed there.
demo-done-entry = Well done! Your train is on its way
demo-done-entry-why = It waited for your signal, and ran exactly where you sent it. A train cannot steer: the signal box does that.
demo-done-crossing = Well done! Both trains have got past
demo-done-crossing-why = Each had a route of its own, locked against the other. So it goes in a station, all day long.
demo-done-fault = Well done! The train got through in spite of the fault
demo-done-fault-why = When the apparatus cannot vouch for the way, a person must. That takes longer, and is just as careful.
demo-done-collision = No collision, however hard you tried
demo-done-collision-why = That is what an interlocking is for. People make mistakes, and it does not let a mistake become an accident.

## The steps of a task

demo-press = Press { $key }
demo-press-too = Now press { $key } as well
demo-work = Work { $key }
demo-unseal = Break the seal on { $key }
demo-unsealed = The seal is broken
demo-unsealed-why = This key bypasses a safeguard. A broken seal shows everyone that it has been used.
demo-wrong-key = That was { $key }.
demo-no-key = There is no key there.
demo-find-ring = Look for the yellow ring.
demo-find-button = Now you need the yellow button at the bottom right.
demo-only-watch = Just watch for now. Your turn will come.
demo-secure = The turned key keeps these points from moving until the train has passed.
demo-call-helper = A call for the repair
demo-call-helper-why = Somebody has to go out and mend it. That will take longer than the train can wait.
demo-call-inspect = A call to have the track checked
demo-call-inspect-why = Before a safeguard is bypassed, somebody looks on the spot whether the way is really clear.
demo-call-neighbour = A call to the next station
demo-call-neighbour-why = The two stations agree by word of mouth that the line is clear, and whose train may use it.
demo-call-points = A call to the staff at the points
demo-call-points-why = These points cannot be worked from here. Somebody sees to them by hand.
demo-call-pass = An order to the driver
demo-call-pass-why = Only with this order may the train pass the signal at stop. It runs slowly enough to halt short of anything.
demo-call-driver = A word with the driver
demo-call-driver-why = What no signal can show, the driver is told by word of mouth.
demo-answer-helper = The answer: “I am on my way to mend it.”
demo-answer-inspect = The answer: “I will go and look.”
demo-answer-neighbour = The next station: “Understood.”
demo-answer-points = The answer: “I will see to the points.”
demo-answer-pass = The driver: “Understood, past the signal on sight.”
demo-answer-driver = The driver: “Understood.”
demo-answer-clear = Word comes back: “All is clear.”
demo-answer-clear-why = A person has now made sure of what the apparatus cannot.
demo-chore-number = A colleague keys in the train’s number
demo-chore-number-why = It tells the next station which train is coming.
demo-chore-bell = A colleague rings the line bell
demo-chore-bell-why = Everyone along the line now knows that a train is coming.
demo-chore-tidy = A colleague tidies up behind the train
demo-chore-tidy-why = What the train no longer needs is put back, and so is free for the next route.
demo-chore-secure = A colleague secures the rest of the way
demo-chore-secure-why = It is done piece by piece, as you have begun, until no points can move under the train.
demo-chore-cancel = A colleague takes your route back
demo-chore-cancel-why = Its keys were flashing because it was stored, and waiting for the way to be free.
demo-dare-collision = With this you would send the train at { $a } straight into the other train’s way. Go on, try it!
demo-dare-derailment = Then try something else: move { $a }, just before the train that has the route.
demo-prevented-collision = The interlocking refuses: the signal stays at stop
demo-prevented-collision-why = { $reason } Track that is promised to one train cannot be given to another.
demo-prevented-derailment = The interlocking refuses: the points do not move
demo-prevented-derailment-why = { $reason } A route holds its points fast until the train has passed.

## The result

demo-result = Congratulations!
demo-result-why = Show it to somebody, or take a photograph. Afterwards all the keys are yours to try.
demo-certificate = Certificate
demo-certificate-title = On duty at { $station }
demo-certificate-summary = { $date } · { $minutes ->
        [0] { $seconds } s
       *[other] { $minutes } min { $seconds } s
    } in the signal box, without an accident
demo-date-format = %d/%m/%Y
demo-figure-trains = { $count ->
        [one] train signalled safely
       *[other] trains signalled safely
    }
demo-figure-signals = { $count ->
        [one] signal cleared
       *[other] signals cleared
    }
demo-figure-operations = { $count ->
        [one] operation
       *[other] operations
    }
demo-figure-right = of them right at the first try
demo-figure-refusals = { $count ->
        [one] trick foiled by the interlocking
       *[other] tricks foiled by the interlocking
    }

## Free play

demo-free = The desk is yours
demo-free-why = Press a red key, then one of the keys that are ringed in blue.
demo-refused = The interlocking does not allow that
demo-sealed = This key is sealed
demo-sealed-why = It bypasses a safeguard, and is only for trained staff in an emergency.

## Levers and switches

demo-part-points = The points are moved first, since they cannot be once the route is locked.
demo-part-release = One post decides which train may run, and releases its route to the boxes.
demo-part-consent = The box at the other end locks its own points for the route, and so gives its consent.
demo-part-route = The route lever holds the points while a train uses them. Behind the train it is put back.
demo-part-crank-lock = This key checks that the points are home and the track is clear. Only then does it free the signal’s crank.
demo-part-crank = The crank works the signal. It is the last to go over, and the first to be put back.
demo-part-route-switch = The switch locks the route and clears its signal. Behind the train it is put back.
demo-put-back = The train has passed, so this is put back. All is undone in the reverse order, until the way is free for the next train.
demo-cleared-why-frame = The points are locked, and no other train can be sent across its way.
demo-fallen-why-frame = The train has passed it. No second train can follow by mistake.
demo-why-entered-frame = The neighbouring station has sent it on its way, and it will need a route here.
demo-why-arrived-frame = While it stands there, no other train may be let into its track.
demo-why-departed-frame = Once it has gone, everything is put back in the reverse order.
demo-free-why-frame = Try any control. The apparatus says so when something else must come first.
