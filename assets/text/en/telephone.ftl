## Who is on the line: within a sentence, and as a title

party-driver = the driver of { $train }
party-staff = the station staff
party-technician = the technician
party-foreman = the foreman
party-control = traffic control
title-driver = Driver of { $train }
title-staff = Station staff
title-technician = Technician
title-foreman = Foreman
title-control = Traffic control

## The pane

telephone-calls = Calls
telephone-order-book = { $count ->
        [0] Order book
       *[other] Order book ({ $count })
    }
telephone-silent = Nothing has been said yet.
telephone-no-orders = No written order has been given yet.
telephone-earlier = Show earlier ones
telephone-bell = The telephone rings.
telephone-no-answer = Nobody answers.
telephone-answer = Answer { $name }
telephone-unconfirmed = Order { $number } is still unconfirmed
telephone-new-call = New call
telephone-call-about = Call about { $a }
telephone-back = Back
telephone-hang-up = Hang up
telephone-dictate = Dictate the order
telephone-none-found = Nothing has that name.
menu-ring-about = Telephone about this …
menu-ring-driver = Ring the driver of { $train }
menu-remove-train = Take { $train } off the track

## Building a message

question-party = Whom do you ring? (F5 to type)
question-topic = What do you have to say?
question-post = Which signal is to be passed?
question-speed = At most how many km/h?
question-part = What has failed?
question-place = What is to be checked?
question-line = Which line?
question-points = Which points?
question-hand-points = Which points?
question-lie = To which side?
question-track = To which track?
question-cut = How much?
question-worksite = Which track?
question-train = For which train?
question-form = Is the form as you want it?
question-read-back = Was it read back as it stands here?
heading-station = Services
heading-neighbours = Neighbours
heading-drivers = Drivers
heading-written = In writing
heading-spoken = Spoken
heading-signals = Signals
heading-ways = Way from a signal
heading-dwarfs = Dwarfs
heading-points = Points
heading-tracks = Tracks
heading-lines = Lines
heading-other = Other
topic-pass = Pass at stop
topic-slow = Run slowly
topic-fly-shunt = Fly-shunt
topic-report = Report a fault
topic-inspect = Track check
topic-enquire = Ask for a line
topic-grant = Give a line
topic-throw = Throw hand points
topic-wedge = Wedge points
topic-unwedge = Remove a wedge
topic-count = Is the train complete?
topic-close = Close a track
topic-reopen = Reopen a track
topic-assist = Helper engine
topic-warn = No tail lamp
topic-fetch = Search a line
topic-free = Line clear again
piece-way-from = Way from { $name }
piece-limit = Station limit
piece-kmh = { $kmh } km/h
piece-left = Left
piece-right = Right
verdict-right = Right: confirm
verdict-train = Wrong train
verdict-signal = Wrong signal
verdict-speed = Wrong speed
order-uncouple-metres = Uncouple the last { $metres } m

## A written order: on its form, and as it is read out

form-heading = Order no. { $number } · { $station }
form-train = Train
form-place = Place
form-content = Order
form-from-here = From where the train is
form-pass = Pass at stop, and run on sight
form-leave = Leave without a signal, on sight
form-unconfirmed = Unconfirmed since { $time }
form-confirmed = Confirmed at { $time }
form-withdrawn = Withdrawn at { $time }
form-misheard = The driver's copy says: { $heard }.
form-withdraw = Withdraw
form-withdraw-number = Withdraw order { $number }
post-limit = the station limit
post-next = the next signal at stop
written-pass = train { $train } is to pass { $post } at stop
written-pass-next = train { $train } is to pass the next signal at stop
written-pass-limit = train { $train } is to leave the station without a signal
written-slow = train { $train } is to run at no more than { $kmh } km/h
written-set-back = train { $train } is to set back

## What the signaller says

own-pick-up = { $station } signal box.
own-enquire = Is { $a } clear?
own-grant = { $a } is clear for one train.
own-report = I have a fault to report: { $part }.
own-dictate = Take down order { $number }: { $dictated }.
own-confirm = Right. Order { $number } is in force.
own-correct-train = No. The train is { $train }.
own-correct-signal = No. It is { $post }.
own-correct-speed = No. The speed is { $kmh } km/h.
own-correct-all = No. Once more: { $dictated }.
own-withdraw = Order { $number } is withdrawn.

## What the others say

