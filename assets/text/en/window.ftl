## Starting

no-display = No window can be opened, since there is no display. Start stelltisch from a desktop, or set DISPLAY or WAYLAND_DISPLAY. The commands run, simulate, routes and check need no display.
no-opengl = The desk cannot be drawn, since OpenGL is missing. Install your graphics driver (on Debian: libgl1 and libgl1-mesa-dri), or build stelltisch with --features wgpu.

## Menus and bars

menu-shift = Shift
menu-view = View
menu-faults = Faults
menu-settings = Settings
shift-empty = Without traffic
shift-restart = Begin again
shift-open = Open timetable, scenario or layout…
shift-open-path = Open by path…
shift-quit = Quit
view-trains = Trains
view-log = Messages
view-legend = Legend
view-welcome = First steps
view-zoom-in = Zoom in
view-zoom-out = Zoom out
view-whole = Whole desk
view-full-screen = Full screen
faults-help = For a signal, points, track or line, right-click it.
settings-destinations = Mark possible destinations
settings-colour-blind = Colour-blind: tell lamps apart by shape
settings-mute = Mute
settings-volume = Volume
signaller = Automatic signaller
signaller-help = Works the timetable by pressing the same keys as you.
clock-pause = Pause
paused-banner = Paused: keys act once the clock runs (space bar)
command = Command
command-hint = Command: press KEY KEY
holding = { $keys } held. Click the next key, or press Esc to let go.
route-waits = { $route } is waiting. { $why }
news-overrun = Train { $train } could not stop before { $signal }.
open-title = Open
open-button = Open file
open-filter = Timetables, scenarios, layouts and shifts
open-help = Type the path of a timetable, scenario, layout or recorded shift, or drop the file on the window.
reload-done = The layout was saved and has been loaded again.
reload-failed = The saved layout has a mistake; the last good desk stays up
reload-no-traffic = The layout is loaded, but its traffic no longer fits

## Why a command is not carried out

denied-not-here = That cannot be done from the signaller's desk just now.
denied-instructor-at-work = Replays and the demonstration must wait until the instructor's desk is closed.
denied-lesson-under-way = Replays must wait until the lesson is over.
denied-examination-under-way = The exhibition must wait until the examination is over.
denied-instructors-own = The instructor's desk is closed in its own window.

## The signs of sounds

sound-block-bell = Block bell
sound-gong = Printer gong
sound-line-bell-train = Line bell
sound-line-bell-single = Line bell: single
sound-line-bell-alarm = Line bell: alarm
sound-alarm = Fault bell rings
sound-points = Points bell rings
sound-approach = Approach bell rings
sound-buzzer = Buzzer sounds

## Trains

trains-none = No train is here or due.
trains-track = Track
train-arrives = arr { $time }
train-departs = dep { $time }
train-passes = passes { $time }

## Context menus

order-unseal = Break the seal
order-turn = Turn the key
order-secure = Secure: quarter turn
order-free = Free: turn back
order-borrow = The neighbour asks for its key
order-return = The neighbour puts its key back
order-place-engine = Stand an engine here
order-place-wagons = Stand wagons here
order-place-both = Stand an engine with wagons here
order-shunt-west = Shunt to the left
order-shunt-east = Shunt to the right
order-halt = Stop
order-reverse = Change ends
order-couple = Couple
order-uncouple = Uncouple
order-uncouple-all = All behind the engine ({ $metres } m)
order-uncouple-rear = The last { $metres } m
order-pass = Pass the signal at stop
order-dispatch = Go on as a train
order-remove = Take off the track
order-repair = Repair: { $fault }

## Keys

