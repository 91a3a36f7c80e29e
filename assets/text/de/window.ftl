## Starting

no-display = Es lässt sich kein Fenster öffnen, weil kein Bildschirm da ist. Starten Sie stelltisch auf einem Desktop oder setzen Sie DISPLAY oder WAYLAND_DISPLAY. Die Befehle run, simulate, routes und check brauchen keinen Bildschirm.
no-opengl = Der Stelltisch lässt sich nicht zeichnen, weil OpenGL fehlt. Installieren Sie den Grafiktreiber (unter Debian: libgl1 und libgl1-mesa-dri) oder bauen Sie stelltisch mit --features wgpu.

## Menus and bars

menu-shift = Schicht
menu-view = Ansicht
menu-faults = Störungen
menu-settings = Einstellungen
shift-empty = Ohne Verkehr
shift-restart = Neu beginnen
shift-open = Fahrplan, Szenario oder Anlage öffnen…
shift-open-path = Über Pfad öffnen…
shift-quit = Beenden
view-trains = Züge
view-log = Meldungen
view-legend = Legende
view-welcome = Erste Schritte
view-zoom-in = Vergrössern
view-zoom-out = Verkleinern
view-whole = Ganzer Stelltisch
view-full-screen = Vollbild
faults-help = Für Signal, Weiche, Gleis oder Strecke: Rechtsklick darauf.
settings-destinations = Mögliche Ziele markieren
settings-colour-blind = Farbsehschwäche: Lampen nach Form unterscheiden
settings-mute = Stumm
settings-volume = Lautstärke
signaller = Automatischer Wärter
signaller-help = Wickelt den Fahrplan ab und drückt dazu dieselben Tasten wie Sie.
clock-pause = Pause
paused-banner = Pause: Tasten wirken erst, wenn die Uhr läuft (Leertaste)
command = Befehl
command-hint = Befehl: press TASTE TASTE
holding = { $keys } gehalten. Nächste Taste anklicken oder mit Esc loslassen.
route-waits = { $route } wartet. { $why }
news-overrun = Zug { $train } konnte vor { $signal } nicht mehr halten.
open-title = Öffnen
open-button = Öffnen
open-filter = Fahrpläne, Szenarien, Anlagen und Schichten
open-help = Pfad eines Fahrplans, Szenarios, einer Anlage oder Schicht eingeben oder die Datei ins Fenster ziehen.
reload-done = Die Anlage wurde gespeichert und neu geladen.
reload-failed = Die gespeicherte Anlage hat einen Fehler; der letzte gute Stelltisch bleibt
reload-no-traffic = Die Anlage ist geladen, aber ihr Verkehr passt nicht mehr

## Warum ein Befehl nicht ausgeführt wird

denied-not-here = Das geht vom Stelltisch aus jetzt nicht.
denied-instructor-at-work = Wiedergabe und Vorführung gibt es erst, wenn das Instruktionspult geschlossen ist.
denied-lesson-under-way = Die Wiedergabe gibt es erst, wenn die Lektion zu Ende ist.
denied-examination-under-way = Die Ausstellung muss warten, bis die Prüfung vorbei ist.
denied-instructors-own = Das Instruktionspult wird in seinem eigenen Fenster geschlossen.

## The signs of sounds

sound-block-bell = Blockglocke
sound-gong = Druckergong
sound-line-bell-train = Läutesignal
sound-line-bell-single = Einzelsignal
sound-line-bell-alarm = Alarmsignal
sound-alarm = Störungswecker läutet
sound-points = Weichenwecker läutet
sound-approach = Zugsannäherungsklingel läutet
sound-buzzer = Summer ertönt

## Trains

trains-none = Kein Zug ist da oder fällig.
trains-track = Gleis
train-arrives = an { $time }
train-departs = ab { $time }
train-passes = durch { $time }

## Context menus

order-unseal = Plombe brechen
order-turn = Taste drehen
order-secure = Sichern: Vierteldrehung
order-free = Entsichern: zurückdrehen
order-borrow = Nachbar verlangt seinen Schlüssel
order-return = Nachbar steckt seinen Schlüssel zurück
order-place-engine = Lok hier aufstellen
order-place-wagons = Wagen hier aufstellen
order-place-both = Lok mit Wagen hier aufstellen
order-shunt-west = Nach links rangieren
order-shunt-east = Nach rechts rangieren
order-halt = Anhalten
order-reverse = Wenden
order-couple = Kuppeln
order-uncouple = Abkuppeln
order-uncouple-all = Alles hinter der Lok ({ $metres } m)
order-uncouple-rear = Die letzten { $metres } m
order-pass = Am Halt zeigenden Signal vorbeifahren
order-dispatch = Als Zug weiterfahren
order-remove = Vom Gleis nehmen
order-repair = Beheben: { $fault }