heard-greeting = { $who } here.
heard-driver-greeting = { $train } here, { $doing }.
heard-referral = That is not my business. Ring { $other }.
heard-understood = Understood.
heard-cannot = That cannot be done.
heard-cannot-because = That cannot be done. { $why }
heard-waiting = I am standing at { $a }, which shows stop. How do I go on?
heard-asks-for-line = I have a train to send. Is { $a } clear?
heard-granted = Understood: I have { $a } for one train.
heard-line-clear = Yes, { $a } is clear. I am sending nothing.
heard-line-not-clear = No, { $a } is not clear.
heard-inspecting = I will go and look at { $a }, and ring you back.
heard-clear = I have checked { $a }: clear of vehicles.
heard-not-clear = I have checked { $a }: there are vehicles on it.
heard-technician-coming = I am on my way ({ $part }). Allow me { $minutes } minutes.
heard-technician-nothing = I have been through it all, and found nothing wrong ({ $part }).
heard-staff-coming = We will see to bulbs and fuse ({ $part }) within { $minutes } minutes. Anything else is for the technician.
heard-staff-nothing = Bulbs and fuse are in order ({ $part }). If it still fails, ring the technician.
heard-read-back = I read back order { $number }: { $heard }.
heard-obeyed = Understood. I am carrying out order { $number }.
heard-kept = Understood. That is not where I am stopped next, so I will keep order { $number } until I get there.
heard-void = Then order { $number } is not for my train, and I will carry on as before.
heard-withdrawn = Understood. I have struck out order { $number }.

## What both say about a gang, a failed engine or a tail lamp

spoken-said-close = { $a } is closed and protected. You may begin.
spoken-said-reopen = { $a } is open to trains again.
spoken-said-assist = I need a helper engine for train { $train }.
spoken-said-warn = A train is without its tail lamp. Send nothing on { $b }.
spoken-said-count = Please see whether your train is complete.
spoken-said-fetch = Please have { $b } searched, and bring in what is left there.
spoken-said-free = { $b } is clear again.
spoken-incident-track-wanted = I need { $a } closed, for about { $minutes } min of work.
spoken-incident-work-begun = I repeat: { $a } is closed. We are going in.
spoken-incident-still-at-work = No! We are still at work in { $a }. It stays closed.
spoken-incident-work-done = { $a } is clear. Gang and tools are out, and it is fit for trains.
spoken-incident-reopened = I repeat: { $a } is open again.
spoken-incident-restricted = No more than { $kmh } km/h over { $a }, until I tell you otherwise.
spoken-incident-restriction-lifted = The speed restriction on { $a } is lifted.
spoken-incident-engine-failed = I am standing at { $a }, and my engine has failed. I need help.
spoken-incident-helper-coming = { $a } will send helper engine { $helper } after train { $train }, in about { $minutes } min, on { $b }.
spoken-incident-helper-waits = Helper engine { $helper } is ready. May I send it on to { $b }, where train { $train } stands?
spoken-incident-no-helper = No engine can get behind train { $train }. I am sending a fitter by road, who needs about { $minutes } min.
spoken-incident-helper-coupled = The helper is coupled and the brakes are tested. I am waiting for the order to go on.
spoken-incident-engine-works = My engine works again.
spoken-incident-no-tail-lamp = Train { $train } from { $a } has come in without its tail lamp.
spoken-incident-line-held = I repeat: { $b } counts as occupied. I will send nothing on it.
spoken-incident-counting = We will go along the train as soon as it stands, and ring you back.
spoken-incident-complete = The train is complete, with a lamp at its tail.
spoken-incident-wagon-missing = Our last wagon is missing. It must be on the line from { $a }.
spoken-incident-searching = An engine is going to search { $b }. That takes about { $minutes } min.
spoken-incident-searched = We have searched { $b }. Nothing is left on it.
spoken-incident-still-held = Must I still hold { $b }?
spoken-incident-line-freed = I repeat: { $b } is clear again.

## The same as it is reported in messages and in the list of events

said-ring = Call to { $who }.
said-answer = The call from { $who } is answered.
said-misdirected = Said to { $who }: { $what }
said-dictate = Written order: { $dictated }.
said-confirm = To { $train }: the read-back is right.
said-correct = To { $train }: the read-back is corrected.
said-withdraw = Order { $number } is to be withdrawn.
said-mishearing = Drivers mishear { $percent } written orders in a hundred.
reply-no-answer = No answer from { $who }.
reply-referral = Not a matter for { $who }, but for { $other }.
reply-read-back = The driver of { $train } reads back order { $number }: { $heard }.
reply-confirmed = Order { $number } is in force: { $heard }.
reply-obeyed = The driver of { $train } is carrying out order { $number }.
reply-kept = The driver of { $train } keeps order { $number } until he stands at its signal.
reply-void = The driver of { $train } does nothing, as his copy of order { $number } is for another train.
reply-withdrawn = The driver of { $train } has struck out order { $number }.

## Refusals and the finding

refusal-no_order = No such order is open.
refusal-order_unconfirmed = The last order to this driver must first be confirmed or withdrawn.
breach-wrong_read_back = Wrong read-back confirmed
found-wrong_read_back = Order { $number } said that { $dictated }. The driver read back that { $heard }, and that was confirmed.
rule-wrong_read_back = A driver acts on what he has written down. Compare train, signal and speed with your form, and correct what differs before you confirm.
