## Findings: the name, what happened, and the rule. $a is the element with its kind.

breach-release_before_train = Emergency release before a train
found-release_before_train = { $a } was released while train { $train } was approaching, or stood before the clear signal.
rule-release_before_train = Put the signal to stop first, and release only once the train stands before it. Until then it may be unable to stop, and the points are free to move.
breach-release_under_movement = Release under a movement
found-release_under_movement = { $a } was released while { $train } was moving over it or towards it.
rule-release_under_movement = Put the dwarf to stop with the emergency stop key, and release only once nothing is moving.
breach-past_obstacle = Shunting route past an obstacle
found-past_obstacle = { $a } showed proceed although { $train } stood beyond it.
rule-past_obstacle = End the route at the first dwarf in or after the occupied track. Only then does the last dwarf before the vehicles show caution.
breach-fly_shunt = Fly shunt set from the wrong end
found-fly_shunt = The route from { $a } was set before the rest of the way stood open for { $train }.
rule-fly_shunt = Wagons that have been pushed off cannot stop at a dwarf. Set the parts one by one from the destination backwards, the start last.
breach-unchecked_track = Track not checked
found-unchecked_track = A train was allowed past { $a } without a track check that found the way clear.
rule-unchecked_track = Here the apparatus does not prove the way clear. Have it checked first, and wait for the answer.
breach-unchecked_points = Points not checked
found-unchecked_points = The bypass was used on { $a } without a check that found them clear.
rule-unchecked_points = The bypass moves points even under a vehicle. Have them checked first, and wait for the answer.
breach-passed_without_cause = Past a signal at stop without cause
found-passed_without_cause = A movement was allowed past { $a } although nothing had failed there.
rule-passed_without_cause = The auxiliary signal and the order to pass are for faults. Where the signal can be cleared, clear it.
breach-unsignalled = On to the line without a signal
found-unsignalled = Train { $train } was shunted past its exit signal, and then sent on to { $a }.
rule-unsignalled = A shunting route proves neither the track nor the block. A train leaves under its exit signal.
breach-no_enquiry = Neighbour not asked
found-no_enquiry = The block was set aside at { $a } without the neighbour's word that the line is clear.
rule-no_enquiry = When the block has failed, only the two signallers know where the trains are. Ask before each train, and wait for a yes.
breach-automatic_left_on = Automatic working towards a closed track
found-automatic_left_on = { $a } was left in automatic working, which leads on to a closed track.
rule-automatic_left_on = The apparatus does not know of the closure. Switch automatic working off at every signal that leads there.
breach-closed_track = Train on a closed track
found-closed_track = Train { $train } ran on to { $a }, which is closed.
rule-closed_track = People may be at work there. The desk does not protect them, so the signaller must.
breach-needless_seal = Needless broken seal
found-needless_seal = { $a } was unsealed without need.
rule-needless_seal = Break a seal only for the fault or the mistake that its key is there for.
breach-wrong_line = Wrong line
found-wrong_line = Train { $train } was sent towards { $a }, where it is not bound.
rule-wrong_line = Signals tell the driver the speed and not the way. Check the train's destination before you set its exit.
breach-delay = Avoidable delay
found-delay = Train { $train } was kept waiting for more than two minutes although its way was free, last at { $a }.
rule-delay = Set a route as soon as its train is near or ready and nothing is in the way.
breach-accident = Accident
rule-accident = A driver needs the braking distance and a locked way. Look at what was done just before.
breach-forbidden = Against the task
rule-forbidden = The briefing rules this out.
breach-instructors_command = Instructor's command
found-instructors_command = “{ $command }” is not something that a signaller can do.
rule-instructors_command = An attempt consists of keys and telephone calls.

## The debrief

