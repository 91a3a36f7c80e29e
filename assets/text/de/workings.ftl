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
