## Buttons

demo-try = Try it yourself
demo-tour = Guided tour
demo-next = Next
demo-watch = Watch
demo-another = New task
demo-leave = Leave (Esc)
demo-faster = time runs { $times } times as fast
demo-slower = slow motion
demo-stop = Stop { $number } of { $count }

## Captions: what happens, and why

demo-opening = The signal box of { $station }
demo-opening-why = An unseen signaller is at work here, and you can watch every key that is pressed. Touch the desk to try it yourself.
demo-lull = The next train is due at { $time }
demo-lull-why = Until then the clock runs faster. Touch the desk to signal a train yourself.
demo-entry = Keys { $start } and { $end }: a route into track { $track }
demo-entry-why = Train { $train } needs a way in. Start and destination are pressed together; the apparatus then moves the points and locks them.
demo-exit = Keys { $start } and { $end }: out towards { $place }
demo-exit-why = Train { $train } is to go on to the line. The signal will clear only if the block reports that no other train is in its way.
demo-onward = Keys { $start } and { $end }: from signal to signal
demo-onward-why = The way of train { $train } is made of several routes. They are set from the far end, so that it need not stop in between.
demo-shunt = Keys { $start } and { $end }: a shunting route
demo-shunt-why = The vehicles of train { $train } are to move within the station. Dwarf signals guide them at low speed.
demo-number = The number of train { $train } is keyed in
demo-number-why = It will travel with the train across the desk, and tells the next station which train is coming.
demo-why-depart = The signal is clear and the passengers are aboard. The departure signal tells the driver to start.
demo-why-bell = Bells along the line and at the next station ring to say that a train is coming.
demo-why-consent = The neighbour wants to send a train over a single line, and may do so only once this desk agrees.
demo-why-release = The movement is over. Its route is released by hand, which frees the points for the next one.
demo-why-erase-number = The train has gone, so its number is taken off the desk.
demo-why-silence = The bell has reported a fault. It is silenced, but the lamp stays lit until the fault is repaired.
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

## The visitor

demo-task = Your task: a train from { $place } is waiting at signal { $signal }
demo-task-first = Give it a route. First press { $key }, in the yellow ring.
demo-task-next = Good. Now press { $key }, in the yellow ring.
demo-task-wrong = That was another key. Press { $key }, in the yellow ring.
demo-task-wait = Now watch: the apparatus checks the way and locks it.
demo-done = Well done! You have cleared signal { $name }
demo-done-why = Your train is setting off: follow the red lights. All the keys are now yours to try.
demo-free = The desk is yours
demo-free-why = Press a red key, then one of the keys that are ringed in blue.
demo-refused = The interlocking does not allow that
demo-sealed = This key is sealed
demo-sealed-why = It bypasses a safeguard, and is only for trained staff in an emergency.

## Levers and switches

demo-control = { $control }, for train { $train }
demo-part-points = The points are moved first, since they cannot be once the route is locked.
demo-part-release = One post decides which train may run, and releases its route to the boxes.
demo-part-route = The route lever holds the points while a train uses them. Behind the train it is put back.
demo-part-crank = The crank works the signal. It is the last to go over, and the first to be put back.
demo-part-route-switch = The switch locks the route and clears its signal. Behind the train it is put back.
demo-cleared-why-frame = The points are locked, and no other train can be sent across its way.
demo-fallen-why-frame = The train has passed it. No second train can follow by mistake.
demo-why-entered-frame = The neighbouring station has sent it on its way, and it will need a route here.
demo-why-arrived-frame = While it stands there, no other train may be let into its track.
demo-why-departed-frame = Once it has gone, everything is put back in the reverse order.
demo-free-why-frame = Try any control. The apparatus says so when something else must come first.
