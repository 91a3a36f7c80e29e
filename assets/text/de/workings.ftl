## Was an einem Umlauf im Fahrplan nicht stimmt

working-does-not-end-here = Zug { $train } fährt weiter und kann keinen anderen bilden; `nach` oder `wird` muss leer sein
working-missing = Zug { $train } wird { $formed }, aber diesen Zug gibt es im Fahrplan nicht
working-named-twice = Zug { $train } nennt { $formed } unter `wird` zweimal
working-does-not-start-here = Zug { $train } wird { $formed }, aber dieser beginnt nicht hier; sein `von` muss leer sein
working-leaves-too-early = Zug { $train } wird { $formed }, aber dieser fährt um { $departure } ab, bevor seine Fahrzeuge um { $arrival } ankommen
working-circle = Zug { $train } wird { $formed }, und das führt im Kreis zurück zu { $train }
working-lengths-differ = die Längen im Umlauf von Zug { $train } gehen nicht auf: { $arriving } m kommen an, { $leaving } m fahren ab
working-too-long = die Fahrzeuge im Umlauf von Zug { $train } sind zusammen { $metres } m lang; erlaubt sind { $most } m
working-too-many-trains = der Umlauf von Zug { $train } hat mehr als { $most } Züge
working-other-track = Zug { $train } ist für Gleis { $own } vorgesehen, teilt seine Fahrzeuge aber mit { $other } auf Gleis { $theirs }; sie bleiben auf einem Gleis
working-too-little-time = Zug { $train } wird verspätet abfahren: Seine Fahrzeuge sind nicht vor { $earliest } bereit
working-by-sidings = die Fahrzeuge von Zug { $train } nehmen den Weg über die Abstellgleise, was länger dauert: Kein Perrongleis passt für alle Züge ihres Umlaufs
working-no-common-track = der Umlauf von Zug { $train } ist nicht fahrbar: Kein Gleis wird von allen ankommenden Zügen erreicht und führt alle abgehenden hinaus
working-no-room = der Umlauf von Zug { $train } ist zu lang: Kein Gleis hat Platz, um seine Züge zu wenden, zu trennen oder zu vereinigen, und die Station hat keine Abstellgleise

## Während des Dienstes

doing-forming = wartet auf die nächste Leistung
train-handed-over = Zug { $train } hat seine Fahrzeuge in { $a } übergeben.
train-formed = Zug { $train } ist in { $a } gebildet.
train-cancelled = Zug { $train } fällt aus: Er hat keine Fahrzeuge.
waits-for-vehicles = Er wartet auf die Fahrzeuge von { $train }.
trains-becomes = Wird { $trains }
trains-splits = Wird getrennt in { $trains }
trains-joins = Wird mit { $others } zu { $trains } vereinigt
trains-formed-of = Aus { $trains }
trains-by-sidings = { $working }, über die Abstellgleise
trains-and = { $first } und { $last }

order-stable = Fahrzeuge abstellen
topic-form = Zug bilden
question-vehicles = Aus welchen Fahrzeugen?
question-onward = Welchen Zug?
heading-booked = Fahrplanmässig
heading-extra = Extrazug
piece-vehicles = { $name } ({ $metres } m)
piece-onward = { $train } nach { $to }
said-form = Die Fahrzeuge { $vehicles } sollen Zug { $train } bilden.
said-form-extra = Die Fahrzeuge { $vehicles } sollen den Extrazug { $train } nach { $to } bilden.
