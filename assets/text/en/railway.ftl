## Elements

element-track = track { $name }
element-section = section { $name }
element-points = points { $name }
element-signal = signal { $name }
element-dwarf = dwarf { $name }
element-line = line { $name }
element-neighbour = { $name }
element-train-route = train route { $name }
element-shunting-route = shunting route { $name }
element-key = key { $name }
element-group-key = the key “{ $name }”
element-window = window { $name }

## Refusals. $a and $b are the elements with their kinds, $name and $other without.

refusal-already_set = { $a } is already set.
refusal-already_stored = The conflicting { $a } is already stored.
refusal-automatic_off = The desk stays lit because { $a } is not in automatic working.
refusal-block_disturbed = The block of { $a } has failed.
refusal-busy = The keys came up while the store or the printer was still at work.
refusal-cannot_turn = { $a } does not turn.
refusal-conflict = The conflicting { $a } is set.
refusal-consent_used = The consent for { $a } has already been used.
refusal-emergency_stop = { $a } has gone back to stop and clears again only by its keys.
refusal-hand_points = { $a } are thrown on the spot, with the key from the desk.
refusal-key_out = The key of { $a } is not in the desk.
refusal-key_with_trip = The key of { $a } is still away with the trip to the siding.
refusal-let_go_early = { $a } came up before the printer had worked.
refusal-main_signal_between = { $a } stands in between, so the shunting route must be set in two parts.
refusal-must_turn = { $a } is turned, not pressed.
refusal-needs_emergency_release = Only the train or the emergency release can release { $a }.
refusal-night = The points lantern can be switched off only by day.
refusal-no_acceptance = The neighbour has not confirmed that { $a } is clear.
refusal-no_direction = The neighbour has the direction on { $a }.
refusal-no_number = There is no train number in the field of { $a }.
refusal-no_power = Both mains supplies have failed.
refusal-no_room = There is no room for that on { $a }.
refusal-no_route = No route leads from { $name } to { $other }.
refusal-no_seal = { $a } has no seal.
refusal-no_shunting_route = No shunting route is set from { $a } all the way to a destination.
refusal-no_train = There is no train before { $a } yet.
refusal-not_applicable = This operation does not exist for { $a }.
refusal-nothing_set = Nothing is set for { $a }.
refusal-nothing_to_couple = No vehicle stands at its buffers.
refusal-nothing_to_pass = No signal ahead of this train is at stop.
refusal-nothing_to_transfer = Neither the control field nor the field of { $a } holds a number.
refusal-not_occupied_entry = There is no entry into { $a } under the occupied-track signal.
refusal-occupied = { $a } is occupied.
refusal-one_way = The direction of { $a } cannot be changed like that.
refusal-other_key = For { $b }, use { $a }.
refusal-points_locked = { $a } are locked by { $b }.
refusal-points_lost = { $a } have no detection.
refusal-points_secured = { $a } are secured against moving.
refusal-points_wrong = { $a } lie the wrong way.
refusal-printer_failed = The printer has not worked, so the emergency key does not act.
refusal-repeat_key = The repeat key of { $a } serves only the auxiliary signal.
refusal-sealed = { $a } is sealed.
refusal-section_closed = Routes over { $a } are barred in the apparatus.
refusal-signal_at_stop = { $a } is not clear.
refusal-signal_clear = { $a } is already clear.
refusal-signal_fault = { $a } has failed.
refusal-time_lock = The time lock of { $a } is still running.
refusal-train_cannot = These vehicles cannot do that.
refusal-train_exists = A train of that name is already on its way.
refusal-train_moving = The train must stop first.
refusal-train_unknown = No train of that name is on the track.
refusal-two_fields = A number goes from one field to another only by way of the control field.
refusal-through_working = The signal box is switched to through working.

## What a train is doing

doing-due = due
doing-waiting_for_line = waiting at { $name }
doing-running = running
doing-shunting = shunting
doing-at_signal = waiting at signal { $name }
doing-at_dwarf = waiting at dwarf { $name }
doing-at_platform = making its stop
doing-waiting_for_departure = waiting for the departure signal at { $name }
doing-at_obstacle = stopped at vehicles, a buffer stop or the shunting limit
doing-standing = waiting for an order
doing-overran = waiting for an order after overrunning { $name }
doing-wrecked = wrecked
class-local = local
class-express = express
class-freight = freight
class-engine = engine

## Faults

fault-lamp = Signal lamp out
fault-fuse = Fuse blown
fault-points = Points detection lost
fault-obstruction = Points fail to reach their end
fault-trailed = Points trailed
fault-track = Track circuit failed
fault-counter = Axle counter miscounted
fault-block = Block failed
fault-bulb = Desk bulb out
fault-driver = Driver misses the signal
fault-printer = Printer failed
fault-mains = 50 Hz mains off
fault-traction = 16 2/3 Hz supply off
fault-charger = Charger failed

## Events

event-printed = Printed: { $a }, { $b }.
event-emergency-key = Emergency key used: { $a }, { $b }.
event-test-print = The printer has been tested.
event-failed = Fault: { $fault }.
event-repaired = Put right: { $fault }.
event-line-clear = { $a } confirms that { $b } is clear.
event-line-not-clear = { $a } does not confirm: there are vehicles on { $b }.
train-entered = Train { $train } is coming from { $a }.
train-left = Train { $train } has reached { $a }.
train-arrived = Train { $train } has arrived on { $a }.
train-departed = Train { $train } is leaving { $a }.
train-stabled = Train { $train } is stabled on { $a }.
train-held = Train { $train } is waiting at { $a }.
train-tripped = The train stop at { $a } has braked train { $train }.
train-could-not-stop = Train { $train } could not stop before { $a }, which a fault had put to stop.
train-passed-at-stop = Train { $train } has passed { $a } at stop.
train-trailed = Train { $train } has trailed { $a }.
train-derailed = Train { $train } has derailed on { $a }.
train-collided = Train { $train } has collided in { $a }.

## On the telephone

train-rang-in = The driver of { $train } is ringing in from { $a }, which shows stop.
reply-asks-for-line = { $a } has a train to send, and asks whether { $b } is clear.
reply-granted = { $a } has been given { $b } for one train.
reply-inspecting = Someone is going out to check { $a }.
reply-clear = Track check, { $a }: clear of vehicles.
reply-not-clear = Track check, { $a }: there are vehicles on it.
reply-technician-coming = The technician is on the way ({ $part }) and needs about { $minutes ->
        [one] one minute
       *[other] { $minutes } minutes
    }.
reply-technician-nothing = The technician has found no fault ({ $part }).
reply-staff-coming = The station staff will see to bulbs and fuse ({ $part }) within { $minutes ->
        [one] one minute
       *[other] { $minutes } minutes
    }.
reply-staff-nothing = The station staff have found bulbs and fuse in order ({ $part }).
part-printer = printer
part-mains = 50 Hz mains
part-traction = 16 2/3 Hz supply
part-charger = charger
