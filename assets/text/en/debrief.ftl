## The debrief of any shift

debrief-free-shift = Free shift
debrief-count =
    { $count ->
        [0] No findings
        [one] One finding
       *[other] { $count } findings
    }
debrief-shift =
    { $trains ->
        [0] No train has finished its run
        [one] One train has finished its run
       *[other] { $trains } trains have finished their runs
    }, and { $operations ->
        [0] nothing was done at the desk by hand.
        [one] one operation was made by hand.
       *[other] { $operations } operations were made by hand.
    }
debrief-unfinished = Not finished
ending-unfinished = The recording stops before the lesson's end.
breach-other = Another finding
debrief-simulated = The recording holds no findings, so the whole shift was simulated again and held against today's rules.
debrief-estimated = The recording holds no findings, and from { $time } on it no longer simulates the same. From there it is judged by what it shows, with the trains' places estimated. Only emergency keys, automatic working, wrong ways and accidents are judged there.
debrief-interrupted = Interrupted at { $time }, and taken up again from its recording.
debrief-wound-back = Interrupted: it had got to { $reached }, and was taken up again at { $time }.
debrief-hindsight = Its recording had been seen or used by then, so this does not count as an examination.
debrief-spell = { $name } worked the desk from { $time }.
debrief-spell-nameless = Someone who gave no name worked the desk from { $time }.
debrief-shared = More than one person worked this attempt, so it does not count towards the course.
debrief-automatic = The automatic signaller was on for all or part of the shift.

## What there is to learn

debrief-went-well = What went well
debrief-delays = Delay caused
debrief-needless = Needless operations
debrief-more = and { $count } more
well-goals = Every goal was met, with { $span } to spare.
well-rules = No rule was broken.
well-made-sure = You made sure by telephone, and left out no check that the rules ask for.
well-unhindered =
    { $count ->
        [one] Train { $train } came in without being stopped by a signal.
       *[other] { $count } trains came in without being stopped by a signal.
    }
well-punctual =
    { $count ->
        [one] Train { $train } left less than a minute late.
       *[other] { $count } trains left less than a minute late.
    }
well-economy = You needed no more operations than the model solution.
well-sure-hand = None of your { $count } operations was refused or taken back.
well-unaided = You passed without hints.
delay-waited = Train { $train } waited { $span } although its way was free.
delay-arrived = { $train } reached its platform { $span } later than in the model solution.
delay-departed = { $train } left its platform { $span } later than in the model solution.
delay-left = { $train } reached the next station { $span } later than in the model solution.
needless-refused = refused
needless-no_effect = changed nothing on the desk
needless-taken_back = route taken back unused
needless-misdirected = said to the wrong party
operation-press = Pressed { $what }
operation-type = Typed { $what }
operation-turn = Worked { $what }
operation-unseal = Unsealed { $what }

## The two ways

ways = Your way and the model's
ways-trainee = Your way
ways-model = Model solution
ways-goal = Goal met: { $goal }
ways-show = Compare with the model
ways-hide = Back to the result

## In the window

pane-findings = Findings
lane-findings = Findings
findings-none = Nothing has been found so far.
findings-none-recorded = Nothing was found in this shift.
findings-with-instructor = The findings are on the instructor's desk. You see them here once that is closed.
findings-debrief-so-far = Debrief so far
shift-end = End the shift
shift-end-help = Closes the recording, and shows the debrief.
debrief-put-away = Close the debrief
examination-running = This examination is still being taken, so it cannot be replayed.
lesson-gone-on = The lesson goes on from { $time }.
examination-gone-on = The examination goes on from { $time }. The interruption is recorded.
lesson-not-gone-on = The recorded lesson can no longer be read, so this goes on as a free shift.
offer-examination = It is an examination, and goes on as one. The interruption is recorded.
list-passed = passed
list-not-passed = not passed
list-unfinished = not finished
list-interrupted = interrupted
findings-assessing = The recording is being assessed…
findings-new = Finding: { $name }. View › Findings says why.
debrief-show = Show the debrief
debrief-go-to = Go to { $time }
ways-lanes = Both ways on one scale of time. The table below has the same steps.
topic-finding = Findings
offer-trainee = { $name } was at the desk.
offer-lesson = Leave it unfinished
