## Elements

element-track = Gleis { $name }
element-section = Abschnitt { $name }
element-points = Weiche { $name }
element-signal = Signal { $name }
element-dwarf = Zwergsignal { $name }
element-line = Strecke { $name }
element-neighbour = { $name }
element-train-route = Zugfahrstrasse { $name }
element-shunting-route = Rangierfahrstrasse { $name }
element-key = Taste { $name }
element-group-key = Taste «{ $name }»
element-window = Transparent { $name }

## Refusals. $a and $b are the elements with their kinds, $name and $other without.

refusal-already_set = { $a } ist schon eingestellt.
refusal-already_stored = Die feindliche { $a } ist schon gespeichert.
refusal-automatic_off = Der Tisch bleibt hell, weil { $a } nicht im automatischen Signalbetrieb ist.
refusal-block_disturbed = Der Block der { $a } ist gestört.
refusal-busy = Die Tasten wurden losgelassen, während der Speicher oder der Drucker noch arbeitete.
refusal-cannot_turn = { $a } lässt sich nicht drehen.
refusal-conflict = Die feindliche { $a } ist eingestellt.
refusal-consent_used = Die Zustimmung für die { $a } ist schon benützt.
refusal-emergency_stop = { $a } ist auf Halt gefallen und geht nur auf Tastendruck wieder auf Fahrt.
refusal-hand_points = { $a } wird örtlich gestellt, mit dem Schlüssel aus dem Stelltisch.
refusal-key_out = Der Schlüssel der { $a } steckt nicht im Stelltisch.
refusal-key_with_trip = Der Schlüssel der { $a } ist noch mit der Fahrt zum Anschlussgleis unterwegs.
refusal-let_go_early = { $a } wurde losgelassen, bevor der Drucker gearbeitet hatte.
refusal-main_signal_between = { $a } steht dazwischen; die Rangierfahrstrasse ist dort zu teilen.
refusal-must_turn = { $a } wird gedreht, nicht gedrückt.
refusal-needs_emergency_release = Die { $a } löst nur der Zug oder die Notauflösung auf.
refusal-night = Die Weichenbeleuchtung lässt sich nur am Tag ausschalten.
refusal-no_acceptance = Für die { $a } fehlt die Zusage freier Bahn des Nachbarn.
refusal-no_direction = Die Fahrrichtung der { $a } liegt beim Nachbarn.
refusal-no_number = Im Feld von { $a } steht keine Zugnummer.
refusal-no_power = Beide Netze sind ausgefallen.
refusal-no_room = Auf { $a } ist dafür kein Platz.
refusal-no_route = Von { $name } nach { $other } führt keine Fahrstrasse.
refusal-no_seal = { $a } hat keine Plombe.
refusal-no_shunting_route = Von { $a } aus ist keine Rangierfahrstrasse bis zum Ziel eingestellt.
refusal-no_train = Vor { $a } ist noch kein Zug.
refusal-not_applicable = Diese Bedienung gibt es für { $a } nicht.
refusal-nothing_set = Für { $a } ist nichts eingestellt.
refusal-nothing_to_couple = Es steht kein Fahrzeug an den Puffern.
refusal-nothing_to_pass = Vor diesem Zug zeigt kein Signal Halt.
refusal-nothing_to_transfer = Weder im Kontrollfeld noch im Feld von { $a } steht eine Nummer.
refusal-not_occupied_entry = In { $a } gibt es keine Einfahrt mit Besetztsignal.
refusal-occupied = { $a } ist belegt.
refusal-one_way = Die Fahrrichtung der { $a } lässt sich so nicht wechseln.
refusal-other_key = Für { $b } gilt die { $a }.
refusal-points_locked = { $a } ist durch die { $b } verschlossen.
refusal-points_lost = { $a } hat keine Überwachung.
refusal-points_secured = { $a } ist gegen Umstellen gesichert.
refusal-points_wrong = { $a } liegt nicht richtig.
refusal-printer_failed = Der Drucker hat nicht gearbeitet, darum wirkt die Nottaste nicht.
refusal-repeat_key = Die Wiederholungstaste von { $a } dient nur dem Hilfssignal.
refusal-sealed = { $a } ist plombiert.
refusal-section_closed = Fahrstrassen über { $a } sind im Stellwerk gesperrt.
refusal-signal_at_stop = { $a } zeigt keinen Fahrbegriff.
refusal-signal_clear = { $a } zeigt schon Fahrt.
refusal-signal_fault = { $a } ist gestört.
refusal-time_lock = Der Zeitverschluss von { $a } läuft noch.
refusal-train_cannot = Das können diese Fahrzeuge nicht.
refusal-train_exists = Ein Zug mit diesem Namen ist schon unterwegs.
refusal-train_moving = Der Zug muss zuerst anhalten.
refusal-train_unknown = Kein Zug mit diesem Namen steht auf den Gleisen.
refusal-two_fields = Eine Nummer geht nur über das Kontrollfeld von einem Feld ins andere.
refusal-through_working = Das Stellwerk ist durchgeschaltet.

