## Caps

refusal-capped = { $a } trägt eine Schutzkappe.
refusal-key_down = { $a } ist gedrückt; so passt keine Schutzkappe darauf.
order-cap = Schutzkappe aufsetzen
order-uncap = Schutzkappe abnehmen
use-capped = Trägt eine Schutzkappe. Im Menü lässt sie sich abnehmen.
key-with-cap = { $key }, mit Schutzkappe
legend-capped = Schutzkappe: die Taste lässt sich nicht bedienen.
caption-cap = Schutzkappe aufsetzen: { $what }
caption-uncap = Schutzkappe abnehmen: { $what }
chronicle-capped = Schutzkappe auf { $what } gesetzt
chronicle-uncapped = Schutzkappe von { $what } abgenommen
waits-capped = Er wartet, solange { $key } eine Schutzkappe trägt.

## Work on the track

refusal-not_asked_for = Niemand hat verlangt, { $a } zu sperren.
refusal-track_closed = { $a } ist für Arbeiten gesperrt.
refusal-not_closed = { $a } ist nicht für Arbeiten gesperrt.
order-works = Baugruppe dieses Gleis verlangen lassen
said-works = Eine Baugruppe wird geschickt: { $a }, { $minutes } Min. Arbeit.
said-close = Vorarbeiter, { $a } ist gesperrt und gesichert. Sie können beginnen.
said-reopen = Vorarbeiter, { $a } ist wieder in Betrieb.
incident-track-wanted = Der Vorarbeiter verlangt, { $a } für etwa { $minutes } Min. zu sperren.
incident-work-begun = Der Vorarbeiter wiederholt: { $a } ist gesperrt. Die Baugruppe ist im Gleis.
incident-still-at-work = Der Vorarbeiter widerspricht: die Baugruppe arbeitet noch. { $a } bleibt gesperrt.
incident-work-done = Der Vorarbeiter meldet { $a } fahrbar: Leute und Werkzeug sind draussen.
incident-reopened = Der Vorarbeiter wiederholt: { $a } ist wieder in Betrieb.
track-is-asked = Eine Baugruppe wartet auf dieses Gleis
track-is-at-work = Gesperrt: eine Baugruppe arbeitet
track-is-clear = Gesperrt, aber fahrbar gemeldet

## Speed restrictions

fault-slow = Langsamfahrstelle
incident-restricted = Der Vorarbeiter meldet eine Langsamfahrstelle: { $a }, bis auf Weiteres { $kmh } km/h.
incident-restriction-lifted = Der Vorarbeiter hebt die Langsamfahrstelle auf: { $a }.
track-is-restricted = Langsamfahrstelle: { $kmh } km/h

## Failed engines

fault-engine = Lokdefekt vor dem Signal
doing-broken_down = steht mit Lokdefekt
refusal-engine_failed = Die Lok dieses Zuges ist defekt, er braucht Hilfe.
refusal-needs_no_help = Die Lok dieses Zuges ist in Ordnung.
said-assist = Ich brauche eine Hilfslok für Zug { $train }.
incident-engine-failed = Der Lokführer von { $train } ruft bei { $a } an: die Lok ist defekt, der Zug braucht Hilfe.
incident-helper-coming = { $a } schickt Zug { $train } in etwa { $minutes } Min. die Hilfslok { $helper } nach, über die { $b }.
incident-helper-waits = { $a } hat die Hilfslok { $helper } bereit und verlangt die { $b }, auf der Zug { $train } steht.
incident-no-helper = Keine Lok kommt hinter Zug { $train }. Ein Monteur kommt auf der Strasse und braucht etwa { $minutes } Min.
incident-helper-coupled = Der Lokführer von { $train } meldet: Hilfslok gekuppelt, Bremse gut. Er wartet auf den Auftrag zur Weiterfahrt.
incident-engine-works = Der Lokführer von { $train } meldet, dass die Lok wieder läuft.

## Tail lamps