## Keys

key-signal = Signaltaste { $name }
key-repeat = Wiederholungstaste { $name }
key-dwarf = Zwergsignaltaste { $name }
key-points = Weichentaste { $name }
key-buffer = Zieltaste { $name }
key-line = Streckentaste { $name }
key-field = Nummerntaste { $name }
key-other = Taste { $name }
use-signal = Start oder Ziel einer Zugfahrstrasse.
use-signal-repeat = Wiederholungstaste: nur für das Hilfssignal dieser Einfahrt.
use-dwarf = Start oder Ziel einer Rangierfahrstrasse.
use-points = Mit Steuerung umstellen. Nach einer Zwergsignaltaste dient sie als Umwegtaste. Sichern mit Rechtsklick.
use-buffer-stop = Ziel einer Fahrstrasse in dieses Stumpengleis.
use-line = Ziel einer Fahrstrasse auf diese Strecke.
use-number-field = Überträgt mit der Taste neben dem Kontrollfeld eine Zugnummer zwischen den beiden Feldern.
use-keypad-field = Überträgt die Zugnummer zusammen mit der Taste neben dem Feld eines Gleises dorthin.
use-digit = Wählt eine Ziffer ins Kontrollfeld ein.
use-sealed = Sie ist plombiert. Ein Klick bietet an, die Plombe zu brechen.
does-steering = Mit einer Weichentaste: stellt die Weiche um.
does-release = Mit einer Starttaste: löst eine Rangierfahrstrasse auf oder löscht eine Speicherung.
does-emergency-stop = Mit einer Signal- oder Zwergsignaltaste: stellt auf Halt. Die Fahrstrasse bleibt verschlossen.
does-emergency-release = Mit einer Signaltaste: löst die Zugfahrstrasse auf. Nie vor einem anfahrenden Zug.
does-points-bypass = Mit einer Weichentaste: stellt eine belegt gemeldete Weiche um. Zuerst das Gleis kontrollieren.
does-block-bypass = Starttaste, diese Taste, dann Ziel oder Hilfssignale: Ausfahrt trotz Streckenblock.
does-track-bypass = Nach einer Signaltaste und vor deren Ziel: Fahrtstellung trotz gestörter Isolierung.
does-auxiliary = Mit einer Signaltaste, bei eingestellter Rangierfahrstrasse: schaltet das Hilfssignal ein.
does-occupied-track = Starttaste, diese Taste, dann Ziel: Einfahrt in ein teilweise besetztes Gleis.
does-automatic-on = Mit einer Signaltaste: schaltet den automatischen Signalbetrieb ein.
does-automatic-off = Mit einer Signaltaste: schaltet den automatischen Signalbetrieb aus.
does-depart = Mit der Taste eines offenen Signals: schaltet das Abfahrtsignal ein.
does-depart-cancel = Mit einer Signaltaste: löscht Abfahrtsignal und Zugbereitschaft.
does-depart-emergency = Mit der Taste eines gestörten Signals: Das Abfahrtsignal leuchtet, solange Sie drücken.
does-printer-test = Macht einen Probedruck.
does-printer-bypass = Bei gestörtem Drucker vor der Notbedienung anklicken. Jede Benützung wird gezählt.
does-silence = Stellt den Störungswecker ab. Die Anzeige bleibt.
does-request-direction = Mit einer Streckentaste: fordert die Fahrrichtung beim Nachbarn an.
does-hold-direction = Mit einer Streckentaste: hält die Fahrrichtung fest oder gibt sie wieder frei.
does-counter-reset = Mit einer Streckentaste: stellt den Achszähler zurück. Zuerst den Nachbarn anfragen.
does-block-reset = Mit der Streckentaste: stellt den Block zurück. Zuerst den Nachbarn anfragen.
does-consent = Stimmt der Fahrt zu, die der Nachbar verlangt.
does-withdraw = Nimmt eine noch nicht benützte Zustimmung zurück.
does-reserve-points = Gedreht lässt sie die Weiche nur von hier aus umstellen.
does-key-lock = Gibt den Schlüssel der Handweiche frei oder steckt ihn zurück.
does-bell = Läutet zu diesem Nachbarn ab.
does-bell-alarm = Gefolgt von einer Abläutetaste: gibt das Alarmsignal.
does-bell-single = Gefolgt von einer Abläutetaste: gibt das Einzelsignal.
does-erase-number = Mit der Taste neben einem Nummernfeld: löscht die Nummer.
does-day-night = Schaltet die Signale zwischen Tag- und Nachtspannung um.
does-lantern = Schaltet die Weichenlaterne ein oder aus.
does-lamp-brightness = Stellt die Meldelampen auf die nächste von vier Stufen.
does-number-brightness = Stellt die Zugnummern auf die nächste von vier Stufen.
does-desk-light = Gedreht schaltet sie die Ausleuchtung aus, sofern alle Signale im aSB stehen.
does-through-working = Gedreht lässt sie die durchgehenden Fahrstrassen selbsttätig arbeiten.

