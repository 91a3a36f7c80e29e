## What stands in the way of a train of the timetable, even alone on the station

workable-other-track = Zug { $train } erhält ein anderes Gleis, denn Gleis { $track } eignet sich nicht für einen Zug von { $metres } m von { $from } nach { $to }
workable-cannot-start = Zug { $train } kann hier nicht beginnen: Die Station hat weder Perron noch Abstellgleis; geben Sie an, woher er kommt
workable-closed = Zug { $train } kann nicht verkehren: Jeder Fahrweg von { $from } nach { $to } ist gesperrt
workable-too-long = Zug { $train } ist zu lang: Auf dem Weg von { $from } nach { $to } fasst kein Gleis { $metres } m
workable-no-way = Zug { $train } kann nicht verkehren: Von { $from } führt kein Fahrweg nach { $to }
workable-no-siding = Zug { $train } kann nicht zwischen Perron und Abstellgleis rangiert werden: Er braucht ein Zwergsignal, wo er anfährt und wo er wendet, und wendet höchstens zweimal
