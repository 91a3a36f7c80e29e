# Level crossings at a desk.

element-level-crossing = level crossing { $name }
key-level-crossing = Barrier key { $name }
use-level-crossing = Routes work the barriers by themselves. With a barrier group key it closes or opens them by hand.
does-close-barriers = With a barrier key: closes those barriers, and keeps them closed.
does-open-barriers = With a barrier key: opens barriers that were closed by hand.
does-emergency-open = With a barrier key: opens barriers that only a track circuit or a time lock still holds. Make sure first that nothing is coming.

## Lamps

barriers-open = The barriers are open.
barriers-closing = The barriers are closing.
barriers-closed = The barriers are closed.
barriers-opening = The barriers are opening.
barriers-lost = The barriers cannot be proved closed.
barriers-are-locked = Locked: they cannot be opened by hand.
barriers-are-closed-by-hand = Closed by hand, until you open them.
barriers-are-disturbed = The fault lamp flashes.
barriers-are-guarded = A guard stops the road traffic.
legend-level-crossing = Level crossing: the slits in the road flash while the barriers move, and burn once they are closed. At the key, white is locked, yellow closed by hand, and flashing red a fault.

## Refusals

refusal-barriers_disturbed = { $a } has failed, and cannot be proved closed.
refusal-barriers_held = Vehicles are shown at { $a }, and keep its barriers closed.
refusal-barriers_locked = { $a } is locked by { $b }.
refusal-barriers_not_closed = The barriers of { $a } are not closed yet.
refusal-barriers_time_lock = A time lock keeps { $a } closed, since a train may still be coming.
refusal-guard_needed = The guard stays at { $a } while a train is running up to it.
refusal-not_guarded = Nobody has been sent to guard { $a }.

## Faults

fault-closing = Barriers do not close
fault-opening = Barriers do not open
fault-detection = Barriers not detected
fault-boom = Boom broken by a road vehicle
fault-lights = Flashing lights out
doing-at_crossing = waiting at level crossing { $name }
train-could-not-stop-at-road = Train { $train } could not stop before { $a }, which a fault had left unprotected.

## The telephone

heading-level-crossings = Level crossings
topic-cross = Cross at walking pace
topic-guard = Guard a level crossing
topic-unguard = Call a guard back
order-cross = Go over level crossing { $name } at walking pace
form-cross = Barriers failed, cross at { $kmh } km/h at most
written-cross = train { $train } is to go over level crossing { $name } at { $kmh } km/h at most
said-guard = Staff, guard { $a }.
said-unguard = Staff, { $a } needs no guard any more.
spoken-said-guard = Please go to { $a }, and stop the road traffic for each train.
spoken-said-unguard = { $a } needs no guard any more. You can come back.
incident-held-at-crossing = The driver of { $train } has stopped before { $a }, which is not protected, and asks for an order.
incident-guard-coming = One of the staff is on the way to { $a }, and will be there in { $minutes } minutes.
incident-guarded = The staff report that { $a } is guarded.
incident-guard-gone = The staff report that { $a } is no longer guarded.
spoken-incident-held-at-crossing = I am standing before { $a }. It is not protected. What am I to do?
spoken-incident-guard-coming = Someone is going to { $a }, and will be there in { $minutes } minutes.
spoken-incident-guarded = I am at { $a }, and will stop the road traffic.
spoken-incident-guard-gone = I repeat: { $a } is no longer guarded.

## The assessment

breach-crossing_without_order = Sent to a failed level crossing
found-crossing_without_order = A train was ordered on towards { $a }, which had failed, with no order for it and no guard there.
rule-crossing_without_order = Before the order to pass the signal, give the driver the order for the level crossing, or wait until it is guarded.

## The safety monitor

unsafe-road-open = { $a } is open over { $b }, which is not proved closed.
unsafe-barriers-unlocked = { $a } is open over { $b }, whose barriers are not locked.

## The exhibition

demo-barriers = The barriers at { $name } are closing
demo-barriers-why = A road crosses this route. Its lights flash and its barriers come down, and only then may the signal clear.
