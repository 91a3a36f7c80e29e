# What the safety monitor finds. $a and $b are elements with their kinds, and $name and $other their bare names.

unsafe-points-undetected = { $a } is open over { $b }, which are not detected.
unsafe-points-against = { $a } is open over { $b }, which lie against it.
unsafe-points-unlocked = { $a } is open over { $b }, which are not locked.
unsafe-flank = { $a } is open although { $b } do not protect its flank.
unsafe-occupied = { $a } is open although { $b } is occupied.
unsafe-train-coming = { $a } is open although a train is coming in on { $b }.
unsafe-auxiliary = The auxiliary signal of { $name } is lit without a record of its key.
unsafe-conflict = { $a } and { $b } are both open into the same track.
unsafe-moved-occupied = { $a } move while they are occupied.
unsafe-moved-locked = { $a } move while they are locked.
unsafe-moved-before-train = { $a } move in front of a train.
unsafe-cleared-again = { $a } has cleared again by itself.
unsafe-aspect = { $a } shows too high a speed for { $b }.
unsafe-unannounced = No distant signal between { $a } and { $b } warns the driver, who cannot brake from sight.
unsafe-distant = The distant signal at { $name } announces more than { $b } shows.
unsafe-speed = A train runs too fast over { $a }.
unsafe-two-trains = Nothing keeps two trains apart on { $a }.
unsafe-accident = A train has had an accident although every rule was kept.
