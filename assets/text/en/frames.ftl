## Elements

element-lever = lever { $name }
element-crank = crank { $name }
element-switch = switch { $name }
element-block-field = block field { $name }
element-lock = key { $name }
element-shunting-signal = shunting signal { $name }
fault-red = Red lamp out
train-open-crossing = Train { $train } has crossed the road with barrier { $name } open.

## Refusals

refusal-already_released = The conflicting { $a } is already released.
refusal-barrier_open = The key comes out only while barrier { $name } is closed.
refusal-choose_direction = Choose the direction for { $a } first.
refusal-entry_first = { $a } locks the entry to its track. Set the entry first.
refusal-key_with_keeper = { $a } is with the crossing keeper.
refusal-line_blocked = { $a } is blocked behind a train.
refusal-no_consent = The other box has not given its consent with { $a }.
refusal-no_release = Nothing has been released for { $a }.
refusal-nothing_to_block = { $a } is worked only behind a train.
refusal-nothing_to_release = No route waits for { $a }.
refusal-outer_first = No train is on { $a } or signalled on to it.
refusal-press_first = { $a } must be pressed first.
refusal-put_back_first = { $a } must be put back first.
refusal-reverse_first = { $a } must be reversed first.
refusal-route_used = A train has used { $a }. It must be released and set anew.
refusal-switched_in = { $a } works only while the other box is switched out.
refusal-switched_out = The box of { $a } is switched out.
refusal-track_marked = The sequence lock takes { $a } to be occupied until an exit from it has been set and put back.
refusal-train_not_in = The train from { $a } has not yet freed the release lock.

## What the controls do

part-points = Throws its points. Coupled points run one after the other.
part-release = Releases this route to the boxes. A second press takes it back.
part-consent = Consents to the released route, and locks this box's points for it.
part-route = Locks the points of this route. They must lie right first.
part-link = Follows the separate route lever, and frees the crank.
part-crank-lock = After the route lever: frees the crank and lights green, if the points are home and the track is clear.
part-crank = Clears the signal, after the route lever and the key of the crank lock.
part-through = Clears the through signal, after the entry and the exit crank.
part-route-switch = Locks the released route and clears its signal. Put it back behind the train.
part-release-used = Releases an inner entry once the train is in. It flashes when it can.
part-release-unused = Releases every route whose switch is back. Never before an approaching train.
part-override = Sets aside an electric lock for the next operation. Check the track first.
part-start-field = Blocks the line behind a train that has left. The crank must be back.
part-end-field = Frees the line behind a train that has arrived. The crank must be back.
part-ask-direction = Asks the neighbour for the direction.
part-hold-direction = Keeps the direction, or gives it free again.
part-key-release = Lets the other box take out the siding's key, and keeps the direction here.
part-key-lock = Takes out the siding's key, or puts it back.
part-advance = Orders a shunting movement forward, until its first axle passes or for 30 seconds.
part-advance-cancel = Puts every Vorrücksignal back to stop.
part-direction = Chooses the direction for this track's brake-test and departure signals.
part-brake-test = Shows in turn: apply the brakes, release them, brakes good.
part-depart = Gives the order to depart while the exit signal is clear.
part-call = A shunter's key out by the points. It rings in the box.
part-horn = Sounds the horn that consents to a shunting movement.
part-barrier = Opens and closes the barrier while its key is in the box. No signal depends on it.
part-barrier-key = Fetches the barrier's key from the keeper, or hands it back. The barrier must be closed.
part-spare-key = Gives the keeper the spare key, to crank the barrier by hand.
part-call-keeper = Asks the keeper to close the barrier for a while.
part-lanterns = Lights the points lanterns by day.
part-siding-lanterns = Puts out the points lanterns in the sidings.
part-switch-out = Switches this box out, or in again. The levers must be normal.
part-staff = Lit, this post is yours, and the automatic signaller works the others.

## Lamps and instruments

tells-control = The lamp of a lever or key.
tells-points-supply = Lit while the point motors have current.
tells-lamp-fault = Lit when a lamp of this signal or its distant has gone.
tells-reserve-red = Lit while a signal shows stop with its reserve lamp.
tells-approach = Lit, with the bell, while a train runs over the rail contact.
tells-field-free = Lit once the last axle has freed the end field.
tells-track-marked = Lit while the sequence lock takes this track to be occupied.
tells-brakes-on = The brake-test signal shows: apply the brakes.
tells-brakes-off = The brake-test signal shows: release the brakes.
tells-brakes-good = The brake-test signal shows: brakes good.
tells-clear-west = Lit while this track's exit signal on the left is clear.
tells-clear-east = Lit while this track's exit signal on the right is clear.
instrument-voltmeter12-to25 = The battery of the track circuits. It should stand within the blue mark.
sound-horn = Horn
shunting-advance-stop = Vorrücksignal: stop
shunting-advance-proceed = Vorrücksignal: move forward
shunting-guard-stop = Shunting forbidden
shunting-guard-proceed = Shunting allowed

## First steps

welcome-levers = Points first, then the green route lever, up or down. Press the green key below it, and click the crank on the side of its label. Behind the train put everything back and work the block fields.
welcome-switches = Press a route's key in the Befehlwerk, then turn the switches that flash. A refusal names the points that still lie wrong. “selbst bedienen” gives you one post and has the others worked.
