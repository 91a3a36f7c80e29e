## Caps

refusal-capped = { $a } has a protective cap on it.
refusal-key_down = { $a } must come up before a cap fits on it.
order-cap = Put a protective cap on
order-uncap = Take the protective cap off
use-capped = It has a protective cap. Its menu takes that off.
key-with-cap = { $key }, with protective cap
legend-capped = Protective cap: the key cannot be worked.
caption-cap = Putting a cap on: { $what }
caption-uncap = Taking the cap off: { $what }
chronicle-capped = Cap put on { $what }
chronicle-uncapped = Cap taken off { $what }
waits-capped = It waits until the cap is off { $key }.

## Work on the track

refusal-not_asked_for = No foreman has asked for { $a }.
refusal-track_closed = { $a } is closed for work.
refusal-not_closed = { $a } is not closed for work.
order-works = Have a gang ask for this track
said-works = A gang is sent to { $a }, for { $minutes } min of work.
said-close = Foreman, { $a } is closed and protected. You may begin.
said-reopen = Foreman, { $a } is open to trains again.
incident-track-wanted = The foreman asks for { $a } to be closed, for about { $minutes } min of work.
incident-work-begun = The foreman repeats: { $a } is closed. The gang is in the track.
incident-still-at-work = The foreman objects: the gang is still at work in { $a }. It stays closed.
incident-work-done = The foreman reports { $a } clear: gang and tools are out, and it is fit for trains.
incident-reopened = The foreman repeats: { $a } is open again.
track-is-asked = A gang is waiting for this track
track-is-at-work = Closed: a gang is at work
track-is-clear = Closed, but reported clear

## Speed restrictions

fault-slow = Temporary speed restriction
incident-restricted = The foreman reports a speed restriction: { $kmh } km/h over { $a } until further notice.
incident-restriction-lifted = The foreman lifts the speed restriction on { $a }.
track-is-restricted = Speed restriction: { $kmh } km/h

## Failed engines

fault-engine = Engine fails before the signal
doing-broken_down = standing with a failed engine
refusal-engine_failed = This train's engine has failed, so it needs help.
refusal-needs_no_help = Nothing is wrong with this train's engine.
said-assist = I need a helper engine for train { $train }.
incident-engine-failed = The driver of { $train } is ringing from { $a }: the engine has failed, and the train needs help.
incident-helper-coming = { $a } is sending helper engine { $helper } after train { $train }, in about { $minutes } min, on { $b }.
incident-helper-waits = { $a } has helper engine { $helper } ready, and asks for { $b }, on which train { $train } stands.
incident-no-helper = No engine can get behind train { $train }. A fitter is coming by road, and needs about { $minutes } min.
incident-helper-coupled = The driver of { $train } has the helper coupled and the brakes tested, and waits for the order to go on.
incident-engine-works = The driver of { $train } reports that the engine works again.

## Tail lamps

fault-tail = Next train loses its tail lamp
fault-parting = Next train loses its last wagon
refusal-line_held = The neighbour holds { $a } until you report it clear.
refusal-line_in_doubt = The last train off { $a } is not yet known to be complete.
refusal-nothing_lost = No train has come off { $a } without its tail lamp.
said-warn = { $a }, a train has come in without its tail lamp. Send nothing on { $b }.
said-count = Crew of { $train }, please see whether your train is complete.
said-fetch = { $a }, please have { $b } searched, and bring in what is left there.
said-free = { $a }, { $b } is clear again.
incident-no-tail-lamp = The staff report that train { $train } from { $a } is without its tail lamp.
incident-line-held = { $a } repeats: { $b } counts as occupied, and nothing will be sent on it.
incident-counting = The crew of { $train } will go along the train as soon as it stands.
incident-complete = The crew of { $train } reports the train complete, with a lamp at its tail.
incident-wagon-missing = The crew of { $train } reports the last wagon missing. It must be on the line from { $a }.
incident-searching = { $a } is sending an engine to search { $b }, which takes about { $minutes } min.
incident-searched = { $a } has searched { $b }. Nothing is left on it.
incident-still-held = { $a } asks whether { $b } must still be held.
incident-line-freed = { $a } repeats: { $b } is clear again.

## Findings

breach-closed_unchecked = Track closed without making sure
found-closed_unchecked = { $a } was given to the gang although it was not known to be clear.
rule-closed_unchecked = The gang walks in on your word. Nothing may be on the track or running towards it. Have it checked where no lamp proves that.
breach-unprotected_works = Gang not protected
found-unprotected_works = A gang was at work in { $a }, and nothing barred the way in by { $b }.
rule-unprotected_works = Before you close a track, hold its points away from it or cap the keys of the routes into it. Leave that so until the foreman reports it clear.
breach-reopened_early = Track reopened too early
found-reopened_early = { $a } was to be reopened while the gang was still in it.
rule-reopened_early = Only the foreman knows that everyone is out. Wait for that report, however late the trains are.
breach-no_slow_order = No speed order
found-no_slow_order = Train { $train } ran on to the speed restriction on { $a } without an order in good time.
rule-no_slow_order = No signal warns of a new restriction. Give every train its order while it can still brake, until the foreman lifts the restriction.
breach-no_help = No help asked for
found-no_help = Train { $train } stood before { $a } with a failed engine for five minutes, and no help was asked for.
rule-no_help = A failed train blocks its track until help comes. Ask for a helper engine at once.
breach-helper_astray = Helper engine sent astray
found-helper_astray = Helper engine { $train } was sent on to { $a }, from where it cannot reach its train.
rule-helper_astray = No signal proves the way to an occupied track. See to every set of points before you let the helper in.
breach-neighbour_not_warned = Neighbour not warned
found-neighbour_not_warned = Train { $train } came in without its tail lamp, and two minutes later { $a } had not been told.
rule-neighbour_not_warned = Without the tail lamp, wagons may be standing on the line. Tell the neighbour first, and find out afterwards.
breach-line_in_doubt = Line not known to be clear
found-line_in_doubt = { $a } was treated as clear before train { $train } was known to have left nothing on it.
rule-line_in_doubt = Only the tail lamp proves a train complete. Without it the line is occupied until the crew has found the train complete, or the line has been searched.