## What a train is doing

doing-due = erwartet
doing-waiting_for_line = wartet bei { $name }
doing-running = fährt
doing-shunting = rangiert
doing-at_signal = wartet vor Signal { $name }
doing-at_dwarf = wartet vor Zwergsignal { $name }
doing-at_platform = hält planmässig
doing-waiting_for_departure = wartet auf das Abfahrtsignal bei { $name }
doing-at_obstacle = steht vor Fahrzeugen, Prellbock oder Rangiergrenze
doing-standing = wartet auf einen Auftrag
doing-overran = hat { $name } überfahren und wartet auf einen Befehl
doing-wrecked = verunfallt
class-local = Personenzug
class-express = Schnellzug
class-freight = Güterzug
class-engine = Lokomotive

## Faults

fault-lamp = Signallampe defekt
fault-fuse = Sicherung ausgelöst
fault-points = Weichenüberwachung fehlt
fault-obstruction = Weiche erreicht die Endlage nicht
fault-trailed = Weiche aufgeschnitten
fault-track = Isolierung gestört
fault-counter = Achszähler verzählt
fault-block = Block gestört
fault-bulb = Tischlampe defekt
fault-driver = Lokführer übersieht das Signal
fault-printer = Drucker defekt
fault-mains = Ortsnetz 50 Hz aus
fault-traction = Fahrleitungsnetz 16 2/3 Hz aus
fault-charger = Ladegleichrichter defekt

## Events

event-printed = Gedruckt: { $a }, { $b }.
event-emergency-key = Nottaste bedient: { $a }, { $b }.
event-test-print = Der Drucker ist geprüft.
event-failed = Störung: { $fault }.
event-repaired = Behoben: { $fault }.
event-line-clear = { $a } sagt zu: { $b } ist frei.
event-line-not-clear = { $a } sagt nicht zu: auf der { $b } sind Fahrzeuge.
train-entered = Zug { $train } kommt von { $a }.
train-left = Zug { $train } hat { $a } erreicht.
train-arrived = Zug { $train } ist in { $a } angekommen.
train-departed = Zug { $train } verlässt { $a }.
train-stabled = Zug { $train } ist in { $a } abgestellt.
train-held = Zug { $train } wartet vor { $a }.
train-tripped = Die Zugsicherung bei { $a } hat Zug { $train } gebremst.
train-could-not-stop = Zug { $train } konnte vor { $a } nicht mehr halten: Eine Störung hat es auf Halt gestellt.
train-passed-at-stop = Zug { $train } hat das Halt zeigende { $a } überfahren.
train-trailed = Zug { $train } hat die { $a } aufgeschnitten.
train-derailed = Zug { $train } ist auf der { $a } entgleist.
train-collided = Zug { $train } ist in { $a } aufgeprallt.

## Am Telefon

train-rang-in = Der Lokführer von { $train } ruft an: { $a } zeigt Halt.
reply-asks-for-line = { $a } hat einen Zug und fragt an, ob die { $b } frei ist.
reply-granted = { $a } hat die Zusage freier Bahn für einen Zug auf der { $b }.
reply-inspecting = Jemand geht nachsehen: { $a }.
reply-clear = Gleiskontrolle, { $a }: frei von Fahrzeugen.
reply-not-clear = Gleiskontrolle, { $a }: dort stehen Fahrzeuge.
reply-technician-coming = Der Stellwerkdienst ist unterwegs ({ $part }) und braucht etwa { $minutes ->
        [one] eine Minute
       *[other] { $minutes } Minuten
    }.
reply-technician-nothing = Der Stellwerkdienst hat keine Störung gefunden ({ $part }).
reply-staff-coming = Das Stationspersonal sieht innert { $minutes ->
        [one] einer Minute
       *[other] { $minutes } Minuten
    } nach Lampen und Sicherung ({ $part }).
reply-staff-nothing = Das Stationspersonal hat Lampen und Sicherung in Ordnung gefunden ({ $part }).
part-printer = Drucker
part-mains = Ortsnetz 50 Hz
part-traction = Fahrleitungsnetz 16 2/3 Hz
part-charger = Ladegleichrichter