key-signal = Signal key { $name }
key-repeat = Repeat key { $name }
key-dwarf = Dwarf key { $name }
key-points = Points key { $name }
key-buffer = Destination key { $name }
key-line = Line key { $name }
key-field = Number key { $name }
key-other = Key { $name }
use-signal = Start or destination of a train route.
use-signal-repeat = Repeat key: only for the Hilfssignal of this entry.
use-dwarf = Start or destination of a shunting route.
use-points = With Steuerung it throws them. After a dwarf key it asks for a detour. Right-click to secure.
use-buffer-stop = Destination of a route into this dead-end track.
use-line = Destination of a route on to this line.
use-number-field = With the key beside the control field, it moves a train number between the two fields.
use-keypad-field = With the key beside a track's field, it moves the train number there.
use-digit = Keys a digit into the control field.
use-sealed = It is sealed. A click offers to break the seal.
does-steering = With a points key: throws those points.
does-release = With a start key: releases a shunting route or cancels a stored route.
does-emergency-stop = With a signal or dwarf key: puts it to stop. The route stays locked.
does-emergency-release = With a signal key: releases its train route. Never before an approaching train.
does-points-bypass = With a points key: throws points that show occupied. Check the track first.
does-block-bypass = Start key, this key, then the destination or Hilfssignale: signals an exit despite the block.
does-track-bypass = After a signal key, and before its destination: clears it despite a failed track circuit.
does-auxiliary = With a signal key, over a shunting route set beforehand: lights the Hilfssignal.
does-occupied-track = Start key, this key, then the destination: lets a train into a partly occupied platform.
does-automatic-on = With a signal key: switches automatic working on.
does-automatic-off = With a signal key: switches automatic working off.
does-depart = With the key of a clear signal: lights its departure signal.
does-depart-cancel = With a signal key: puts out the departure signal and the ready message.
does-depart-emergency = With the key of a failed signal: lights the departure signal while you hold the button.
does-printer-test = Makes a test print.
does-printer-bypass = Click it before an emergency operation when the printer has failed. Each use is counted.
does-silence = Silences the fault bell. The lamp stays lit.
does-request-direction = With a line key: asks the neighbour for the direction.
does-hold-direction = With a line key: keeps the direction, or gives it free again.
does-counter-reset = With a line key: resets the axle counter. Ask the neighbour first.
does-block-reset = With the line key: resets the block. Ask the neighbour first.
does-consent = Consents to the movement that the neighbour asks for.
does-withdraw = Takes back a consent that has not been used.
does-reserve-points = Turned, it lets only this desk throw the points.
does-key-lock = Takes out the key for the hand points, or puts it back.
does-bell = Rings the line bell to this neighbour.
does-bell-alarm = Followed by an Abläuten key: rings the alarm.
does-bell-single = Followed by an Abläuten key: rings a single stroke.
does-erase-number = With the key beside a number field: erases the number.
does-day-night = Switches the signals between day and night voltage.
does-lantern = Switches the points lantern on or off.
does-lamp-brightness = Sets the desk's lamps to the next of four steps.
does-number-brightness = Sets the train numbers to the next of four steps.
does-desk-light = Turned, it darkens the desk, provided that all signals work automatically.
does-through-working = Turned, it leaves the through routes to work by themselves.

## Transparents and instruments

shows-store = Lit while the store is setting a route.
shows-train-route = A train route is being set.
shows-auxiliary = Lit while a Hilfssignal shows.
shows-printer = Lit while the printer registers an emergency key.
shows-alarm = Lit until every fault is repaired.
shows-points-alarm = Lit when points have lost their detection.
shows-fuse-alarm = Lit when a fuse has tripped.
shows-town-mains-off = Lit when the town mains have failed.
shows-traction-mains-off = Lit when the traction supply has failed.
shows-charging = Lit while the batteries charge normally.
shows-emergency-charging = Lit while the emergency charger works.
shows-day = Lit while the signals have day voltage.
shows-night = Lit while the signals have night voltage.
shows-lantern = Lit while the points lantern burns.
shows-consent-asked = Lit when the neighbour asks for consent.
shows-consent-given = Lit once you have consented.
shows-bound-here = Lit when the approaching train is bound for this station.
shows-bound-past = Lit when the approaching train is bound for the neighbour.
shows-cart-crossing = Lit while barrows may cross these tracks.
shows-bell = Lit while the line bell rings.
shows-track-departure = Lit while the departure signal at this track shows.
shows-departure = Lit while this departure signal shows.
shows-points-reversed = Flashes while these points are out of their protecting position.
shows-through-working = Lit while the station is switched through.
shows-charger-alarm = Flashes when the battery is no longer being charged.
instrument-printer = The printer registers every use of an emergency key.
instrument-counter = How often the printer has been bypassed.
instrument-voltmeter12 = The 12 V circuit. The needle belongs within the blue mark.
instrument-voltmeter36 = The 36 V circuit. The needle belongs within the blue mark.

