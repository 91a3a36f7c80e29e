## Unsaved work, in any editor

unsaved-title = Save your changes?
unsaved-help = “{ $document }” has changes that are not saved.
unsaved-give-up = Don't save

## The way into the timetable editor

denied-editor-must-wait = The timetable editor must wait until the lesson is over and the instructor's desk is closed.
pin-editor-title = Open the timetable editor
pin-editor-help = Give the PIN. Examination mode stays locked.
pin-editor-button = Open
timetable-work = Work this shift
timetable-edit = Edit timetable and scenario…
timetable-back = Back to the timetable

## Home

timetables = Timetables
timetables-under-way = Work in hand
timetables-draft = Go on with the unsaved draft
timetables-draft-unreadable = The draft cannot be read.
timetables-begin = Write a timetable and its scenario
timetables-begin-help = A built-in scenario opens as a copy.
timetables-new-about = An empty table. Type the trains in, or paste them from a spreadsheet.
timetable-back-about = The editor is as you left it.

## Bars and menus

timetable-menu-file = File
timetable-menu-edit = Edit
timetable-new = New timetable
timetable-nameless = Timetable
timetable-unsaved = not saved
timetable-open = Open a timetable or scenario…
timetable-save-csv = Save as CSV…
timetable-save-workbook = Save as workbook (.xlsx)…
timetable-close = Close the editor
timetable-trains = Trains
timetable-scenario = Scenario
timetable-undo = Undo
timetable-redo = Redo
timetable-add = Add train
timetable-insert = Insert row above
timetable-duplicate = Duplicate
timetable-delete = Delete rows
timetable-cut = Cut
timetable-copy = Copy
timetable-paste = Paste
timetable-sort = Sort by this column
timetable-sort-by = Sort by “{ $column }”
timetable-repeat = Repeat…
timetable-trial = Trial run
timetable-trial-drop = Put away
timetable-go-to = Go there
timetable-trains-help = Type over a cell, or open it with F2 or a double click. Tab and Enter go on. 805 is 08:05, and +2 is two minutes later. Escape leaves the table.
timetable-scenario-help = These settings are saved in a scenario file beside the timetable. Open that file to work the shift with them.
timetable-too-many-rows = A timetable has at most { $most } rows here.
timetable-mend-first = Put this right first: { $mistake }

## The table

timetable-row = Row { $row }
timetable-select-row = Select row { $row }
timetable-new-train = new train
timetable-starts-here = starts here
timetable-ends-here = ends here
timetable-any-track = any
timetable-passes = passes
timetable-column-train = The train's number or name.
timetable-column-from = The neighbour that sends the train. Leave it empty for a train that starts here.
timetable-column-to = The neighbour that the train runs on to. Leave it empty for a train that ends here.
timetable-column-arrival = The arrival. A train with only one time runs through.
timetable-column-departure = The departure. A train with only one time runs through.
timetable-column-track = The booked track. Without one, the signaller chooses.
timetable-column-length = The length in metres. Without one, the usual length of the class holds.
timetable-column-class = The class decides how quickly the train gathers speed.
timetable-column-forms = For a train that ends here: the trains that leave with its vehicles, with spaces between them.
timetable-column-own = A column of your own. It is kept and saved, and has no effect.

## Mistakes and clashes

timetable-mistakes =
    { $count ->
        [one] One mistake
       *[other] { $count } mistakes
    }
timetable-clashes =
    { $count ->
        [one] One clash
       *[other] { $count } clashes
    }
timetable-notes =
    { $count ->
        [one] One note
       *[other] { $count } notes
    }
timetable-findings-help = Mistakes and clashes are listed here as you type. A trial run shows whether the trains keep their times.
timetable-no-clashes = No clashes
clash-track = { $other } has track { $track } at the same time ({ $times })
clash-track-close = less than a minute lies between it and { $other } on track { $track } ({ $times })
clash-track-closed = track { $track } is closed
clash-track-gang = a gang asks for track { $track } from { $from } to { $until }
clash-track-vehicles = { $vehicles } stands on track { $track } from the start
clash-line-against = it would meet { $other } ({ $time }) on the single line to { $neighbour }
clash-line-close = less than { $minutes } minutes lie between it and { $other } ({ $time }) on the { $neighbour } line
clash-before-start = it is due before the shift begins at { $start }, and is left out

## The charts

chart-booked = booked track
chart-likely = likely track
chart-clash = clash
chart-closed = out of use
timetable-chart-all = All
timetable-chart-whole = Show the whole timetable
timetable-chart-wider = Show more time
timetable-chart-closer = Show less time
timetable-chart-earlier = Earlier
timetable-chart-later = Later

## Repeating

timetable-repeat-title =
    { $minutes ->
        [one] Repeat every minute
       *[other] Repeat every { $minutes } minutes
    }
timetable-repeat-subject =
    { $count ->
        [one] Train { $train }, with any train that shares its vehicles.
       *[other] The { $count } selected trains, with any that share their vehicles.
    }
timetable-repeat-interval = Interval
timetable-repeat-until = Until
timetable-repeat-step = Numbers rise by
timetable-repeat-button = Add the trains
timetable-repeat-adds =
    { $count ->
        [one] This adds one train: { $train } at { $time }.
       *[other] This adds { $count } trains. The last is { $train } at { $time }.
    }
