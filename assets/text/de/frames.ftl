## Elements

element-lever = Hebel { $name }
element-crank = Kurbel { $name }
element-switch = Schalter { $name }
element-block-field = Blockfeld { $name }
element-lock = Schlüssel { $name }
element-shunting-signal = Rangiersignal { $name }
fault-red = Rote Lampe defekt
train-open-crossing = Zug { $train } hat den Übergang bei offener Barriere { $name } befahren.

## Refusals

refusal-already_released = Die feindliche { $a } ist schon freigegeben.
refusal-barrier_open = Der Schlüssel lässt sich nur bei geschlossener Barriere { $name } abziehen.
refusal-choose_direction = Für { $a } ist zuerst die Richtung zu wählen.
refusal-entry_first = { $a } verschliesst die Einfahrt in ihr Gleis. Die Einfahrt kommt zuerst.
refusal-key_with_keeper = { $a } ist beim Barrierenposten.
refusal-line_blocked = { $a } ist hinter einem Zug geblockt.
refusal-no_consent = Die Zustimmung des andern Stellwerks fehlt: { $a }.
refusal-no_release = { $a } hat keine Freigabe.
refusal-nothing_to_block = { $a } wird nur hinter einem Zug bedient.
refusal-nothing_to_release = Keine Fahrstrasse wartet auf { $a }.
refusal-outer_first = Auf { $a } steht kein Zug, und keine Einfahrt führt dorthin.
refusal-press_first = { $a } ist zuerst zu drücken.
refusal-put_back_first = { $a } ist zuerst zurückzulegen.
refusal-reverse_first = { $a } ist zuerst umzulegen.
refusal-route_used = Ein Zug hat { $a } befahren. Sie ist aufzulösen und neu einzustellen.
refusal-switched_in = { $a } wirkt nur bei ausgeschaltetem Nachbarstellwerk.
refusal-switched_out = { $a } gehört zum ausgeschalteten Stellwerk.
refusal-track_marked = { $a } gilt als belegt, bis eine Ausfahrt daraus eingestellt und zurückgelegt ist.
refusal-train_not_in = Der Zug von { $a } hat die Rückmeldesperre noch nicht ausgelöst.

## What the controls do