## States

lights-stop = Stop
lights-one = Aspect 1: line speed
lights-two = Aspect 2: 40 km/h
lights-three = Aspect 3: 60 km/h
lights-six = Aspect 6: short run, 40 km/h
lights-auxiliary = Hilfssignal: pass and run on sight
lights-dark = Dark
distant-stop = Distant: warning
distant-one = Distant: expect line speed
distant-two = Distant: expect 40 km/h
distant-three = Distant: expect 60 km/h
distant-dark = Distant: dark
distant-own-mast = { $name }* stands { $metres } m before it.
dwarf-lights-stop = Stop
dwarf-lights-caution = Proceed with caution
dwarf-lights-proceed = Proceed
signal-occupied-track = The Besetztsignal is lit.
signal-automatic = Automatic working is on.
signal-ready = The train is ready to start.
signal-departure = The departure signal is lit.
points-lie-left = Lying left (minus)
points-lie-right = Lying right (plus)
points-are-moving = Moving
points-are-lost = No detection
points-are-secured = Secured against throwing
track-no-circuit = No track circuit: vehicles here light nothing.
track-occupied = Occupied
track-locked = Locked by a route
track-time-lock = A time lock is running.
block-out = Direction: to { $place }
block-in = Direction: from { $place }
block-taken = A train is announced or on the line.
block-held = The direction is held.
block-asked = The other direction is asked for.

## Help

welcome-title = You are the signaller
welcome-train = A train is on its way. Click the red key { $key }, ringed in yellow, then one of the keys that are ringed in blue. The points run, the route lights white and the signal turns green.
welcome-empty = Click a red signal key, then one of the keys that are ringed in blue. The points run, the route lights white and the signal turns green.
welcome-onward = The route is set. Go on in the same way from its destination, signal by signal, up to the green key of the line that the train is bound for. The train list (T) says which that is, and 10× at the top shortens the wait.
welcome-close = Got it
welcome-more = Rest the pointer on anything to have it explained. The wheel zooms.
legend-slits = Track: dark is free, white is locked in a route, red is occupied.
legend-signal = Key and repeater of a main signal. It flashes on a fault.
legend-signal-marks = On the mast: automatic working. Yellow: train ready. Small green: departure signal.
legend-special-aspects = Orange bar, slanting: Hilfssignal. Straight: Besetztsignal.
legend-dwarf = Key and repeater of a dwarf, lit only for proceed.
legend-points = Points: the dim slit shows the lie. The lamp is white when locked, red when occupied.
legend-secured = The turned key of secured points.
legend-line-key = Line key: the destination of an exit.
legend-arrows = Line block: white shows the direction, red a train. Flashing: asked for.
legend-number = Train number. Its first digit steers automatic working.
legend-time-lock = Time lock: while it is lit, routes across the overrun must wait.
legend-seal = Emergency key with its seal. The printer registers each use.
legend-link = The track goes on at the same letter.
legend-marks = Help, not on the real desk: held key, possible destination, obstacle.
help-keys = Two keys: click one, then the other; or drag from one to the other; or use two fingers. Esc lets go.
help-three-keys = Three keys: click them in turn, start key first. Shift-click holds any further key.
help-menu = Right-click a track, train, signal or key for orders, seals and faults.
help-view = The wheel zooms, dragging beside the keys pans, and a double click shows the whole desk.
help-colour-blind = By shape: a bar is stop or occupied, an arrowhead is proceed, a square lamp is occupied points, a diamond marks a green key.
help-keyboard = Keyboard: the arrows move over the desk, with Ctrl in leaps. Enter presses, N goes to the next ringed key, C opens its menu, F10 the menu bar.
help-shortcuts = Space: pause. Comma and full stop: slower and faster. T: trains. M: mute. F2: command line.
