# Practice: exercises that are drawn for a topic.

practice = Practice
practice-title = Practice: { $topic }
practice-topics = Topics
practice-topics-help = Each click draws a new exercise.
practice-suggested = Suggested for you
practice-suggested-help = From the findings and failed attempts in your recent shifts.
practice-mistakes = { $count ->
        [one] 1 recent mistake
       *[other] { $count } recent mistakes
    }
practice-no-topics = No train can run through this station, so there is nothing to practise.
practice-number = Exercise number
practice-any-number = any
practice-number-help = The same number gives everybody the same exercise.
practice-number-note = This is exercise { $number }.
practice-drawing = An exercise is being drawn and tried out…
practice-none = This station has no place for such an exercise.
practice-next = Another exercise

practice-trains = Entries and exits
practice-trains-about = Two trains, one after the other.
practice-trains-briefing = Two trains are due. Take each through the station and send it on, with all that belongs to it.
practice-crossing = Crossing
practice-crossing-about = Two trains from opposite sides at once.
practice-crossing-briefing = Two trains come from opposite sides at the same time. Let both pass without keeping either waiting.
practice-rush = Rush hour
practice-rush-about = Three trains in as many minutes.
practice-rush-briefing = Three trains follow each other closely. Decide on their order and their tracks, and keep them moving.
practice-shunting = Shunting
practice-shunting-about = A train to or from the sidings.
practice-shunting-briefing = A train begins or ends its run here. Shunt it between its platform and the sidings.
practice-closure = A closed track
practice-closure-about = The usual track is closed for workers.
practice-closure-briefing = A gang is at work on { $track }, which is closed. The apparatus knows nothing of that. Keep both trains off it.
practice-signal = A failed signal
practice-signal-about = Getting a train past a signal that will not clear.
practice-signal-briefing = A signal will not clear for the next train. Find out which, make sure of the way, and get the train past it.
practice-circuit = A failed track circuit
practice-circuit-about = Track that shows occupied without a vehicle.
practice-circuit-briefing = A piece of track shows occupied, and no train is known to be there. Have it checked before you let the next train over it.
practice-points = Failed points
practice-points-about = Points that must be wedged and run over slowly.
practice-points-briefing = Points on the next train's way have failed. Have them made safe, and get the train over them.
practice-block = A failed block
practice-block-about = Agreeing a train with the neighbour by telephone.
practice-block-briefing = The block of a line has failed. Agree the next train with the neighbour before it uses that line.
practice-engine = A failed engine
practice-engine-about = Bringing a helper engine to a train.
practice-engine-briefing = The next train will not get far. Listen to its driver, and see that it reaches its destination.
practice-tail = A missing tail lamp
practice-tail-about = Making sure that nothing is left on the line.
practice-tail-briefing = Watch the end of the next train. Until it is known to be complete, the line behind it counts as occupied.
practice-slow = A speed restriction
practice-slow-about = Giving each train its order to run slowly.
practice-slow-briefing = A piece of track may be run over only slowly. Give each train that goes there its order in good time.