fault-tail = Nächster Zug verliert das Schlusssignal
fault-parting = Nächster Zug verliert den letzten Wagen
refusal-line_held = Der Nachbar hält die { $a } gesperrt, bis Sie sie frei melden.
refusal-line_in_doubt = Ob der letzte Zug die { $a } vollständig verlassen hat, steht noch nicht fest.
refusal-nothing_lost = Über die { $a } ist kein Zug ohne Schlusssignal gekommen.
said-warn = { $a }, ein Zug ist ohne Schlusssignal angekommen. Lassen Sie nichts auf die { $b }.
said-count = Zugpersonal von { $train }, bitte prüfen, ob der Zug vollständig ist.
said-fetch = { $a }, bitte die { $b } absuchen und räumen lassen.
said-free = { $a }, die { $b } ist wieder frei.
incident-no-tail-lamp = Das Personal meldet: Zug { $train } von { $a } führt kein Schlusssignal.
incident-line-held = { $a } wiederholt: die { $b } gilt als belegt, es wird nichts abgelassen.
incident-counting = Das Zugpersonal von { $train } geht dem Zug entlang, sobald er steht.
incident-complete = Das Zugpersonal von { $train } meldet den Zug vollständig, das Schlusssignal ist angebracht.
incident-wagon-missing = Das Zugpersonal von { $train } meldet: der letzte Wagen fehlt. Er muss auf der Strecke von { $a } stehen.
incident-searching = { $a } lässt die { $b } mit einer Lok absuchen. Das dauert etwa { $minutes } Min.
incident-searched = { $a } hat die { $b } abgesucht. Es steht nichts mehr darauf.
incident-still-held = { $a } fragt, ob die { $b } noch gesperrt bleiben muss.
incident-line-freed = { $a } wiederholt: die { $b } ist wieder frei.

## Findings

breach-closed_unchecked = Gleis gesperrt, ohne sich zu vergewissern
found-closed_unchecked = { $a } wurde der Baugruppe übergeben, ohne sicher frei zu sein.
rule-closed_unchecked = Die Baugruppe geht auf Ihr Wort ins Gleis. Es darf nichts darauf stehen oder darauf zufahren. Lassen Sie nachsehen, wo keine Lampe das beweist.
breach-unprotected_works = Baugruppe nicht gesichert
found-unprotected_works = { $a }: die Baugruppe war im Gleis, und nichts verhinderte eine Fahrt dorthin ({ $b }).
rule-unprotected_works = Sichern Sie vor dem Sperren die Weichen in abweisender Lage, oder setzen Sie Schutzkappen auf die Tasten der Fahrstrassen ins Gleis. Das bleibt so, bis der Vorarbeiter es fahrbar meldet.
breach-reopened_early = Sperrung zu früh aufgehoben
found-reopened_early = { $a } sollte wieder in Betrieb gehen, während die Baugruppe noch arbeitete.
rule-reopened_early = Nur der Vorarbeiter weiss, dass alle draussen sind. Warten Sie seine Meldung ab, auch wenn Züge warten.
breach-no_slow_order = Kein Befehl zum Langsamfahren
found-no_slow_order = Zug { $train } ist ohne rechtzeitigen Befehl in die Langsamfahrstelle gefahren: { $a }.
rule-no_slow_order = Kein Signal kündigt eine neue Langsamfahrstelle an. Jeder Zug braucht seinen Befehl, solange er noch bremsen kann, bis der Vorarbeiter sie aufhebt.
breach-no_help = Keine Hilfe angefordert
found-no_help = Zug { $train } stand fünf Minuten mit Lokdefekt vor { $a }, ohne dass Hilfe angefordert wurde.
rule-no_help = Ein liegengebliebener Zug belegt sein Gleis, bis Hilfe kommt. Fordern Sie sofort eine Hilfslok an.
breach-helper_astray = Hilfslok fehlgeleitet
found-helper_astray = Die Hilfslok { $train } wurde dorthin geleitet, wo sie ihren Zug nicht erreicht: { $a }.
rule-helper_astray = Kein Signal prüft den Weg in ein besetztes Gleis. Sehen Sie nach jeder Weiche, bevor Sie die Hilfslok einlassen.
breach-neighbour_not_warned = Nachbar nicht verständigt
found-neighbour_not_warned = Zug { $train } kam ohne Schlusssignal an, und zwei Minuten später war { $a } noch nicht verständigt.
rule-neighbour_not_warned = Fehlt das Schlusssignal, können Wagen auf der Strecke stehen. Verständigen Sie zuerst den Nachbarn, und klären Sie dann ab.
breach-line_in_doubt = Strecke nicht sicher frei
found-line_in_doubt = Die { $a } wurde als frei behandelt, bevor feststand, dass Zug { $train } nichts darauf zurückgelassen hat.
rule-line_in_doubt = Nur das Schlusssignal beweist, dass ein Zug vollständig ist. Fehlt es, gilt die Strecke als belegt, bis der Zug geprüft oder die Strecke abgesucht ist.