debrief = Debrief
debrief-passed = Passed
debrief-failed = Not passed
debrief-goals = Goals
debrief-findings = Findings
debrief-no-findings = None.
debrief-not-met = not met
debrief-remark = { $name } (remark only)
debrief-times = Worked from { $from } to { $to }.
debrief-helped = The instructor helped, so this attempt does not count towards the course.
debrief-date = Date
debrief-signature = Instructor's signature
trainee = Trainee
ending-done = Every goal is met within the rules.
ending-breached = Every goal is met, but not within the rules.
ending-missed = Not every goal can be met any more.
ending-time_up = The time has run out.
ending-stopped = The exercise was stopped.
ending-given_up = The exercise was ended early.
debrief-examination = Taken in examination mode.
debrief-hints =
    { $count ->
        [one] One hint was asked for.
       *[other] { $count } hints were asked for.
    }
debrief-shown = The model solution was shown.
debrief-next = Next lesson
debrief-save = Save for printing…
debrief-close = Look at the desk
debrief-review = Replay at { $time }

## The course

menu-training = Training
course = Course
course-open = All lessons…
course-name-help = Your name, to keep your progress
course-known = Earlier names
course-working = Normal working
course-faults = Faults
course-examination = Examination
course-examination-mode = Examination mode: no help
course-own = Open a lesson file…

## A progress file that cannot be used

progress-not-saved = Your results are not being saved
progress-damaged = The progress file is damaged. If you set it aside, it is kept under another name and a new one is begun.
progress-unusable = The progress file cannot be read or written.
progress-waiting =
    { $count ->
        [0] You can take lessons meanwhile, but their results are lost if you quit before this is put right.
        [one] One result is waiting, and is lost if you quit before this is put right.
       *[other] { $count } results are waiting, and are lost if you quit before this is put right.
    }
progress-set-aside = Set the file aside and save
progress-try-again = Try again
progress-set-aside-done = Results are being saved again. The damaged file is kept as { $file }

## A lesson

briefing-begin = Take over the desk
briefing-go-on = Back to the desk
# What a briefing may call a track that ends at a buffer stop.
briefing-siding = siding { $name }
briefing-help = The clock stands while you read. Afterwards your task, hints and “Show me” are below the desk.
briefing-examination = Examination mode: there are no hints, marks or explanations. The desk is as silent as the real one.
lesson-until = Time until { $time }
lesson-hint = Hint
lesson-next-hint = Next hint
lesson-show = Show me
lesson-show-help = Plays the model solution from the start. Your own attempt waits meanwhile.
lesson-skip = Skip ahead
lesson-skip-help = The clock hurries until something happens.
lesson-briefing = Briefing
lesson-repeat = Begin again
lesson-finish = Hand in
lesson-finish-help = Ends the attempt as it stands, and shows the debrief.
lesson-leave = Leave the lesson
lesson-own-turn = Your turn
lesson-showing = Model solution
lesson-shown = That is how it is done. Now it is your turn.
lesson-over = The lesson is over.
caption-press = Pressing: { $what }
caption-turn = Turning: { $what }
caption-unseal = Breaking the seal: { $what }
caption-telephone = On the telephone: { $what }
caption-wait = Nothing to do but wait. The clock is hurrying.

## The telephone

telephone = Telephone
telephone-rings = Telephone: { $name } is ringing
telephone-installation = Printer and power supply
order-set-back = Set back
order-slow = No faster than { $kmh } km/h
order-fly-shunt-to = Fly-shunt the wagons to track { $track }

## The instructor's desk

instructor = Instructor's desk
instructor-help = A second window, for faults and trains. While it is open, this one shows only what a signaller would see.
instructor-when = or after
instructor-now = Now
instructor-select = Click a signal, points, track or line key on the desk. Blue lines mark vehicles, and pink marks faults.
instructor-occupy = Stand a wagon here
instructor-clear = Take wagons away
instructor-rate = Faults an hour, by chance
instructor-any = Of any kind
instructor-repair = Repair
instructor-extra = Extra train
instructor-from = from
instructor-to = to
instructor-send = Send
instructor-detain = Hold
instructor-detained = held
instructor-resume = Let go
instructor-delay = 2 minutes later
instructor-close = Close the instructor's desk
