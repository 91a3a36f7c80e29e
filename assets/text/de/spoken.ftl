## What the signaller says on the telephone

said-tell = An { $train }: { $what }.
said-enquire = { $place }, ist die { $a } frei?
said-grant = { $place }, die { $a } ist frei für einen Zug.
said-throw = Bitte { $a } von Hand umlegen.
said-wedge-left = Bitte { $a } nach links verkeilen.
said-wedge-right = Bitte { $a } nach rechts verkeilen.
said-unwedge = Bitte den Keil aus { $a } nehmen.
said-inspect = Bitte { $a } auf Fahrzeuge kontrollieren.
said-inspect-way = Bitte den Weg ab { $a } kontrollieren.
said-staff = Stationspersonal, bitte nach Lampen und Sicherung sehen: { $part }.
said-technician = Stellwerkdienst, ich melde eine Störung: { $part }.

## What the instructor arranges

said-occupy = Ein Wagen wird auf { $a } gestellt.
said-clear = Die Wagen werden von { $a } weggenommen.
said-place = { $train } wird auf { $a } gestellt.
said-extra-train = Extrazug { $train } wird von { $from } nach { $to } geschickt.
said-delay = Zug { $train } fährt { $seconds } s später ab.
said-detain = Zug { $train } wird festgehalten.
said-let-go = Zug { $train } wird freigegeben.
said-fault = Eine Störung wird angeordnet: { $fault }.
said-repair = Eine Reparatur wird angeordnet: { $part }.
said-after = Um { $seconds } s aufgeschoben. { $what }
said-fault-rate = Zufällige Störungen, { $count } pro Stunde: { $kind }.
said-key-taken = Der Nachbar verlangt seinen Schlüssel zu { $a }.
said-key-returned = Der Nachbar gibt seinen Schlüssel zu { $a } zurück.

## In the list of events

said-worked = { $what } bedient