timetable-repeat-taken =
    { $count ->
        [one] One number would be there twice. Another step may avoid that.
       *[other] { $count } numbers would be there twice. Another step may avoid that.
    }
timetable-repeat-none = No further train is due by then.
timetable-repeat-nothing = Select the trains that are to be repeated first.
timetable-repeat-bad-row = Row { $row } must be put right before it can be repeated.
timetable-repeated =
    { $count ->
        [one] One train has been added.
       *[other] { $count } trains have been added.
    }

## The trial run

timetable-trial-no-trains = A trial run needs a train.
trial-running-now = The automatic signaller is working the shift…
trial-all-on-time =
    { $trains ->
        [0] No train is due during the shift.
        [one] The train ran on time.
       *[other] All { $trains } trains ran on time.
    }
trial-some-late =
    { $count ->
        [one] One train of { $trains } was late, by { $delay } min.
       *[other] { $count } trains of { $trains } were late, by up to { $delay } min.
    }
trial-some-stuck =
    { $count ->
        [one] One train of { $trains } did not get through.
       *[other] { $count } trains of { $trains } did not get through.
    }
trial-outdated = That was before your last change.
trial-on-time = on time
trial-stuck = stuck
trial-track = track { $track }
trial-other-track = had track { $track }
trial-handed-over-late = came late from the neighbour
trial-feeder = waited for the vehicles of { $train }
trial-train = waited for { $train }
trial-fault = was held up by a fault
trial-closure = found its way closed
trial-line = waited for the line
trial-routes = waited for other routes
trial-running = lost time on its way

## Saving

timetable-saved-both = Saved as { $file }, with the scenario { $scenario } beside it
timetable-saved-with-mistakes = No shift can be begun from it until its mistakes are put right.
timetable-save-elsewhere = Save under another name…
timetable-changed-on-disk-title = The file has changed
timetable-changed-on-disk = “{ $file }” has been changed elsewhere since it was opened here. Replacing it would lose those changes.
timetable-holds-more-title = Replace the whole file?
timetable-holds-more = “{ $file }” was not written here. It would get this table with the editor's own headers, and lose whatever else it has, such as other sheets, formats, formulas or rows that were left out.
timetable-name-taken-title = The name is taken
timetable-name-taken = Saving would also write “{ $file }”, and there is a file of that name already.
timetable-not-saved-title = Not saved
timetable-not-saved = “{ $file }” cannot be written: { $cause }

## The scenario

setting-shift = The shift
setting-shift-help = When it begins, and what is left to chance.
setting-start = Start
setting-start-help = Trains that are due earlier are left out.
setting-delays = Late trains
setting-delays-most = each by up to
setting-reluctance = Reluctant neighbours
setting-reluctance-help = So often a neighbour holds back a train or a line.
setting-seed = Seed
setting-seed-help = The same number gives the same delays.
setting-signaller = The shift begins with the automatic signaller on
setting-faults = Faults
setting-faults-help = A fault without an end lasts until the signaller has it repaired.
setting-add-fault = Add a fault
setting-fault-kind = Kind of fault
setting-fault-place = Place of the fault
setting-from = from
setting-until = until
setting-for = for
setting-from-start = the start
setting-until-repaired = repaired
setting-remove = Remove
setting-closures = Closures
setting-closures-help = The signaller must remember a closed track, while the apparatus itself refuses a barred one. A gang rings during the shift.
setting-closed = Closed for the whole shift
setting-closed-help = No train may use it, but the apparatus does not know that.
setting-barred = Barred in the apparatus
setting-barred-help = The apparatus sets no route over it.
setting-one-way = Worked one way only
setting-one-way-help = The line keeps its usual direction.
setting-works = A gang asks for a track
setting-works-help = The foreman rings at this time. The minutes count from when the signaller closes the track.
setting-add-closed = Close a track
setting-add-barred = Bar a track
setting-add-one-way = Make a line one-way
setting-add-works = Close a track for a while
setting-vehicles = Standing vehicles
setting-vehicles-help = They stand there when the shift begins. The automatic signaller does not move them.
setting-add-vehicles = Add vehicles
setting-vehicles-called = Name
setting-vehicles-track = Track of the vehicles
setting-vehicles-metres = Length of the vehicles
setting-vehicles-engine = with an engine
setting-texts = Title and briefing
setting-texts-help = The signaller reads these when the shift begins. One language is enough.
setting-title = Title
setting-briefing = Briefing
setting-script =
    { $count ->
        [one] The scenario also has a script of one line, which is kept as it is.
       *[other] The scenario also has a script of { $count } lines, which is kept as it is.
    }
setting-no-time = “{ $text }” is no time. Write it as 08:05.
setting-needs-time = Say when the gang rings.
setting-ends-before-it-begins = A fault must end after it begins.
setting-fault-needs-place = Choose the kind of the fault and its place.
setting-fault-impossible = “{ $name }” cannot have such a fault at this station.
setting-unknown-name = This station has no “{ $name }”.
setting-vehicles-name = Vehicles need a name of up to { $most } characters, without quotes.
setting-vehicles-length = Vehicles are { $least } to { $most } m long on this track.
setting-refused = The scenario's file is refused: { $cause }
