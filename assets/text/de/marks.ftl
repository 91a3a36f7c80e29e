## Feststellungen zu den ständigen Pflichten. $a ist das Element mit seiner Art, $name sein blosser Name.

breach-wrong_neighbour = Falschen Nachbarn gefragt
found-wrong_neighbour = { $a }: Die Vorbeifahrt wurde auf eine Zusage hin erlaubt, die einer anderen Strecke galt.
rule-wrong_neighbour = Zwei Strecken können auf demselben Gleis beginnen, doch jeder Nachbar spricht nur für seine. Fragen Sie nach der Strecke, die der Zug befährt.
breach-not_rung_out = Zug nicht abgeläutet
found-not_rung_out = Zug { $train } ist nach { $name } ausgefahren, ohne abgeläutet zu sein.
rule-not_rung_out = Das Läutewerk warnt den Nachbarn und alle, die an der Strecke arbeiten. Wo es nicht von selbst läutet, läuten Sie jeden Zug vor der Ausfahrt ab.
breach-wrong_bell = Falsch abgeläutet
found-wrong_bell = Nach { $name } wurde abgeläutet, obwohl kein Zug dorthin bevorstand.
rule-wrong_bell = Der Nachbar erwartet für jedes Läuten einen Zug. Prüfen Sie vor dem Abläuten, wohin der Zug fährt.
breach-wrong_number = Zug ohne seine Nummer
found-wrong_number = Zug { $train } ist ohne seine eigene Nummer nach { $name } ausgefahren.
rule-wrong_number = Dieser Nachbar erkennt einen Zug nur an der Nummer, die mitwandert. Wählen Sie sie ein, prüfen Sie sie und setzen Sie sie ins Feld des Zuges.
breach-junction_unsecured = Weichen der Abzweigung nicht festgelegt
found-junction_unsecured = Zug { $train } hatte kein ordentliches Signal, und { $a } war bei seiner Fahrt nicht festgelegt.
rule-junction_unsecured = Legen Sie die Weichen der Abzweigung durch Drehen ihrer Tasten fest, und geben Sie sie erst hinter dem Zug frei.
breach-junction_too_fast = Keine Geschwindigkeit für die Abzweigung
found-junction_too_fast = Zug { $train } hatte kein ordentliches Signal und befuhr { $a } ohne Befehl, langsam genug zu fahren.
rule-junction_too_fast = Schreiben Sie höchstens 40 km/h vor, über verkeilte Weichen 10 km/h. Der Befehl muss gelten, bis der ganze Zug darüber ist.
breach-lamp_not_changed = Defekte Lampe nicht ersetzt
found-lamp_not_changed = { $a }: Das Stationspersonal wurde nie hingeschickt.
rule-lamp_not_changed = Ein Behelf behebt die Störung nicht. Lampen und Sicherungen sind Sache des Stationspersonals: Schicken Sie es hin.
breach-fault_not_reported = Störung nicht gemeldet
found-fault_not_reported = { $a }: Die Störung wurde dem Stellwerkdienst nie gemeldet.
rule-fault_not_reported = Ein Behelf behebt die Störung nicht. Melden Sie jede Störung, ausser einer defekten Lampe.

## Zurückgehen

lesson-wrong-move = Das war ein Fehlgriff. Zurück auf { $time }?
lesson-lost = So bestehen Sie nicht. Zurück auf { $time }?
lesson-out-of-reach = Dieses Ziel ist damit verbaut: { $goal }
lesson-missed = Für dieses Ziel ist es zu spät: { $goal }
lesson-go-back = Zurückgehen
lesson-go-back-help = Stellt Uhr, Stelltisch und Züge auf den Augenblick vor dem Fehler zurück. Die Besprechung vermerkt das.
lesson-go-back-to = Zurück auf { $time }
lesson-gone-back = Es ist wieder { $time }, kurz vor dem Fehler.
debrief-gone-back =
    { $count ->
        [one] Nach einem Fehlgriff wurde einmal zurückgegangen.
       *[other] Nach Fehlgriffen wurde { $count }-mal zurückgegangen.
    }
