## What the signaller says on the telephone

said-tell = To { $train }: { $what }.
said-enquire = { $place }, is { $a } clear?
said-grant = { $place }, { $a } is clear for one train.
said-throw = Please throw { $a } by hand.
said-wedge-left = Please wedge { $a } to the left.
said-wedge-right = Please wedge { $a } to the right.
said-unwedge = Please take the wedge out of { $a }.
said-inspect = Please check { $a } for vehicles.
said-inspect-way = Please check the way from { $a }.
said-staff = Station staff, please see to the bulbs and the fuse: { $part }.
said-technician = Technician, I have a fault to report: { $part }.

## What the instructor arranges

said-occupy = A wagon is stood on { $a }.
said-clear = The wagons are taken off { $a }.
said-place = { $train } is stood on { $a }.
said-extra-train = Extra train { $train } is sent from { $from } to { $to }.
said-delay = Train { $train } is to set off { $seconds } s later.
said-detain = Train { $train } is held where it is.
said-let-go = Train { $train } is let go.
said-fault = A fault is ordered: { $fault }.
said-repair = A repair is ordered: { $part }.
said-after = Put off for { $seconds } s. { $what }
said-fault-rate = Faults by chance, { $count } an hour: { $kind }.
said-key-taken = The neighbour asks for its key of { $a }.
said-key-returned = The neighbour puts its key of { $a } back.

## In the list of events

said-worked = { $what } worked