## Transparents and instruments

shows-store = Leuchtet, während der Speicher eine Fahrstrasse einstellt.
shows-train-route = Eine Zugfahrstrasse läuft ein.
shows-auxiliary = Leuchtet, solange ein Hilfssignal brennt.
shows-printer = Leuchtet, während der Drucker eine Nottaste registriert.
shows-alarm = Leuchtet, bis jede Störung behoben ist.
shows-points-alarm = Leuchtet, wenn einer Weiche die Überwachung fehlt.
shows-fuse-alarm = Leuchtet, wenn ein Sicherungsautomat ausgeschaltet hat.
shows-town-mains-off = Leuchtet, wenn das Ortsnetz ausgefallen ist.
shows-traction-mains-off = Leuchtet, wenn das Fahrleitungsnetz ausgefallen ist.
shows-charging = Leuchtet bei normaler Ladung der Batterien.
shows-emergency-charging = Leuchtet, solange die Notladung läuft.
shows-day = Leuchtet bei Tagspannung.
shows-night = Leuchtet bei Nachtspannung.
shows-lantern = Leuchtet, solange die Weichenlaterne brennt.
shows-consent-asked = Leuchtet, wenn der Nachbar die Zustimmung verlangt.
shows-consent-given = Leuchtet, wenn die Zustimmung erteilt ist.
shows-bound-here = Leuchtet, wenn der nahende Zug hierher fährt.
shows-bound-past = Leuchtet, wenn der nahende Zug zum Nachbarn fährt.
shows-cart-crossing = Leuchtet, solange die Karrenüberfahrt befahren werden darf.
shows-bell = Leuchtet, solange das Läutewerk läutet.
shows-track-departure = Leuchtet, solange das Abfahrtsignal an diesem Gleis leuchtet.
shows-departure = Leuchtet, solange dieses Abfahrsignal leuchtet.
shows-points-reversed = Blinkt, solange die Weiche nicht in Schutzstellung liegt.
shows-through-working = Leuchtet, solange die Station durchgeschaltet ist.
shows-charger-alarm = Blinkt, wenn die Batterie nicht mehr geladen wird.
instrument-printer = Der Drucker registriert jede Benützung einer Nottaste.
instrument-counter = So oft wurde der Drucker umgangen.
instrument-voltmeter12 = Der 12-Volt-Stromkreis. Der Zeiger gehört in die blaue Marke.
instrument-voltmeter36 = Der 36-Volt-Stromkreis. Der Zeiger gehört in die blaue Marke.

## States

lights-stop = Halt
lights-one = Fahrbegriff 1: freie Fahrt
lights-two = Fahrbegriff 2: 40 km/h
lights-three = Fahrbegriff 3: 60 km/h
lights-six = Fahrbegriff 6: kurze Fahrt, 40 km/h
lights-auxiliary = Hilfssignal: Fahrt auf Sicht
lights-dark = Dunkel
distant-stop = Vorsignal: Warnung
distant-one = Vorsignal: freie Fahrt erwarten
distant-two = Vorsignal: 40 km/h erwarten
distant-three = Vorsignal: 60 km/h erwarten
distant-dark = Vorsignal: dunkel
distant-own-mast = { $name }* steht { $metres } m davor.
dwarf-lights-stop = Halt
dwarf-lights-caution = Fahrt mit Vorsicht
dwarf-lights-proceed = Fahrt
signal-occupied-track = Das Besetztsignal leuchtet.
signal-automatic = Der automatische Signalbetrieb ist ein.
signal-ready = Der Zug ist abfahrbereit.
signal-departure = Das Abfahrtsignal leuchtet.
points-lie-left = Linke Lage (Minus)
points-lie-right = Rechte Lage (Plus)
points-are-moving = Läuft um
points-are-lost = Keine Überwachung
points-are-secured = Gegen Umstellen gesichert
track-no-circuit = Nicht isoliert: Fahrzeuge werden hier nicht angezeigt.
track-occupied = Belegt
track-locked = Durch eine Fahrstrasse verschlossen
track-time-lock = Ein Zeitverschluss läuft.
block-out = Fahrrichtung: nach { $place }
block-in = Fahrrichtung: von { $place }
block-taken = Ein Zug ist vorgemeldet oder unterwegs.
block-held = Die Fahrrichtung ist festgehalten.
block-asked = Die andere Fahrrichtung ist angefordert.

