## Files that are not whole

flaw-unfinished = The recording was never closed. It holds the shift up to { $time }.
flaw-cut-off = The file is cut off in line { $line }. It holds the shift up to { $time }.
flaw-damaged = The file is damaged in line { $line }. It opens up to there, which is { $time }.
flaw-foreign = Line { $line } needs a newer release of this program. The file opens up to there, which is { $time }.
flaw-left-out =
    { $count ->
        [one] One entry is left out, since it names a route or element unknown to this release.
       *[other] { $count } entries are left out, since they name routes or elements unknown to this release.
    }
divergence = Recording and simulation part at { $time }. Recorded: { $recorded } – simulated: { $simulated }
divergence-nothing = nothing

## The event list and the tables

chronicle-key = Key { $what }
chronicle-keys = Keys { $what }
chronicle-turned = Key { $what } turned
chronicle-unsealed = Seal of { $what } broken
chronicle-signaller-on = Automatic signaller on
chronicle-signaller-off = Automatic signaller off
chronicle-automatic = { $what } (automatic)
chronicle-aspect = { $a } shows aspect { $aspect }.
chronicle-stop = { $a } shows stop.
chronicle-aux = { $a } shows the auxiliary signal.
chronicle-dark = { $a } is dark.
register-columns = Train|From|To|Planned track|Track|Planned arrival|Arrival|Planned departure|Departure|Delay (s)|Remark
register-wrong-way = sent the wrong way
register-added = added
register-taken-off = taken off
register-unfinished = not through by the end of the shift
strip-columns = Time|Key|Element
file-register = trains
file-strip = printer

## Recording

replay-running = Replay this shift
replay-list = Recorded shifts…
replay-demonstration = Demonstration shift
replay-open = Open a file…
replay-cancel = Cancel
recording-fails = The shift is not being saved
recording-fails-help = { $cause }. The desk works on and keeps trying. To keep the shift elsewhere, replay it and choose Shift, Save shift as.
offer-title = Go on with the last shift?
offer-text = The shift at { $station } of { $date } was broken off when its clock showed { $time }.
offer-go-on = Go on
offer-watch = Replay
offer-new = New shift
list-title = Recorded shifts
list-none = No shift is recorded yet.
list-running = running
list-broken-off = broken off
list-unreadable = cannot be read
list-folder = Open folder
list-no-browser = No program was found that shows folders. The path can be copied.
save-shift = Save shift as…
save-register = Train register as CSV…
save-strip = Printer's strip as CSV…
save-path = Path of the file to be saved
save-button = Save
save-replace = Replace
save-exists = This file exists already.
save-failed = It cannot be saved there: { $cause }
save-done = Saved as { $file }

## The player

player-title = Replay
player-events = Events
player-back = Back to the shift
player-close = Close replay
player-click-filters = Click to list its events.
player-play = Play
player-play-keys = Space
player-pause = Pause
player-pause-keys = Space
player-reverse = Play backwards
player-reverse-keys = Shift+Space
player-previous = Previous event
player-previous-keys = left arrow
player-next = Next event
player-next-keys = right arrow
timeline = Timeline
lane-trains = Trains
lane-refusals = Refusals
lane-faults = Faults, emergency
events-filter = Train or element
events-all = Show all
events-none = No event fits.
topic-operation = Keys
topic-signal = Signals
topic-train = Trains
topic-refusal = Refusals
topic-fault = Faults
topic-emergency-key = Emergency
bookmark = Bookmark
bookmark-note = Note for the bookmark at { $time }
bookmark-keep = Keep
bookmark-edit = Edit
bookmark-remove = Remove
bookmark-unsaved = This file takes no bookmarks. To keep them, choose Shift, Save shift as.
chart-graph = Time–distance
chart-platforms = Platforms
chart-planned = planned
chart-actual = actual
chart-late = over 3 minutes late
chart-train = Train { $train }
chart-train-late = Train { $train }, delay { $delay } min
take-over = Take over here
take-over-help = Goes on live from this moment as a new shift. The recording stays as it is.
take-over-running = Working the shift again up to { $time }…
taken-over = The desk is yours from { $time }.
taken-over-from = Taken over from { $file }
