# Bahnübergänge am Stellpult.

element-level-crossing = Bahnübergang { $name }
key-level-crossing = Barrierentaste { $name }
use-level-crossing = Fahrstrassen bedienen die Barriere selbsttätig. Mit einer Barrieren-Gruppentaste von Hand schliessen oder öffnen.
does-close-barriers = Mit einer Barrierentaste: schliesst die Barriere und hält sie geschlossen.
does-open-barriers = Mit einer Barrierentaste: öffnet die von Hand geschlossene Barriere.
does-emergency-open = Mit einer Barrierentaste: öffnet die Barriere, die nur noch eine Isolierung oder der Zeitverschluss festhält. Zuerst prüfen, dass nichts naht.

## Lampen

barriers-open = Die Barriere ist offen.
barriers-closing = Die Barriere schliesst.
barriers-closed = Die Barriere ist geschlossen.
barriers-opening = Die Barriere öffnet.
barriers-lost = Die Barriere wird nicht geschlossen überwacht.
barriers-are-locked = Verschlossen: Sie lässt sich nicht von Hand öffnen.
barriers-are-closed-by-hand = Von Hand geschlossen, bis Sie sie öffnen.
barriers-are-disturbed = Die Störungslampe blinkt.
barriers-are-guarded = Ein Wärter hält den Strassenverkehr an.
legend-level-crossing = Bahnübergang: Die Schlitze in der Strasse blinken, solange die Barriere läuft, und leuchten, wenn sie zu ist. Bei der Taste heisst Weiss verschlossen, Gelb von Hand geschlossen, rotes Blinken gestört.

## Ablehnungen

refusal-barriers_disturbed = { $a } ist gestört und wird nicht geschlossen überwacht.
refusal-barriers_held = Beim { $a } sind Fahrzeuge gemeldet; sie halten die Barriere geschlossen.
refusal-barriers_locked = { $a } ist durch die { $b } verschlossen.
refusal-barriers_not_closed = Die Barriere beim { $a } ist noch nicht geschlossen.
refusal-barriers_time_lock = Ein Zeitverschluss hält den { $a } geschlossen, denn es kann noch ein Zug kommen.
refusal-guard_needed = Der Wärter bleibt beim { $a }, solange ein Zug darauf zufährt.
refusal-not_guarded = Zum { $a } wurde kein Wärter geschickt.

## Störungen

fault-closing = Barriere schliesst nicht
fault-opening = Barriere öffnet nicht
fault-detection = Barriere ohne Überwachung
fault-boom = Schlagbaum von Strassenfahrzeug abgefahren
fault-lights = Blinklichter ausgefallen
doing-at_crossing = wartet vor Bahnübergang { $name }
train-could-not-stop-at-road = Zug { $train } konnte vor dem { $a } nicht mehr halten, der wegen einer Störung ungesichert war.

## Das Telefon

heading-level-crossings = Bahnübergänge
topic-cross = Übergang im Schritt befahren
topic-guard = Übergang bewachen
topic-unguard = Bewachung aufheben
order-cross = Bahnübergang { $name } im Schritt befahren
form-cross = Barriere gestört, mit höchstens { $kmh } km/h befahren
written-cross = Zug { $train } befährt den Bahnübergang { $name } mit höchstens { $kmh } km/h
said-guard = Personal, { $a } bewachen.
said-unguard = Personal, der { $a } braucht keine Bewachung mehr.
spoken-said-guard = Gehen Sie bitte zum { $a } und halten Sie für jeden Zug den Strassenverkehr an.
spoken-said-unguard = Der { $a } braucht keine Bewachung mehr. Sie können zurückkommen.
incident-held-at-crossing = Der Lokführer von { $train } hält vor dem ungesicherten { $a } und verlangt einen Befehl.
incident-guard-coming = Jemand vom Personal geht zum { $a } und ist in { $minutes } Minuten dort.
incident-guarded = Das Personal meldet: { $a } ist bewacht.
incident-guard-gone = Das Personal meldet: { $a } ist nicht mehr bewacht.
spoken-incident-held-at-crossing = Ich stehe vor dem { $a }. Er ist nicht gesichert. Wie geht es weiter?
spoken-incident-guard-coming = Jemand geht zum { $a } und ist in { $minutes } Minuten dort.
spoken-incident-guarded = Ich bin beim { $a } und halte den Strassenverkehr an.
spoken-incident-guard-gone = Ich wiederhole: { $a } ist nicht mehr bewacht.

## Die Beurteilung

breach-crossing_without_order = Zu gestörtem Bahnübergang geschickt
found-crossing_without_order = Ein Zug erhielt den Befehl zur Fahrt gegen den gestörten { $a }, ohne Befehl für den Übergang und ohne Bewachung.
rule-crossing_without_order = Vor dem Befehl zur Vorbeifahrt am Signal dem Lokführer den Befehl für den Bahnübergang geben, oder warten, bis dieser bewacht ist.

## Die Sicherheitsprüfung

unsafe-road-open = { $a } zeigt Fahrt, obwohl der { $b } nicht geschlossen überwacht ist.
unsafe-barriers-unlocked = { $a } zeigt Fahrt, obwohl der { $b } nicht verschlossen ist.

## Die Ausstellung

demo-barriers = Die Barriere { $name } schliesst
demo-barriers-why = Eine Strasse kreuzt diese Fahrstrasse. Die Lichter blinken, die Barriere senkt sich, und erst dann darf das Signal auf Fahrt gehen.
