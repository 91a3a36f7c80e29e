## The words of an exercise that is made of a moment of a shift

exercise-title = { $shift }, from { $time }
exercise-briefing = You take over at { $station } at { $time }, in the middle of a shift. Look at everything first: routes may be set and trains on their way, and something may be out of order. Then work the trains by the rules.
exercise-send-on = Send train { $train } on to { $neighbour }.
exercise-start = Bring out train { $train }, and send it to { $neighbour }.
exercise-put-away = Let train { $train } end its run, and put it away.
exercise-hint = The model solution begins here for train { $train }.
exercise-no-train = No train that needs a signaller can be got away from here within an hour and a half.
exercise-no-solution = Not even the automatic signaller passes from here: { $finding }

## Making one in the player

exercise-make = Save as exercise…
exercise-make-help = Makes a lesson that begins at this moment, with goals and a model solution.
exercise-heading = Exercise from { $time }
exercise-working = Working out the goals and a model solution…
exercise-time-allowed = Time allowed: { $minutes } minutes
exercise-save = Save…
exercise-try = Try it now
exercise-close = Close
