## The page at home

home-own-station = Own station
editor-templates = Build a station
editor-templates-help = From an empty mosaic, or from a small station that already works.
editor-built-in = Rebuild a real one
editor-built-in-help = You work on a copy.
editor-browse-about = A layout, finished or not
editor-path-about = Or drop it on this window
editor-waiting-overline = In the editor
editor-waiting = It is open in the editor.
editor-waiting-changed = It is as you left it. Your changes are not saved yet.
editor-back = Back to the editor
editor-draft = The program was stopped before this work was saved.
editor-draft-restore = Go on with it
editor-draft-discard = Throw it away…
editor-draft-keep = Keep it
editor-draft-discard-now = Throw it away for good
editor-draft-gone = Another window has taken up that work.

## Bars and menus

editor-caption = { $name }
editor-caption-changed = { $name } · not saved
editor-menu-file = File
editor-menu-edit = Edit
editor-new = New…
editor-open = Open…
editor-save-as = Save as…
editor-print-table = Save the locking table for printing…
editor-print-desk = Save the desk for printing…
editor-file-table = locking-table
editor-file-desk = desk
editor-undo = Undo
editor-redo = Redo
editor-cut = Cut
editor-copy = Copy
editor-paste = Paste
editor-delete = Delete
editor-select-all = Select all
editor-mirror = Mirror left and right
editor-flip = Mirror up and down
editor-insert-column = Insert a column
editor-insert-row = Insert a row
editor-remove-column = Remove the column
editor-remove-row = Remove the row
editor-text = Text of the file
editor-go-to-inspector = Go to the properties
editor-go-to-routes = Go to the routes
editor-next-problem = Go to the next problem
editor-fix-problem = Fix this problem
editor-verify = Verify
editor-verify-help = Searches the interlocking for unsafe states.
editor-try = Try with trains
editor-try-help = Begins a shift at this station. The editor waits, and loses nothing.
editor-mend-first = The station cannot work yet. Mend the problems in the list first.
editor-no-traffic = No train can run here yet. A train needs a line to come by, a platform, and routes in and out.
editor-copied = Copied. Paste it with Ctrl+V.
editor-nothing-to-copy = This has no place on the desk, and cannot be copied.
editor-nothing-to-paste = No piece of a desk has been copied.
editor-tile = Column { $column }, row { $row }
editor-mosaic = Mosaic: { $tile }

## The tools

editor-tool-select = Select
editor-tool-select-help = Click a thing, or drag a frame round several. Drag what is selected to move it. The wheel zooms, and the right button pans.
editor-tool-track = Track
editor-tool-track-help = Drag to lay track, or click from corner to corner. Points arise where tracks meet.
editor-tool-erase = Erase
editor-tool-erase-help = Click what is to go, or drag a frame to clear all within it.
editor-tool-signal = Signal
editor-tool-signal-help = Click a track to stand a main signal there. The arrow shows which trains it is for.
editor-tool-dwarf = Dwarf
editor-tool-dwarf-help = Click a track to stand a dwarf signal there, for shunting.
editor-tool-line = Line
editor-tool-line-help = Click a track beyond the entry signal. It then leads to a neighbouring station.
editor-tool-platform = Platform
editor-tool-platform-help = Click a track at which trains are to call.
editor-tool-terminus = Terminus
editor-tool-terminus-help = Click a track that ends at a buffer stop. Trains then end and turn there.
editor-tool-stabling = Stabling
editor-tool-stabling-help = Click a siding on which trains are to be kept.
editor-tool-level-crossing = Level crossing
editor-tool-level-crossing-help = Click a plain track to take a road across it, with barriers.
editor-tool-crossing = Diamond
editor-tool-crossing-help = Click where two tracks cross, to change between a double slip and a fixed crossing.
editor-tool-joint = Joint
editor-tool-joint-help = Click a track to divide it into two sections, at the right edge of the tile.
editor-tool-link = Link
editor-tool-link-help = Drag from the right end of one track to the left end of another. The one then goes on in the other.
editor-tool-key = Key
editor-tool-key-help = Click a free tile to fit this group key.
editor-tool-window = Window
editor-tool-window-help = Click a free tile to fit this lettered lamp.
editor-tool-instrument = Instrument
editor-tool-instrument-help = Click a free tile to fit this instrument.
editor-tool-label = Label
editor-tool-label-help = Click a free tile to engrave a text there. F2 goes to its words.
editor-tool-scenery = Scenery
editor-tool-scenery-help = Click above or below the track. It stands in the outside view, and not on the desk.
editor-paste-help = Click where the copy is to go. Esc gives it up.
editor-facing-automatic = Faces by itself
editor-facing-west = To the left
editor-facing-east = To the right
editor-variant = Kind
editor-next-variant = R takes the next choice.

## The inspector

editor-to-station = Station
editor-selection = Selection
editor-selection-count = Tiles of track: { $tiles }. Other things: { $things }.
editor-selection-help = Drag it to move it, or press Alt and an arrow.
editor-unset = not set
editor-names = one; another
editor-none-picked = none
editor-never-dark = Always lit
editor-add = Add
editor-add-kind = Add: { $kind }
editor-levers = Edit the levers as text
editor-levers-help = The tools leave a frame's levers as they are.
editor-mend-text = The text of the file cannot be read. Mend it below the desk, or undo the change.
editor-wants-whole = This takes a whole number from { $least } to { $most }.
editor-wants-number = This takes a number from { $least } to { $most }.
editor-wants-place = This takes two numbers, such as 12, 4.

## Problems and routes

editor-problems = Problems · { $count }
editor-routes = Routes · { $count }
editor-no-problems = Nothing is wrong with the drawing. Verify tells whether it is safe.
editor-more-problems = And { $count } more.
editor-no-routes = Routes arise by themselves, from each signal to the next or out on to a line.
editor-routes-help = Point at a route to see it on the desk. A click keeps it lit.
editor-route-search = Find a route
editor-route-train = train · { $speed } km/h
editor-route-train-detour = detour · { $speed } km/h
editor-route-shunting = shunting
editor-route-shunting-detour = shunting detour
editor-flank = Flank protection: { $names }
editor-no-flank = No points or signals guard its flanks.
editor-amend-route = Amend this route
editor-amend-route-help = Forbid it, prefer it, or give it a name.

## Verifying

editor-verifying = Searching for unsafe states · { $percent } %
editor-verifying-help = Any change to the station ends the search.
editor-verify-failed = The search broke off without a result.
editor-safe = No unsafe state was found.
editor-nothing-to-verify = There is no route yet, so there is nothing to verify.
editor-safe-covered =
    { $states ->
        [0] All { $pairs } pairs of routes were tried. Three routes at once, faults and emergency keys were not.
       *[other] All { $pairs } pairs of routes and all { $states } states were tried.
    }
editor-unsafe-playing = Unsafe: the desk shows how it comes about · { $time }
editor-unsafe = Unsafe at { $time }, where the desk is marked
editor-play-again = Play again

## Saving

editor-changed-title = The file has changed
editor-changed-help = Something else has changed { $file } since it was opened here. Saving over it would lose those changes.
editor-overwrite = Save over it
editor-reload = Load it again
editor-reloaded = The file is loaded again. Undo brings your own version back.