## Help

welcome-title = Sie stellen die Signale
welcome-train = Ein Zug ist unterwegs. Klicken Sie auf die gelb umrandete rote Taste { $key }, dann auf eine der blau umrandeten. Die Weichen laufen um, die Fahrstrasse leuchtet weiss und das Signal wird grün.
welcome-empty = Klicken Sie auf eine rote Signaltaste, dann auf eine der blau umrandeten. Die Weichen laufen um, die Fahrstrasse leuchtet weiss und das Signal wird grün.
welcome-onward = Die Fahrstrasse steht. Fahren Sie von ihrem Ziel aus ebenso fort, von Signal zu Signal, bis zur grünen Taste der Strecke, auf die der Zug soll. Die Zugliste (T) nennt sein Ziel, und 10× in der Leiste oben verkürzt das Warten.
welcome-close = Verstanden
welcome-more = Der Mauszeiger erklärt alles, worauf er ruht. Das Mausrad vergrössert.
legend-slits = Gleis: dunkel ist frei, weiss ist verschlossen, rot ist belegt.
legend-signal = Taste und Melder eines Hauptsignals. Bei Störung blinkt er.
legend-signal-marks = Am Mast: automatischer Signalbetrieb. Gelb: Zug bereit. Klein grün: Abfahrtsignal.
legend-special-aspects = Oranger Balken, schräg: Hilfssignal. Gerade: Besetztsignal.
legend-dwarf = Taste und Melder eines Zwergsignals; leuchtet nur bei Fahrt.
legend-points = Weiche: Der matte Schlitz zeigt die Lage. Die Lampe ist weiss bei Verschluss, rot bei Belegung.
legend-secured = Gedrehte Taste einer gesicherten Weiche.
legend-line-key = Streckentaste: das Ziel einer Ausfahrt.
legend-arrows = Streckenblock: Weiss zeigt die Fahrrichtung, Rot einen Zug. Blinkend: angefordert.
legend-number = Zugnummer. Die erste Ziffer steuert den automatischen Signalbetrieb.
legend-time-lock = Zeitverschluss: Solange er leuchtet, müssen feindliche Fahrstrassen warten.
legend-seal = Nottaste mit Plombe. Der Drucker registriert jede Benützung.
legend-link = Das Gleis geht beim gleichen Buchstaben weiter.
legend-marks = Hilfen, nicht am echten Tisch: gehaltene Taste, mögliches Ziel, Hindernis.
help-keys = Zwei Tasten: eine anklicken, dann die andere; oder von der einen zur anderen ziehen; oder zwei Finger. Esc lässt los.
help-three-keys = Drei Tasten: nacheinander anklicken, die Starttaste zuerst. Umschalt-Klick hält jede weitere Taste.
help-menu = Rechtsklick auf Gleis, Zug, Signal oder Taste: Aufträge, Plomben und Störungen.
help-view = Das Mausrad vergrössert, Ziehen neben den Tasten verschiebt, ein Doppelklick zeigt den ganzen Tisch.
help-colour-blind = Nach Form: Ein Balken heisst Halt oder belegt, eine Pfeilspitze Fahrt, eine eckige Lampe Weiche belegt; eine Raute bezeichnet grüne Tasten.
help-keyboard = Tastatur: Die Pfeile wandern über den Stelltisch, mit Ctrl in Sprüngen. Enter drückt, N geht zur nächsten markierten Taste, C öffnet ihr Menü, F10 die Menüleiste.
help-shortcuts = Leertaste: Pause. Komma und Punkt: langsamer und schneller. T: Züge. M: stumm. F2: Befehlszeile.