part-points = Stellt die Weichen um. Gekuppelte Weichen laufen nacheinander.
part-release = Gibt den Stellwerken diese Fahrstrasse frei. Ein zweiter Druck nimmt die Freigabe zurück.
part-consent = Stimmt der freigegebenen Fahrstrasse zu und verschliesst die Weichen dieses Stellwerks.
part-route = Verschliesst die Weichen dieser Fahrstrasse. Sie müssen zuerst richtig liegen.
part-link = Folgt dem Gleisfahrstrassenhebel und macht die Kurbel frei.
part-crank-lock = Nach dem Fahrstrassenhebel: macht die Kurbel frei und leuchtet grün, wenn Weichen und Gleis in Ordnung sind.
part-crank = Stellt das Signal auf Fahrt, nach Fahrstrassenhebel und Sperrentaste.
part-through = Stellt das Durchfahrtsignal, nach der Einfahr- und der Ausfahrkurbel.
part-route-switch = Verschliesst die freigegebene Fahrstrasse und stellt das Signal. Hinter dem Zug zurücklegen.
part-release-used = Löst eine innere Einfahrt hinter dem Zug auf. Blinkt, sobald das möglich ist.
part-release-unused = Löst jede Fahrstrasse auf, deren Schalter zurückgelegt ist. Nie vor einem nahenden Zug.
part-override = Umgeht eine elektrische Sperre für die nächste Bedienung. Zuerst das Gleis prüfen.
part-start-field = Blockt die Strecke hinter dem ausgefahrenen Zug. Die Kurbel muss zurückgelegt sein.
part-end-field = Meldet den eingefahrenen Zug zurück. Die Kurbel muss zurückgelegt sein.
part-ask-direction = Fordert beim Nachbarn die Fahrrichtung an.
part-hold-direction = Hält die Fahrrichtung fest oder gibt sie wieder frei.
part-key-release = Gibt dem andern Stellwerk den Schlüssel des Anschlussgleises frei und hält die Fahrrichtung fest.
part-key-lock = Entnimmt den Schlüssel des Anschlussgleises oder steckt ihn zurück.
part-advance = Befiehlt Vorrücken, bis zur ersten Achse oder für 30 Sekunden.
part-advance-cancel = Stellt alle Vorrücksignale auf Halt.
part-direction = Wählt die Richtung für Bremsprobe- und Abfahrbefehlsignale dieses Gleises.
part-brake-test = Zeigt nacheinander: bremsen, lösen, Bremse gut.
part-depart = Erteilt bei offenem Ausfahrsignal den Abfahrbefehl.
part-call = Taste des Rangierleiters im Gleisfeld. Sie läutet im Stellwerk.
part-horn = Gibt mit der Hupe die Zustimmung zur Rangierbewegung.
part-barrier = Öffnet und schliesst die Barriere, wenn ihr Schlüssel steckt. Kein Signal hängt davon ab.
part-barrier-key = Holt den Barrierenschlüssel vom Posten oder gibt ihn zurück. Die Barriere muss geschlossen sein.
part-spare-key = Gibt dem Posten den Reserveschlüssel, damit er von Hand kurbeln kann.
part-call-keeper = Bittet den Posten, die Barriere eine Weile zu schliessen.
part-lanterns = Schaltet die Weichenbeleuchtung auch am Tag ein.
part-siding-lanterns = Schaltet die Weichenbeleuchtung der Nebengleise aus.
part-switch-out = Schaltet dieses Stellwerk aus oder wieder ein. Die Hebel müssen in Grundstellung sein.
part-staff = Leuchtet das Schild, bedienen Sie diesen Posten und die Automatik die andern.

## Lamps and instruments

tells-control = Die Lampe eines Hebels oder einer Taste.
tells-points-supply = Leuchtet, solange Stellstrom vorhanden ist.
tells-lamp-fault = Leuchtet, wenn eine Lampe dieses Signals oder seines Vorsignals defekt ist.
tells-reserve-red = Leuchtet, solange ein Signal mit der Reservelampe Halt zeigt.
tells-approach = Leuchtet mit der Klingel, solange ein Zug den Schienenkontakt befährt.
tells-field-free = Leuchtet, sobald die letzte Achse das Endfeld freigegeben hat.
tells-track-marked = Leuchtet, solange die Belegteinrichtung dieses Gleis als belegt führt.
tells-brakes-on = Das Bremsprobesignal zeigt: bremsen.
tells-brakes-off = Das Bremsprobesignal zeigt: lösen.
tells-brakes-good = Das Bremsprobesignal zeigt: Bremse gut.
tells-clear-west = Leuchtet, solange das linke Ausfahrsignal dieses Gleises Fahrt zeigt.
tells-clear-east = Leuchtet, solange das rechte Ausfahrsignal dieses Gleises Fahrt zeigt.
instrument-voltmeter12-to25 = Die Batterie der Schienenstromkreise. Der Zeiger soll in der blauen Marke stehen.
sound-horn = Hupe
shunting-advance-stop = Vorrücksignal: Halt
shunting-advance-proceed = Vorrücksignal: Vorrücken
shunting-guard-stop = Rangieren verboten
shunting-guard-proceed = Rangieren gestattet

## First steps

welcome-levers = Zuerst die Weichen, dann den grünen Fahrstrassenhebel nach oben oder unten. Die grüne Taste darunter drücken und die Kurbel auf der Seite ihres Schildes anklicken. Hinter dem Zug alles zurücklegen und die Blockfelder bedienen.
welcome-switches = Drücken Sie im Befehlwerk die Taste einer Fahrstrasse und drehen Sie die blinkenden Schalter. Liegt eine Weiche noch falsch, wird sie genannt. Mit «selbst bedienen» übernehmen Sie einen Posten, die andern laufen automatisch.
